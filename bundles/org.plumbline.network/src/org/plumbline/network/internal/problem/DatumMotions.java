package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.DatumMotion;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.RecentPlaces;
import org.plumbline.network.internal.frame.Vector;

/** The motions of a whole network, as changes of its parameters. */
record DatumMotions(FunctionalModel functional, NetworkParameters parameters) {
    /** Those that move any parameter in a flat frame, so that a curved one and its tangent plane give the same list. */
    List<double[]> at(double[] values, Places places, Frame flat) {
        double[] centre = parameters.centre(values);
        // A coordinate that is no parameter has no lever about the centre.
        Places levers = (point, axis) -> parameters.of(point, axis) < 0 ? centre[axis] : places.coordinate(point, axis);

        List<double[]> exact = changes(flat, levers, centre, values.length);
        List<double[]> own =
                functional.frame().isCartesian() ? exact : changes(functional.frame(), levers, centre, values.length);
        return IntStream.range(0, exact.size())
                .filter(motion -> Arrays.stream(exact.get(motion)).anyMatch(value -> value != 0))
                .mapToObj(own::get)
                .toList();
    }

    private List<double[]> changes(Frame frame, Places places, double[] centre, int columns) {
        List<DatumMotion> motions = List.of(DatumMotion.values());
        double[][] changes = new double[motions.size()][columns];
        Parallel.rows(functional.data().points().size(), (from, to) -> {
            Frame.DatumShifts shifts = frame.datumShifts(new RecentPlaces(places), centre);
            for (int point = from; point < to; point++) {
                if (parameters.of(point, Places.X) >= 0 || parameters.of(point, Places.Z) >= 0) {
                    put(point, shifts.of(point), motions, changes);
                }
            }
        });
        for (int direction : parameters.orientedDirections()) {
            changes[motions.indexOf(DatumMotion.TURN)][
                            parameters.orientationOf(
                                    functional.data().observations().set(direction))] =
                    functional.sense(direction);
        }
        return List.of(changes);
    }

    private void put(int point, Function<DatumMotion, Vector> shifts, List<DatumMotion> motions, double[][] changes) {
        for (int motion = 0; motion < changes.length; motion++) {
            Vector shift = shifts.apply(motions.get(motion));
            for (int axis = 0; axis < Places.AXES; axis++) {
                if (parameters.of(point, axis) >= 0) {
                    changes[motion][parameters.of(point, axis)] = shift.part(axis);
                }
            }
        }
    }
}
