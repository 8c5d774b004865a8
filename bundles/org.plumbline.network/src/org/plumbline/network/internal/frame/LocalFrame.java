package org.plumbline.network.internal.frame;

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
            line.setPart(axis, line.view().isPosition() ? station : places.coordinate(line.target(), axis) - station);
        }
        if (line.view().flat() == Line.View.SIGHT) {
            line.setPart(Places.Z, line.part(Places.Z) + (line.targetHeight() - line.instrumentHeight()));
        }
    }

    @Override
    public void derive(Line line, Places places, Derivatives derivatives) {
        for (int axis = 0; axis < Places.AXES; axis++) {
            if (!line.hasPartial(axis)) {
                continue;
            }
            if (line.view().isPosition()) {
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
        return line.view().flat() == Line.View.SIGHT ? line.partial(Places.Z) : 0;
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
    public DatumShifts datumShifts(Places places, double[] centre) {
        return point -> {
            Vector lever = new Vector(
                    places.coordinate(point, Places.X) - centre[Places.X],
                    places.coordinate(point, Places.Y) - centre[Places.Y],
                    places.coordinate(point, Places.Z) - centre[Places.Z]);
            return motion -> motion.shiftAt(lever);
        };
    }
}
