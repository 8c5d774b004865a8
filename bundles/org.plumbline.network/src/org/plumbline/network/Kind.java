package org.plumbline.network;

/** The kinds of scalar observation. Differences are target minus station, and z is up. Some kinds {@link #needsCrs need a CRS}. */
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
    /** The x part of a vector, in a network without a CRS. */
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
    Z("z", "coordinates", Form.COORDINATE, 2),
    /** The angle up from the horizon, from instrument to target. */
    VERTICAL_ANGLE("v-angle", "z-angle", Form.VERTICAL_ANGLE),
    /** The horizontal angle from north about the ellipsoid's normal. A plain azimuth is astronomic, about the plumb line. */
    GEODETIC_AZIMUTH("geodetic-azimuth", "azimuth", Form.HORIZONTAL_ANGLE),
    /** The straight distance between the footpoints on the ellipsoid. */
    CHORD("chord", "distance", Form.LEVEL_LENGTH),
    /** The distance along the ellipsoid. */
    ELLIPSOID_ARC("ellipsoid-arc", "distance", Form.LEVEL_LENGTH),
    /** The distance along the geoid. */
    SEA_LEVEL_ARC("sea-level-arc", "distance", Form.LEVEL_LENGTH),
    /** The geocentric X part of a vector. The three parts follow each other in order. */
    GEOCENTRIC_DX("dx", "vec", Form.GEOCENTRIC_DIFFERENCE, 0),
    /** Its Y part. */
    GEOCENTRIC_DY("dy", "vec", Form.GEOCENTRIC_DIFFERENCE, 1),
    /** Its Z part. */
    GEOCENTRIC_DZ("dz", "vec", Form.GEOCENTRIC_DIFFERENCE, 2),
    /** An observed geocentric X. The three coordinates follow each other in order. */
    GEOCENTRIC_X("geocentric-x", "coordinates", Form.GEOCENTRIC_COORDINATE, 0),
    /** An observed geocentric Y. */
    GEOCENTRIC_Y("geocentric-y", "coordinates", Form.GEOCENTRIC_COORDINATE, 1),
    /** An observed geocentric Z. */
    GEOCENTRIC_Z("geocentric-z", "coordinates", Form.GEOCENTRIC_COORDINATE, 2),
    /** An observed geodetic latitude. */
    LATITUDE("latitude", "coordinates", Form.ANGULAR_COORDINATE, 0),
    /** An observed geodetic longitude, positive to the east. */
    LONGITUDE("longitude", "coordinates", Form.ANGULAR_COORDINATE, 1),
    /** An observed height above the ellipsoid. */
    ELLIPSOIDAL_HEIGHT("ellipsoidal-height", "coordinates", Form.COORDINATE, 2),
    /** The latitude of the plumb line. */
    ASTRONOMIC_LATITUDE("astronomic-latitude", "coordinates", Form.ANGULAR_COORDINATE, 0),
    /** The longitude of the plumb line. */
    ASTRONOMIC_LONGITUDE("astronomic-longitude", "coordinates", Form.ANGULAR_COORDINATE, 1);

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
        COORDINATE,
        ANGULAR_COORDINATE,
        GEOCENTRIC_DIFFERENCE,
        GEOCENTRIC_COORDINATE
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

    /** The element of GNU Gama's format that holds it, or else that of its nearest kin. */
    public String element() {
        return element;
    }

    /** Whether it is in radians, and not in metres. */
    public boolean isAngular() {
        return form == Form.HORIZONTAL_ANGLE || form == Form.VERTICAL_ANGLE || form == Form.ANGULAR_COORDINATE;
    }

    /** Whether it is a coordinate of one point, and so has no target. */
    public boolean isCoordinate() {
        return form == Form.COORDINATE || form == Form.ANGULAR_COORDINATE || form == Form.GEOCENTRIC_COORDINATE;
    }

    /** Whether it lies along a geocentric axis, and so depends on both position and height. */
    public boolean isGeocentric() {
        return form == Form.GEOCENTRIC_DIFFERENCE || form == Form.GEOCENTRIC_COORDINATE;
    }

    /** Whether it is the length of a line, level or sloping. */
    public boolean isDistance() {
        return form == Form.LEVEL_LENGTH || form == Form.SLOPE_LENGTH;
    }

    /** Whether it is a slope distance, a zenith angle or a vertical angle, which depend on the heights of instrument and target. */
    public boolean isSloping() {
        return form == Form.SLOPE_LENGTH || form == Form.VERTICAL_ANGLE;
    }

    /** Whether it has a meaning only on an ellipsoid. */
    public boolean needsCrs() {
        return compareTo(GEODETIC_AZIMUTH) >= 0;
    }

    /** For a coordinate or a difference of coordinates, 0, 1 or 2 for x, y or z; otherwise -1. */
    public int axis() {
        return axis;
    }

    /** Whether it depends on x or y. */
    public boolean needsPosition() {
        return axis != 2 || isGeocentric();
    }

    /** Whether it depends on z. */
    public boolean needsHeight() {
        return axis == 2 || isGeocentric() || isSloping();
    }
}
