package org.plumbline.kinematic.internal.trajectory;

/** Piecewise-linear time (K4). The first and the last segment are unbounded. */
public final class Segments {
    private Segments() {}

    public static double start(double[] breaks, int segment) {
        return segment == 0 ? Double.NEGATIVE_INFINITY : breaks[segment - 1];
    }

    static double end(double[] breaks, int segment) {
        return segment == breaks.length ? Double.POSITIVE_INFINITY : breaks[segment];
    }

    public static double span(double time, double reference, double[] breaks, int segment) {
        double start = start(breaks, segment);
        double end = end(breaks, segment);
        return Math.max(start, Math.min(end, time)) - Math.max(start, Math.min(end, reference));
    }
}
