package org.plumbline.network.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.DatumMotion;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.LocalFrame;
import org.plumbline.network.internal.frame.Places;

/** The motions of a whole network, as changes of its parameters. */
record DatumMotions(FunctionalModel functional, NetworkParameters parameters) {
    /** Those that would move any parameter on a flat Earth, so that every frame gives the same list. */
    List<double[]> at(double[] values, Places places) {
        double[] centre = parameters.centre(values);
        // A coordinate that is no parameter has no lever about the centre.
        Places levers = (point, axis) -> parameters.of(point, axis) < 0 ? centre[axis] : places.coordinate(point, axis);
        Places flatLevers =
                (point, axis) -> parameters.of(point, axis) < 0 ? centre[axis] : values[parameters.of(point, axis)];
        Frame frame = functional.frame();
        List<double[]> motions = new ArrayList<>();
        for (DatumMotion motion : DatumMotion.values()) {
            double[] flat = change(motion, new LocalFrame(), flatLevers, centre, values.length);
            if (Arrays.stream(flat).anyMatch(value -> value != 0)) {
                motions.add(frame.isCartesian() ? flat : change(motion, frame, levers, centre, values.length));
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
