package org.plumbline.formats.internal.field;

/** The geometry of one sight over a curved Earth, good to a fraction of a millimetre within a kilometre. */
public final class Sighting {
    /** The coefficient of refraction that instruments assume, from Gauss's measurements. */
    public static final double REFRACTION = 0.13;

    /** The Earth's mean radius in metres. */
    public static final double RADIUS = 6_371_000;

    /** A coordinate in metres. Local systems seldom count so far, and most grids do. */
    public static final double GRID_SIZED = 200_000;

    private Sighting() {}

    /** From the instrument's axis to the target, in metres. */
    public static double rise(double slope, double zenith) {
        return slope * Math.cos(zenith) + drop(slope * Math.sin(zenith));
    }

    /** The zenith angle at which a target is seen that lies so far off and so much above the axis. */
    public static double zenith(double horizontal, double rise) {
        return Math.atan2(horizontal, rise - drop(horizontal));
    }

    /** An angle from 0 up to a full turn. */
    public static double turn(double angle) {
        double rest = angle % (2 * Math.PI);
        return rest < 0 ? (rest + 2 * Math.PI) % (2 * Math.PI) : rest + 0.0;
    }

    /** An angle within half a turn of zero. */
    public static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    private static double drop(double horizontal) {
        return (1 - REFRACTION) * horizontal * horizontal / (2 * RADIUS);
    }
}
