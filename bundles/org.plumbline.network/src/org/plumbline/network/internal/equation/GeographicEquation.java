package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Line;

/** An observed latitude or longitude, which the line holds as a length on the mean sphere. */
record GeographicEquation(Line.View view, int axis) implements ObservationEquation {
    @Override
    public double value(ComputedObservation observation) {
        return observation.toTarget().part(axis) / EllipsoidalFrame.MEAN_RADIUS;
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addPartial(axis, 1 / EllipsoidalFrame.MEAN_RADIUS);
    }

    @Override
    public double sightLength(ComputedObservation observation) {
        return EllipsoidalFrame.MEAN_RADIUS;
    }
}
