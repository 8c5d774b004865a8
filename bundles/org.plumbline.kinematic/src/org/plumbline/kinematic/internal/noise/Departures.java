package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;

/**
 * How far each epoch leaves the running median of its series (N8). The median follows a step, so a step is no departure.
 *
 * @param deviations the same in robust standard deviations, without a sign
 */
public record Departures(double[] metres, double[] deviations) {
    /** A run of up to half so many epochs is an excursion. A longer one is a pair of steps. */
    private static final int WINDOW = 31;

    /** So many last epochs may be the beginning of a step, which nothing yet tells from an excursion. */
    public static final int UNDECIDED = WINDOW / 2;

    /** Within so many deviations an epoch is at the level of the others, and a spike is so many times its neighbours' difference. */
    private static final double AT_LEVEL = 3;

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
        Arrays.setAll(deviations, e -> metres[e] / Math.sqrt(variances[e]));
        // Where a point moves fast, each epoch is its own median, and only the changes between epochs show the noise.
        double[] changes = new double[count - 1];
        Arrays.setAll(changes, e -> (level[e + 1] - level[e]) / Math.sqrt(variances[e + 1] + variances[e]));
        double scatter = Math.max(Median.deviation(deviations), Median.deviation(changes));
        double unit = scatter > NOISELESS ? scatter : 1;
        // Near the end no median follows a step yet. Only an epoch that leaves both its neighbours has come back for
        // certain.
        for (int e = count - UNDECIDED; e < count; e++) {
            metres[e] = e + 1 < count ? spike(level[e - 1], level[e], level[e + 1]) : 0;
            deviations[e] = metres[e]
                    / Math.sqrt(variances[e] + Math.max(variances[e - 1], variances[Math.min(e + 1, count - 1)]));
        }
        Arrays.setAll(deviations, e -> Math.abs(deviations[e]) / unit);
        // A series that begins elsewhere has not come back either. It has stepped or settled.
        for (int e = 0; e <= UNDECIDED && deviations[e] > AT_LEVEL; e++) {
            metres[e] = 0;
            deviations[e] = 0;
        }
        return new Departures(metres, deviations);
    }

    /** How far a value lies beyond the nearer of its neighbours; zero unless those agree far better. */
    private static double spike(double before, double value, double after) {
        double beyond = value - Math.max(Math.min(before, after), Math.min(value, Math.max(before, after)));
        return Math.abs(beyond) > AT_LEVEL * Math.abs(after - before) ? beyond : 0;
    }
}
