package org.plumbline.kinematic.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.linalg.DenseAlgebra;

/**
 * How far the means of a series over some time scatter from one such time to the next: Allan's deviation, for uneven epochs. All sizes are
 * in metres, and hold for a typical pair of means.
 *
 * @param time the averaging time, in years
 * @param expected under the noise, less what the course takes out of it
 * @param independent under its white part alone
 */
public record AveragedScatter(double time, double observed, double expected, double independent) {
    /** With fewer differences, the scatter is mostly chance. */
    private static final int FEWEST_PAIRS = 3;

    /** What is left of a variance is rounding below this share of it. */
    private static final double DEPENDENT = 1e-9;

    /**
     * From the usual gap on, for times that double.
     *
     * @param course the columns that were fitted, with the constant
     */
    public static List<AveragedScatter> of(
            Whitening whitening, double[] residuals, List<double[]> course, NoiseModel model) {
        List<double[]> taken = takenByFit(whitening, course);
        List<AveragedScatter> found = new ArrayList<>();
        for (double time = model.gap(); FEWEST_PAIRS * time < whitening.filter.series.span(); time *= 2) {
            over(time, whitening.filter, residuals, taken, model).ifPresent(found::add);
        }
        return found;
    }

    public AveragedScatter times(double factor) {
        return new AveragedScatter(time, factor * observed, factor * expected, factor * independent);
    }

    /** That of the sum with an independent series. */
    public AveragedScatter plus(AveragedScatter other) {
        return new AveragedScatter(
                time,
                Math.hypot(observed, other.observed),
                Math.hypot(expected, other.expected),
                Math.hypot(independent, other.independent));
    }

    /** The columns made orthonormal under the noise. Their squares then add up to the covariance of the fitted course. */
    private static List<double[]> takenByFit(Whitening whitening, List<double[]> course) {
        List<double[]> plain = new ArrayList<>();
        List<double[]> whitened = new ArrayList<>();
        for (double[] given : course) {
            double[] column = given.clone();
            double[] white = whitening.whiten(column);
            double whole = DenseAlgebra.dot(white, white);
            for (int k = 0; k < plain.size(); k++) {
                double share = DenseAlgebra.dot(whitened.get(k), white);
                DenseAlgebra.addMultiple(white, -share, whitened.get(k));
                DenseAlgebra.addMultiple(column, -share, plain.get(k));
            }
            double left = DenseAlgebra.dot(white, white);
            if (left > DEPENDENT * whole) {
                plain.add(Arrays.stream(column)
                        .map(value -> value / Math.sqrt(left))
                        .toArray());
                whitened.add(Arrays.stream(white)
                        .map(value -> value / Math.sqrt(left))
                        .toArray());
            }
        }
        return plain;
    }

    /** Each difference counts by its own variance, so that a mean of a few poor epochs does not rule the rest. */
    private static Optional<AveragedScatter> over(
            double time, NoiseFilter filter, double[] residuals, List<double[]> taken, NoiseModel model) {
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
                for (int e = first; e < end; e++) {
                    factors[e - first] = 1 / (variances[e] * (e < second ? -before : after));
                }
                double white = model.white() * (1 / before + 1 / after);
                double whole = white + filter.varianceOfContrast(model, first, factors, end - first);
                double left = whole;
                for (double[] column : taken) {
                    left -= Math.pow(contrast(factors, column, first, end), 2);
                }
                if (left > DEPENDENT * whole) {
                    independent[pairs] = white * left / whole;
                    expected[pairs++] = left;
                    ratios += Math.pow(contrast(factors, residuals, first, end), 2) / left;
                }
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

    private static double contrast(double[] factors, double[] values, int from, int to) {
        double sum = 0;
        for (int e = from; e < to; e++) {
            sum += factors[e - from] * values[e];
        }
        return sum;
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
