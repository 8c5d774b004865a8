package org.plumbline.network;

import java.util.Locale;

/** The compass directions of +x and then +y. */
public enum Axes {
    /** x north, y east. */
    NE,
    /** x east, y south. */
    ES,
    /** x south, y west. */
    SW,
    /** x west, y north. */
    WN,
    /** x north, y west. */
    NW,
    /** x east, y north. */
    EN,
    /** x south, y east. */
    SE,
    /** x west, y south. */
    WS;

    /** Whether the turn from +x to +y is clockwise, seen from above. */
    public boolean isLeftHanded() {
        return east(0, 1) * north(1, 0) > north(0, 1) * east(1, 0);
    }

    /** The clockwise angle from north to +x, in radians. */
    public double azimuthOfX() {
        return "NESW".indexOf(name().charAt(0)) * Math.PI / 2;
    }

    /** The eastward part of a vector. */
    public double east(double x, double y) {
        return along('E', x, y) - along('W', x, y);
    }

    /** The northward part of a vector. */
    public double north(double x, double y) {
        return along('N', x, y) - along('S', x, y);
    }

    private double along(char direction, double x, double y) {
        return name().charAt(0) == direction ? x : name().charAt(1) == direction ? y : 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
