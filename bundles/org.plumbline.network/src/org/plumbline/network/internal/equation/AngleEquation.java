package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The bearing of the target less that of the backsight. */
final class AngleEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(Evaluation observation) {
        return observation.sense()
                * (observation.toTarget().bearing() - observation.toBacksight().bearing());
    }

    @Override
    public void derive(Evaluation observation) {
        observation.toTarget().addBearingSlopes(observation.sense());
        observation.toBacksight().addBearingSlopes(-observation.sense());
    }

    @Override
    public double sightLength(Evaluation observation) {
        return Math.min(
                observation.toTarget().level(), observation.toBacksight().level());
    }
}
