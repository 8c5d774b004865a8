package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;

/** The horizontal length between two marks. */
final class HorizontalDistanceEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.LEVEL;
    }

    @Override
    public double value(Evaluation observation) {
        return observation.toTarget().level();
    }

    @Override
    public void derive(Evaluation observation) {
        Line line = observation.toTarget();
        line.addSlopesAlongPlane(Line.reciprocal(line.level()));
    }
}
