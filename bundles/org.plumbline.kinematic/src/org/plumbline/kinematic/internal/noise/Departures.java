package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;

/**
 * How far each epoch leaves the running median of its series (N8). The median follows a step, so a step is no departure. Both sizes are
 * zero for the last epochs.
 *
 * @param deviations the same in robust standard deviations, without a sign
 */
public record Departures(double[] metres, double[] deviations) {
    /** A run of up to half so many epochs is an excursion. A longer one is a pair of steps. */
    private static final int WINDOW = 31;

    /** So many last epochs may be the beginning of a step, which nothing yet tells from an excursion. */
    public static final int UNDECIDED = WINDOW / 2;

    /** As a share of the stated deviations: a smaller scatter comes from data without noise, or from rounding. */
    private static final double NOISELESS = 1e-4;

    public static Departures of(AxisSeries series) {
        int count = series.size();
        double[] metres = new double[count];
        double[] deviations = new double[count];
        if (count < 2 * WINDOW) {
            return new Departures(metres, deviations);
        }
        double[] times = series.times();
        double[] values = series.values();
        double[] variances = series.variances();
        // Few of these slopes cross a step, which would tilt a fitted line.
        double[] slopes = new double[count - WINDOW];
        Arrays.setAll(slopes, e -> (values[e + WINDOW] - values[e]) / (times[e + WINDOW] - times[e]));
        double rate = Median.of(slopes);
        double[] level = new double[count];
        Arrays.setAll(level, e -> values[e] - rate * (times[e] - times[0]));
        double[] medians = Median.running(level, WINDOW);
        Arrays.setAll(metres, e -> level[e] - medians[e]);
        // The first epochs lie beside their window. They depart only as far as they also leave the slope of the medians
        // after them.
        int first = WINDOW / 2;
        double slope = (medians[first + first] - medians[first]) / (times[first + first] - times[first]);
        for (int e = 0; e < first; e++) {
            double fromSlope = metres[e] - slope * (times[e] - times[first]);
            metres[e] = Math.abs(fromSlope) < Math.abs(metres[e]) ? fromSlope : metres[e];
        }
        Arrays.setAll(deviations, e -> metres[e] / Math.sqrt(variances[e]));
        // Where a point moves fast, each epoch is its own median, and only the changes between epochs show the noise.
        double[] changes = new double[count - 1];
        Arrays.setAll(changes, e -> (level[e + 1] - level[e]) / Math.sqrt(variances[e + 1] + variances[e]));
        double scatter = Math.max(Median.deviation(deviations), Median.deviation(changes));
        Arrays.setAll(deviations, e -> Math.abs(deviations[e]) / (scatter > NOISELESS ? scatter : 1));
        Arrays.fill(metres, count - UNDECIDED, count, 0);
        Arrays.fill(deviations, count - UNDECIDED, count, 0);
        return new Departures(metres, deviations);
    }
}
