package org.plumbline.network.internal.frame;

/** The flat Earth that touches a curved one at an origin, with the same coordinates and the same heights. Its datum motions are exact (G10). */
public record TangentPlane(Frame curved, double[] origin) implements Frame {
    private static final Frame FLAT = new LocalFrame();

    private Places flat(Places places) {
        return (point, axis) -> axis == Places.Z
                ? places.coordinate(point, axis)
                : curved.inTangentPlane(places.coordinate(point, Places.X), places.coordinate(point, Places.Y), origin)[
                        axis];
    }

    @Override
    public Places shifted(Places start, Places parameters) {
        return curved.shifted(start, parameters);
    }

    @Override
    public void measure(Line line, Places places) {
        FLAT.measure(line, flat(places));
    }

    @Override
    public void derive(Line line, Places places, Derivatives derivatives) {
        FLAT.derive(line, flat(places), derivatives);
    }

    @Override
    public double byInstrumentHeight(Line line, Places places) {
        return FLAT.byInstrumentHeight(line, flat(places));
    }

    @Override
    public double byTargetHeight(Line line, Places places) {
        return FLAT.byTargetHeight(line, flat(places));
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
    public double datumShift(DatumMotion motion, int point, int axis, Places places, double[] centre) {
        double[] position = curved.inTangentPlane(centre[Places.X], centre[Places.Y], origin);
        return FLAT.datumShift(motion, point, axis, flat(places), new double[] {
            position[Places.X], position[Places.Y], centre[Places.Z]
        });
    }
}
