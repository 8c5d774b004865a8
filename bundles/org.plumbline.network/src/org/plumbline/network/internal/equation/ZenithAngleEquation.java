package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;

/** The angle from the zenith down to the line of sight. */
final class ZenithAngleEquation implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(ComputedObservation observation) {
        Line sight = observation.toTarget();
        return Math.atan2(sight.horizontalLength(), sight.part(Places.Z));
    }

    @Override
    public void derive(ComputedObservation observation) {
        Line sight = observation.toTarget();
        double reciprocal = Line.reciprocal(sight.length());
        double scale = reciprocal * reciprocal;
        sight.addPartialsAlongPlane(scale * sight.part(Places.Z) * Line.reciprocal(sight.horizontalLength()));
        sight.addPartial(Places.Z, -scale * sight.horizontalLength());
    }

    @Override
    public double sightLength(ComputedObservation observation) {
        return observation.toTarget().length();
    }

    @Override
    public double faceSign(double reading) {
        return reading > Math.PI ? -1 : 1;
    }
}
