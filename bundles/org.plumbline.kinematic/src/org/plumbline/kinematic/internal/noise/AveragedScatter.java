package org.plumbline.kinematic.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How far the means of a series over some time scatter from one such time to the next: Allan's deviation, for uneven epochs. All sizes are
 * in metres, and hold for a typical pair of means.
 *
 * @param time the averaging time, in years
 * @param expected under the noise
 * @param independent under its white part alone
 */
public record AveragedScatter(double time, double observed, double expected, double independent) {
    /** With fewer differences, the scatter is mostly chance. */
    private static final int FEWEST_PAIRS = 3;

    /** From the usual gap on, for times that double. */
    public static List<AveragedScatter> of(Whitening whitening, double[] residuals, NoiseModel model) {
        List<AveragedScatter> found = new ArrayList<>();
        for (double time = model.gap(); FEWEST_PAIRS * time < whitening.filter.series.span(); time *= 2) {
            over(time, whitening.filter, residuals, model).ifPresent(found::add);
        }
        return found;
    }

    /** Each difference counts by its own variance, so that a mean of a few poor epochs does not rule the rest. */
    private static Optional<AveragedScatter> over(
            double time, NoiseFilter filter, double[] residuals, NoiseModel model) {
        double[] times = filter.series.times();
        double[] variances = filter.series.variances();
        long[] bins = new long[times.length];
        Arrays.setAll(bins, e -> (long) ((times[e] - times[0] + model.gap() / 2) / time));
        double[] factors = new double[times.length];
        double[] expected = new double[times.length];
        double[] independent = new double[times.length];
        double ratios = 0;
        int pairs = 0;
        for (int first = 0, second = endOfBin(bins, 0), end; second < times.length; first = second, second = end) {
            end = endOfBin(bins, second);
            if (bins[second] == bins[first] + 1) {
                double before = weight(variances, first, second);
                double after = weight(variances, second, end);
                double difference = 0;
                for (int e = first; e < end; e++) {
                    factors[e - first] = 1 / (variances[e] * (e < second ? -before : after));
                    difference += factors[e - first] * residuals[e];
                }
                independent[pairs] = model.white() * (1 / before + 1 / after);
                expected[pairs] = independent[pairs] + filter.varianceOfContrast(model, first, factors, end - first);
                ratios += difference * difference / expected[pairs++];
            }
        }
        if (pairs < FEWEST_PAIRS) {
            return Optional.empty();
        }
        double typical = Math.sqrt(Median.of(Arrays.copyOf(expected, pairs)) / 2);
        return Optional.of(new AveragedScatter(
                time,
                typical * Math.sqrt(ratios / pairs),
                typical,
                Math.sqrt(Median.of(Arrays.copyOf(independent, pairs)) / 2)));
    }

    private static int endOfBin(long[] bins, int first) {
        int end = first + 1;
        while (end < bins.length && bins[end] == bins[first]) {
            end++;
        }
        return end;
    }

    private static double weight(double[] variances, int from, int to) {
        double sum = 0;
        for (int e = from; e < to; e++) {
            sum += 1 / variances[e];
        }
        return sum;
    }
}
