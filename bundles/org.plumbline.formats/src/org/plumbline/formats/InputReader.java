package org.plumbline.formats;

import java.io.IOException;
import org.plumbline.model.AdjustmentException;

/** Reads one format, as a service. One instance serves many runs at once. */
public interface InputReader {
    /** The format's name. */
    String title();

    /** Whether the input looks like this format. A text that no reader accepts goes to those that are a {@link #isFallback}. */
    boolean accepts(Input input);

    /** Whether this format has no mark of its own, and so is tried last. */
    default boolean isFallback() {
        return false;
    }

    /**
     * Adds the input to what is being loaded. Faults after which reading can go on are reported to the network's builder.
     *
     * @throws AdjustmentException for a fault after which it cannot
     */
    void read(Input input, Loading loading) throws IOException;
}
