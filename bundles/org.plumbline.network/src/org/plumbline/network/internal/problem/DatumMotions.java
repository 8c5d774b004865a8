package org.plumbline.network.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.DatumMotion;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Places;

/** The motions of a whole network, as changes of its parameters. */
record DatumMotions(FunctionalModel functional, NetworkParameters parameters) {
    /** Those that move any parameter in a flat frame, so that a curved one and its tangent plane give the same list. */
    List<double[]> at(double[] values, Places places, Frame flat) {
        double[] centre = parameters.centre(values);
        // A coordinate that is no parameter has no lever about the centre.
        Places levers = (point, axis) -> parameters.of(point, axis) < 0 ? centre[axis] : places.coordinate(point, axis);

        Frame frame = functional.frame();
        List<double[]> motions = new ArrayList<>();
        for (DatumMotion motion : DatumMotion.values()) {
            double[] exact = change(motion, flat, levers, centre, values.length);
            if (Arrays.stream(exact).anyMatch(value -> value != 0)) {
                motions.add(frame.isCartesian() ? exact : change(motion, frame, levers, centre, values.length));
            }
        }
        return List.copyOf(motions);
    }

    private double[] change(DatumMotion motion, Frame frame, Places places, double[] centre, int columns) {
        double[] change = new double[columns];
        parameters
                .coordinates()
                .forEach(i -> change[i] =
                        frame.datumShift(motion, parameters.pointOf(i), parameters.axisOf(i), places, centre));
        if (motion == DatumMotion.TURN) {
            for (int direction : parameters.orientedDirections()) {
                change[parameters.orientationOf(functional.data().observations().set(direction))] =
                        functional.sense(direction);
            }
        }
        return change;
    }
}
