package org.plumbline.network.internal.frame;

import java.util.function.Function;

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

    /** The same places, for one thread that will measure many lines between them. */
    default Places prepared(Places places) {
        return places;
    }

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

    /** How the axes at a place lie against the geocentric ones. Only a frame that has those is asked. */
    default LocalAxes axesAt(double[] place) {
        throw new IllegalStateException("this frame has no geocentric axes");
    }

    /** How one unit of each motion shifts a point along its own axes. */
    @FunctionalInterface
    interface DatumShifts {
        Function<DatumMotion, Vector> of(int point);
    }

    /**
     * The motions about the network's centre, its mean x, y and z. They are in the centre's own axes, and in metres on the ground, so
     * that they match those of the tangent plane.
     */
    DatumShifts datumShifts(Places places, double[] centre);
}
