package org.plumbline.network.internal.equation;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.LocalAxes;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.nuisance.Nuisances;
import org.plumbline.network.internal.storage.NetworkData;

/**
 * Applies refraction, scales, the constant and the vectors' turn (G8).
 *
 * @param turnAxes north, east and up, along the axes of the vectors; reversed where those are left-handed, as their cross product is
 * @param exact whether to leave out how these small terms change with the line, which would blur the tangent plane's defect
 */
record NuisanceCorrection(Nuisances nuisances, List<Vector> turnAxes, boolean exact) {
    static NuisanceCorrection of(Nuisances nuisances, NetworkData data) {
        Axes axes = data.surveys().get(0).axes();
        List<Vector> turnAxes;
        if (data.earth().crs() != null && data.frame() instanceof EllipsoidalFrame frame) {
            LocalAxes middle = frame.plane().origin();
            turnAxes = List.of(middle.geocentric(1, 0, 0), middle.geocentric(0, 1, 0), middle.up());
        } else {
            turnAxes = Stream.of(
                            new Vector(axes.north(1, 0), axes.north(0, 1), 0),
                            new Vector(axes.east(1, 0), axes.east(0, 1), 0),
                            new Vector(0, 0, 1))
                    .map(axis -> axis.times(axes.isLeftHanded() ? -1 : 1))
                    .toList();
        }
        return new NuisanceCorrection(nuisances, turnAxes, false);
    }

    NuisanceCorrection inTangentPlane() {
        return new NuisanceCorrection(nuisances, turnAxes, true);
    }

    void applyTo(ComputedObservation observation) {
        Nuisances.Term[] terms = nuisances.on(observation.observation());
        for (int k = 0; terms != null && k < terms.length; k++) {
            Nuisances.Term term = terms[k];
            switch (term.effect()) {
                case REFRACTION -> refract(observation, term);
                case SCALE, VECTOR_SCALE -> {
                    double unscaled = observation.value();
                    observation.multiply(1 + valueOf(term, 0, observation));
                    derive(term, 0, unscaled, observation);
                }
                case CONSTANT -> add(term, 0, nuisances.constantShare(observation.observation()), observation);
                case VECTOR_TURN -> turn(observation, term);
            }
        }
    }

    private void refract(ComputedObservation observation, Nuisances.Term term) {
        Line sight = observation.toTarget();
        double perMetre = (observation.kind() == Kind.ZENITH_ANGLE ? -1 : 1) / (2 * sight.earthRadius());
        add(term, 0, perMetre * sight.horizontalLength(), observation);
        if (!exact) {
            sight.addPartialsAlongPlane(
                    valueOf(term, 0, observation) * perMetre * Line.reciprocal(sight.horizontalLength()));
        }
    }

    private void turn(ComputedObservation observation, Nuisances.Term term) {
        Vector along = Vector.along(observation.kind().axis());
        for (int part = 0; part < turnAxes.size(); part++) {
            Vector byLine = along.cross(turnAxes.get(part));
            double perRadian = 0;
            for (int other = 0; other < Places.AXES; other++) {
                // A local vector may lack its height or its plan, and then only turns within what it has.
                boolean known = observation.kind().isGeocentric() || !Double.isNaN(observation.line(other));
                perRadian += known ? byLine.part(other) * observation.line(other) : 0;
                if (known && !exact) {
                    observation.addLineDerivative(other, valueOf(term, part, observation) * byLine.part(other));
                }
            }
            add(term, part, perRadian, observation);
        }
    }

    private static double valueOf(Nuisances.Term term, int part, ComputedObservation observation) {
        ParameterBlock block = term.block();
        return block == null ? term.values().get(part) : observation.parameter(block.index(part));
    }

    private static void add(Nuisances.Term term, int part, double partial, ComputedObservation observation) {
        observation.add(valueOf(term, part, observation) * partial);
        derive(term, part, partial, observation);
    }

    private static void derive(Nuisances.Term term, int part, double partial, ComputedObservation observation) {
        ParameterBlock block = term.block();
        if (block != null) {
            observation.addDerivative(block.index(part), partial);
        }
    }
}
