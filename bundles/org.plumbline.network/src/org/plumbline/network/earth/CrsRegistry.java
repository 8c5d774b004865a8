package org.plumbline.network.earth;

import java.util.Optional;
import java.util.function.Consumer;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** Knows coordinate reference systems by their codes, as a service. One instance serves many runs at once. */
public interface CrsRegistry {
    /**
     * The system of a code such as "EPSG:25832", or of a definition that this registry understands. It is empty for any other text.
     *
     * @param place where the code was written, for messages
     * @param warnings takes doubts about the system
     * @throws AdjustmentException if the code is known, but its system cannot be used
     */
    Optional<Crs> find(String code, Location place, Consumer<Diagnostic> warnings);
}
