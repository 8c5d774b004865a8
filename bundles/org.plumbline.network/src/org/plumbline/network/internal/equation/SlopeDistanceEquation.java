package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;

/** The length of the line of sight. */
final class SlopeDistanceEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(Evaluation observation) {
        return observation.toTarget().length();
    }

    @Override
    public void derive(Evaluation observation) {
        Line sight = observation.toTarget();
        double reciprocal = Line.reciprocal(sight.length());
        sight.addSlopesAlongPlane(reciprocal);
        sight.addSlope(Places.Z, sight.part(Places.Z) * reciprocal);
    }

    @Override
    public double sightLength(Evaluation observation) {
        return observation.toTarget().length();
    }
}
