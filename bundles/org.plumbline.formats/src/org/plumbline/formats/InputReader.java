package org.plumbline.formats;

import java.io.IOException;
import org.plumbline.model.AdjustmentException;

/** Reads one format, as a service. One instance serves many runs at once. */
public interface InputReader {
    /** The format's name. */
    String title();

    /** Whether the input may be in this format, to judge by its bytes, its text or its name. It should look at little. */
    boolean accepts(Input input);

    /**
     * How sure this reader is of an input that it {@link #accepts}. Of readers that are equally sure, the first by title
     * reads the input, and the user is warned.
     */
    default Confidence confidence(Input input) {
        return isFallback() ? Confidence.POSSIBLE : Confidence.CERTAIN;
    }

    /** Whether the format is no text. Its bytes are then never taken for blank lines, or doubted for their encoding. */
    default boolean isBinary() {
        return false;
    }

    /**
     * Whether this format has no mark of its own.
     *
     * @deprecated override {@link #confidence}, which can answer for each input
     */
    @Deprecated(since = "1.1")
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
