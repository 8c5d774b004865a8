package org.plumbline.network.internal.frame;

import java.util.function.IntToDoubleFunction;

/** A flat Earth: Cartesian coordinates, with parallel plumb lines along z. */
public final class LocalFrame implements Frame {
    @Override
    public Places shifted(Places start, Places parameters) {
        return parameters;
    }

    @Override
    public void measure(Line line, Places places) {
        for (int axis = 0; axis < Places.AXES; axis++) {
            double station = places.coordinate(line.station(), axis);
            line.setPart(
                    axis,
                    line.view() == Line.View.POSITION ? station : places.coordinate(line.target(), axis) - station);
        }
        if (line.view() == Line.View.SIGHT) {
            line.setPart(Places.Z, line.part(Places.Z) + (line.targetHeight() - line.instrumentHeight()));
        }
    }

    @Override
    public void derive(Line line, Places places, Derivatives derivatives) {
        for (int axis = 0; axis < Places.AXES; axis++) {
            if (!line.hasPartial(axis)) {
                continue;
            }
            if (line.view() == Line.View.POSITION) {
                derivatives.byCoordinate(line.station(), axis, line.partial(axis));
            } else {
                derivatives.byCoordinate(line.station(), axis, -line.partial(axis));
                derivatives.byCoordinate(line.target(), axis, line.partial(axis));
            }
        }
    }

    @Override
    public double byInstrumentHeight(Line line, Places places) {
        return -byTargetHeight(line, places);
    }

    @Override
    public double byTargetHeight(Line line, Places places) {
        return line.view() == Line.View.SIGHT ? line.partial(Places.Z) : 0;
    }

    @Override
    public boolean isCartesian() {
        return true;
    }

    @Override
    public double[] inTangentPlane(double x, double y, double[] origin) {
        return new double[] {x, y};
    }

    @Override
    public double datumShift(DatumMotion motion, int point, int axis, Places places, double[] centre) {
        IntToDoubleFunction fromCentre = along -> places.coordinate(point, along) - centre[along];
        return switch (motion) {
            case SHIFT_X -> axis == Places.X ? 1 : 0;
            case SHIFT_Y -> axis == Places.Y ? 1 : 0;
            case SHIFT_Z -> axis == Places.Z ? 1 : 0;
            case TURN -> rotation(Places.X, Places.Y, axis, fromCentre);
            case SCALE -> fromCentre.applyAsDouble(axis);
            case TILT_X -> rotation(Places.X, Places.Z, axis, fromCentre);
            case TILT_Y -> rotation(Places.Y, Places.Z, axis, fromCentre);
        };
    }

    private static double rotation(int from, int toward, int axis, IntToDoubleFunction fromCentre) {
        return axis == from ? -fromCentre.applyAsDouble(toward) : axis == toward ? fromCentre.applyAsDouble(from) : 0;
    }
}
