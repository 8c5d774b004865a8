package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The bearing of the target less that of the backsight. */
final class AngleEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(ComputedObservation observation) {
        return observation.sense()
                * (observation.toTarget().bearing() - observation.toBacksight().bearing());
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addBearingPartials(observation.sense());
        observation.toBacksight().addBearingPartials(-observation.sense());
    }

    @Override
    public double sightLength(ComputedObservation observation) {
        return Math.min(
                observation.toTarget().horizontalLength(),
                observation.toBacksight().horizontalLength());
    }
}
