package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** A circle reading: the bearing less its set's orientation. */
final class DirectionEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(Evaluation observation) {
        return observation.sense() * observation.toTarget().bearing() - observation.orientation();
    }

    @Override
    public void derive(Evaluation observation) {
        observation.toTarget().addBearingSlopes(observation.sense());
        observation.setOrientationDerivative(-1);
    }
}
