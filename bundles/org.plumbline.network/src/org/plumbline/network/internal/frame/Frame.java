package org.plumbline.network.internal.frame;

/** The shape of the Earth as an adjustment takes it. The equations see only lines, and all that they know of coordinates is here. */
public interface Frame {
    /** Receives the derivatives of one value by the coordinates. */
    @FunctionalInterface
    interface Derivatives {
        void byCoordinate(int point, int axis, double partial);
    }

    /** Sets the three parts of a line, as its view asks. */
    void measure(Line line, Places places);

    /** Passes the partials of a measured line on to its points' coordinates. It names the same ones for any values. */
    void derive(Line line, Places places, Derivatives derivatives);

    /** The derivative by the height of the instrument, from the partials of a measured line. */
    double byInstrumentHeight(Line line, Places places);

    /** The derivative by the height of the target. */
    double byTargetHeight(Line line, Places places);

    /** Whether every line is linear in the coordinates, so that levelling and vectors need no iteration. */
    boolean isCartesian();

    /** How one unit of a motion about the network's centre, its mean x, y and z, changes a coordinate of a point. */
    double shift(DatumMotion motion, int point, int axis, Places places, double[] centre);
}
