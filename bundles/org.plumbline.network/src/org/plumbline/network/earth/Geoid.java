package org.plumbline.network.earth;

/** A model of the geoid: a grid, or a list of points. It is immutable, and is called from several threads. */
public interface Geoid {
    /** The name that reports and messages use, such as that of its file. */
    String name();

    /** Whether it gives the geoid by place. A point that such a model does not cover is refused. */
    boolean isGrid();

    /** The geoid at a latitude and a longitude in radians, with all three figures; {@link Undulation#UNKNOWN} outside the model. */
    default Undulation at(double latitude, double longitude, Ellipsoid ellipsoid) {
        return Undulation.UNKNOWN;
    }

    /** The geoid at a point that the model lists by its name. */
    default Undulation of(String point) {
        return Undulation.UNKNOWN;
    }
}
