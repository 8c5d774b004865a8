package org.plumbline.network.internal.equation;

import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Sight;
import org.plumbline.network.internal.storage.ObservationStore;

/** The stated heights of instrument and target above their marks. */
record InstrumentHeights(ObservationStore observations) implements Correction {
    @Override
    public void aim(Sight sight) {
        sight.raiseInstrument(observations.instrumentHeight(sight.observation()));
        sight.raiseTarget(observations.targetHeight(sight.observation()));
    }
}
