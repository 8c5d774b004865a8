package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The horizontal length between two marks. */
record HorizontalDistanceEquation(Line.View view) implements ObservationEquation {

    @Override
    public double value(ComputedObservation observation) {
        return observation.toTarget().horizontalLength();
    }

    @Override
    public void derive(ComputedObservation observation) {
        Line line = observation.toTarget();
        line.addPartialsAlongPlane(Line.reciprocal(line.horizontalLength()));
    }
}
