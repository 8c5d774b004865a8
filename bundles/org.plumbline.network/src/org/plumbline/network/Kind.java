package org.plumbline.network;

/** The kinds of scalar observation. Differences are target minus station, and z is up. */
public enum Kind {
    /** A horizontal circle reading; each set has an unknown orientation. */
    DIRECTION("direction", "direction"),
    /** The horizontal angle from the backsight to the target. */
    ANGLE("angle", "angle"),
    /** The horizontal angle from north. */
    AZIMUTH("azimuth", "azimuth"),
    /** The angle from the zenith, from instrument to target; beyond pi it was read in the second face. */
    ZENITH_ANGLE("z-angle", "z-angle"),
    /** A horizontal distance. */
    DISTANCE("distance", "distance"),
    /** The distance from instrument to target. */
    SLOPE_DISTANCE("s-distance", "s-distance"),
    /** A levelled height difference. */
    HEIGHT_DIFFERENCE("dh", "dh"),
    /** The x part of a vector. */
    DX("dx", "vec"),
    /** The y part of a vector. */
    DY("dy", "vec"),
    /** The z part of a vector. */
    DZ("dz", "vec"),
    /** An observed x coordinate. */
    X("x", "coordinates"),
    /** An observed y coordinate. */
    Y("y", "coordinates"),
    /** An observed height. */
    Z("z", "coordinates");

    private final String label;
    private final String element;

    Kind(String label, String element) {
        this.label = label;
        this.element = element;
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
        return compareTo(ZENITH_ANGLE) <= 0;
    }

    /** Whether it is a coordinate of one point, and so has no target. */
    public boolean isCoordinate() {
        return compareTo(X) >= 0;
    }

    /** For a coordinate or a difference of coordinates, 0, 1 or 2 for x, y or z; otherwise -1. */
    public int axis() {
        return switch (this) {
            case DX, X -> 0;
            case DY, Y -> 1;
            case DZ, Z, HEIGHT_DIFFERENCE -> 2;
            default -> -1;
        };
    }

    /** Whether it depends on x or y. */
    public boolean needsPosition() {
        return axis() != 2;
    }

    /** Whether it depends on z. */
    public boolean needsHeight() {
        return axis() == 2 || this == SLOPE_DISTANCE || this == ZENITH_ANGLE;
    }
}
