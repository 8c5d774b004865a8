package org.plumbline.formats;

import java.io.IOException;
import org.plumbline.model.AdjustmentException;
import org.plumbline.network.earth.Geoid;

/** Reads one format of geoid models, as a service. It is loaded only when a run names a geoid, and serves many runs at once. */
public interface GeoidReader {
    /** The format's name. */
    String title();

    /** Whether the input is in this format, to judge by its first bytes or its name. */
    boolean accepts(Input input);

    /**
     * The model, named as the input is.
     *
     * @throws AdjustmentException if the input is damaged, or is no geoid
     */
    Geoid read(Input input) throws IOException;
}
