package org.plumbline.kinematic.internal.noise;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One coordinate through time.
 *
 * @param times in years, ascending, and at least one
 * @param values in metres
 * @param variances the stated ones, in square metres
 */
public record AxisSeries(double[] times, double[] values, double[] variances) {
    public int size() {
        return times.length;
    }

    public double span() {
        return times[times.length - 1] - times[0];
    }

    DoubleStream gaps() {
        return IntStream.range(1, times.length).mapToDouble(e -> times[e] - times[e - 1]);
    }

    public double typicalVariance() {
        return Median.of(variances);
    }

    public AxisSeries withValues(double[] others) {
        return new AxisSeries(times, others, variances);
    }
}
