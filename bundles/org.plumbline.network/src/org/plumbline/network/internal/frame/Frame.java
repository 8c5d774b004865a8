package org.plumbline.network.internal.frame;

/**
 * The shape of the Earth as an adjustment takes it. The equations see only lines, and all that they know of coordinates is here.
 *
 * <p>A coordinate that takes no part is NaN, as a height is in a plane network. A frame that needs it all the same takes the
 * stated one, which it is given when it is made. The parts of a line that measure along such a coordinate stay NaN.
 */
public interface Frame {
    /** Receives the derivatives of one value by the shifts of points along their own axes. */
    @FunctionalInterface
    interface Derivatives {
        void byCoordinate(int point, int axis, double partial);
    }

    /**
     * Where the points are after a shift. A point's parameters start at its coordinates, and change by its shift in metres along
     * its own axes. So cofactors, ellipses and velocities are true to scale, whatever the coordinates are.
     */
    Places shifted(Places start, Places parameters);

    /** Sets the three parts of a line, as its view asks. */
    void measure(Line line, Places places);

    /** Passes the partials of a measured line on to the shifts of its points. It names the same ones for any values. */
    void derive(Line line, Places places, Derivatives derivatives);

    /** The derivative by the height of the instrument, from the partials of a measured line. */
    double byInstrumentHeight(Line line, Places places);

    /** The derivative by the height of the target. */
    double byTargetHeight(Line line, Places places);

    /**
     * Whether every line is linear in the coordinates. Levelling and vectors then need no iteration, and the datum's motions are
     * exact. In any other frame they are only nearly free, and the defect is that of the same network in its {@link TangentPlane}.
     */
    boolean isCartesian();

    /** A position as the ground at an origin has it, in metres along the origin's own first two axes. It may be off by a constant. */
    double[] inTangentPlane(double x, double y, double[] origin);

    /**
     * How one unit of a motion about the network's centre, its mean x, y and z, shifts a point along one of its own axes. The motion
     * is in the centre's own axes, and in metres on the ground, so that it matches that of the tangent plane.
     */
    double datumShift(DatumMotion motion, int point, int axis, Places places, double[] centre);
}
