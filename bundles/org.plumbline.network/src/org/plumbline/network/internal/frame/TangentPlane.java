package org.plumbline.network.internal.frame;

/** The flat Earth that touches a curved one at an origin, with the same coordinates and the same heights. Its datum motions are exact (G10). */
public record TangentPlane(Frame curved, double[] origin) implements Frame {
    private static final Frame FLAT = new LocalFrame();

    /** Places that are in the plane already. */
    private record Flattened(Places places) implements Places {
        @Override
        public double coordinate(int point, int axis) {
            return places.coordinate(point, axis);
        }
    }

    private Places flat(Places places) {
        return places instanceof Flattened
                ? places
                : (point, axis) -> axis == Places.Z
                        ? places.coordinate(point, axis)
                        : curved.inTangentPlane(
                                        places.coordinate(point, Places.X), places.coordinate(point, Places.Y), origin)[
                                axis];
    }

    @Override
    public Places prepared(Places places) {
        return new Flattened(new RecentPlaces(flat(new RecentPlaces(places))));
    }

    @Override
    public Places shifted(Places start, Places parameters) {
        return curved.shifted(start, parameters);
    }

    @Override
    public void measure(Line line, Places places) {
        FLAT.measure(line, flat(places));
        if (line.view().isGeocentric()) {
            Vector turned =
                    curved.axesAt(origin).geocentric(line.part(Places.X), line.part(Places.Y), line.part(Places.Z));
            for (int axis = 0; axis < Places.AXES; axis++) {
                line.setPart(axis, turned.part(axis));
            }
        }
    }

    @Override
    public void derive(Line line, Places places, Derivatives derivatives) {
        if (!line.view().isGeocentric()) {
            FLAT.derive(line, places, derivatives);
            return;
        }
        Vector partials = curved.axesAt(origin).local(line.partials());
        for (int axis = 0; axis < Places.AXES; axis++) {
            if (line.view().isPosition()) {
                derivatives.byCoordinate(line.station(), axis, partials.part(axis));
            } else {
                derivatives.byCoordinate(line.station(), axis, -partials.part(axis));
                derivatives.byCoordinate(line.target(), axis, partials.part(axis));
            }
        }
    }

    @Override
    public double byInstrumentHeight(Line line, Places places) {
        return FLAT.byInstrumentHeight(line, places);
    }

    @Override
    public double byTargetHeight(Line line, Places places) {
        return FLAT.byTargetHeight(line, places);
    }

    @Override
    public boolean isCartesian() {
        return true;
    }

    @Override
    public double[] inTangentPlane(double x, double y, double[] other) {
        return curved.inTangentPlane(x, y, origin);
    }

    @Override
    public DatumShifts datumShifts(Places places, double[] centre) {
        double[] position = curved.inTangentPlane(centre[Places.X], centre[Places.Y], origin);
        return FLAT.datumShifts(flat(places), new double[] {position[Places.X], position[Places.Y], centre[Places.Z]});
    }
}
