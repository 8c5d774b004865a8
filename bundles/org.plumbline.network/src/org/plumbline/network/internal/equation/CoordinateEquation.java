package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** One coordinate of a point. */
record CoordinateEquation(int axis) implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.POSITION;
    }

    @Override
    public double value(ComputedObservation observation) {
        return observation.toTarget().part(axis);
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addPartial(axis, 1);
    }
}
