package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** One part of a line as it is: a levelled height difference, a component of a vector, or an observed coordinate. */
record ComponentEquation(Line.View view, int axis) implements ObservationEquation {
    @Override
    public double value(ComputedObservation observation) {
        return observation.toTarget().part(axis);
    }

    @Override
    public void derive(ComputedObservation observation) {
        observation.toTarget().addPartial(axis, 1);
    }
}
