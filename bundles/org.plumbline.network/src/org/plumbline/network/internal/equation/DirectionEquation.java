package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** A circle reading: the bearing less its set's orientation. */
final class DirectionEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(ComputedObservation observation) {
        return observation.sense() * observation.toTarget().bearing() - observation.orientation();
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addBearingPartials(observation.sense());
        observation.setOrientationDerivative(-1);
    }
}
