package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;

/** The target's height less the station's, as a level measures it. */
final class HeightDifferenceEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.LEVEL;
    }

    @Override
    public double value(ComputedObservation observation) {
        return observation.toTarget().part(Places.Z);
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addPartial(Places.Z, 1);
    }
}
