package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;

/** Medians, of a whole series and of a window that runs along it. */
public final class Median {
    /** The standard deviation of a normal variable over the median of its size. */
    private static final double DEVIATION_OVER_MEDIAN = 1.4826;

    private Median() {}

    /** NaN of no values. */
    public static double of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The standard deviation about zero, whatever a few wild values are. */
    public static double deviation(double[] values) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, i -> Math.abs(values[i]));
        return DEVIATION_OVER_MEDIAN * of(sizes);
    }

    /** For each value, that of an odd number around it. At the ends the window stays whole, and is no longer centred. */
    static double[] running(double[] values, int width) {
        double[] window = Arrays.copyOf(values, width);
        Arrays.sort(window);
        double[] medians = new double[values.length];
        Arrays.fill(medians, window[width / 2]);
        for (int next = width; next < values.length; next++) {
            int at = Arrays.binarySearch(window, values[next - width]);
            for (; at > 0 && Double.compare(window[at - 1], values[next]) > 0; at--) {
                window[at] = window[at - 1];
            }
            for (; at + 1 < width && Double.compare(window[at + 1], values[next]) < 0; at++) {
                window[at] = window[at + 1];
            }
            window[at] = values[next];
            Arrays.fill(medians, next - width / 2, next + 1, window[width / 2]);
        }
        return medians;
    }
}
