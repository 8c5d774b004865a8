package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The horizontal length between two marks. */
final class HorizontalDistanceEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.LEVEL;
    }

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
