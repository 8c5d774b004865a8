package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The bearing from north. */
record AzimuthEquation(Line.View view) implements ObservationEquation {

    @Override
    public double value(ComputedObservation observation) {
        return observation.sense() * observation.toTarget().bearing() + observation.northToX();
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addBearingPartials(observation.sense());
    }
}
