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
    public double value(ComputedObservation observation) {
        return observation.toTarget().length();
    }

    @Override
    public void derive(ComputedObservation observation) {
        Line sight = observation.toTarget();
        double reciprocal = Line.reciprocal(sight.length());
        sight.addPartialsAlongPlane(reciprocal);
        sight.addPartial(Places.Z, sight.part(Places.Z) * reciprocal);
    }

    @Override
    public double sightLength(ComputedObservation observation) {
        return observation.toTarget().length();
    }
}
