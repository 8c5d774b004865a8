package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;

/**
 * How far a plumb sight leans along x or along y. Its zenith angle has no derivative there, and says two things at once: that the sight
 * leans neither way.
 */
record PlumbEquation(int axis) implements ObservationEquation {
    @Override
    public Line.View view() {
        return Line.View.SIGHT;
    }

    @Override
    public double value(ComputedObservation observation) {
        Line sight = observation.toTarget();
        return sight.part(axis) * Line.reciprocal(sight.length());
    }

    @Override
    public void derive(ComputedObservation observation) {
        Line sight = observation.toTarget();
        double reciprocal = Line.reciprocal(sight.length());
        double byLength = -sight.part(axis) * reciprocal * reciprocal * reciprocal;
        sight.addPartialsAlongPlane(byLength);
        sight.addPartial(Places.Z, byLength * sight.part(Places.Z));
        sight.addPartial(axis, reciprocal);
    }

    @Override
    public double sightLength(ComputedObservation observation) {
        return observation.toTarget().length();
    }
}
