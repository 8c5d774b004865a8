package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The angle from the horizon up to the line of sight. */
final class VerticalAngleEquation implements ObservationEquation {
    private final ObservationEquation zenithAngle = new ZenithAngleEquation();

    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(ComputedObservation observation) {
        return Math.PI / 2 - zenithAngle.value(observation);
    }

    @Override
    public void derive(ComputedObservation observation) {
        zenithAngle.derive(observation);
        observation.toTarget().multiplyPartials(-1);
    }

    @Override
    public double sightLength(ComputedObservation observation) {
        return zenithAngle.sightLength(observation);
    }
}
