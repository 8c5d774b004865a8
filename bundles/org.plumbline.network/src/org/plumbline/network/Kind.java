package org.plumbline.network;

/** The kinds of scalar observation. Differences are target minus station, and z is up. */
public enum Kind {
    /** A horizontal circle reading; each set has an unknown orientation. */
    DIRECTION("direction", "direction", Form.HORIZONTAL_ANGLE),
    /** The horizontal angle from the backsight to the target. */
    ANGLE("angle", "angle", Form.HORIZONTAL_ANGLE),
    /** The horizontal angle from north. */
    AZIMUTH("azimuth", "azimuth", Form.HORIZONTAL_ANGLE),
    /** The angle from the zenith, from instrument to target; beyond pi it was read in the second face. */
    ZENITH_ANGLE("z-angle", "z-angle", Form.VERTICAL_ANGLE),
    /** A horizontal distance. */
    DISTANCE("distance", "distance", Form.LEVEL_LENGTH),
    /** The distance from instrument to target. */
    SLOPE_DISTANCE("s-distance", "s-distance", Form.SLOPE_LENGTH),
    /** A levelled height difference. */
    HEIGHT_DIFFERENCE("dh", "dh", Form.DIFFERENCE, 2),
    /** The x part of a vector. */
    DX("dx", "vec", Form.DIFFERENCE, 0),
    /** The y part of a vector. */
    DY("dy", "vec", Form.DIFFERENCE, 1),
    /** The z part of a vector. */
    DZ("dz", "vec", Form.DIFFERENCE, 2),
    /** An observed x coordinate. */
    X("x", "coordinates", Form.COORDINATE, 0),
    /** An observed y coordinate. */
    Y("y", "coordinates", Form.COORDINATE, 1),
    /** An observed height. */
    Z("z", "coordinates", Form.COORDINATE, 2);

    private final String label;
    private final String element;
    private final Form form;
    private final int axis;

    private enum Form {
        HORIZONTAL_ANGLE,
        VERTICAL_ANGLE,
        LEVEL_LENGTH,
        SLOPE_LENGTH,
        DIFFERENCE,
        COORDINATE
    }

    Kind(String label, String element, Form form) {
        this(label, element, form, -1);
    }

    Kind(String label, String element, Form form, int axis) {
        this.label = label;
        this.element = element;
        this.form = form;
        this.axis = axis;
    }

    /** Its name in results. */
    public String label() {
        return label;
    }

    /** The element of GNU Gama's format that holds it. */
    public String element() {
        return element;
    }

    /** Whether it is in radians, and not in metres. */
    public boolean isAngular() {
        return form == Form.HORIZONTAL_ANGLE || form == Form.VERTICAL_ANGLE;
    }

    /** Whether it is a coordinate of one point, and so has no target. */
    public boolean isCoordinate() {
        return form == Form.COORDINATE;
    }

    /** For a coordinate or a difference of coordinates, 0, 1 or 2 for x, y or z; otherwise -1. */
    public int axis() {
        return axis;
    }

    /** Whether it depends on x or y. */
    public boolean needsPosition() {
        return axis != 2;
    }

    /** Whether it depends on z. */
    public boolean needsHeight() {
        return axis == 2 || form == Form.SLOPE_LENGTH || form == Form.VERTICAL_ANGLE;
    }
}
