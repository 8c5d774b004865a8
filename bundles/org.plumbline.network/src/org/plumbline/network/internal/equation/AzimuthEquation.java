package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The bearing from north. */
final class AzimuthEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(ComputedObservation observation) {
        return observation.sense() * observation.toTarget().bearing() + observation.northToX();
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addBearingPartials(observation.sense());
    }
}
