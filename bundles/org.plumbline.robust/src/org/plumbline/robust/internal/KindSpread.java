package org.plumbline.robust.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.Partition;
import org.plumbline.model.estimator.Catalogue;

/** The typical size of the standardised residuals of each kind of observation, from medians, which gross errors hardly move. */
final class KindSpread {

    /** The standard deviation of a normal variable over the median of its size. */
    private static final double MEDIAN_TO_DEVIATION = 1.4826;
    /** A smaller kind takes the median of all observations. */
    private static final int ENOUGH = 12;

    /** No scatter is taken as smaller than this share of the stated one, or rounded readings would all be errors. */
    private static final double LEAST = 0.1;
    /** The size that three quarters of a standard normal variable's values stay below. */
    private static final double UPPER_QUARTILE = 1.1503;

    /** Stated deviations are rarely right to better than a tenth, so less than this is no sign of a fault. */
    private static final double PLAINLY_LARGE = 1.1;

    /**
     * The median's standard error is about 1.17 over the root of the count, so this is some three and a half of them.
     */
    private static final int DOUBT_ERRORS = 4;

    private final List<String> names;
    private final int[] labels;
    private final Partition kinds;

    /** A typical size, and the share by which chance could have put it off. */
    record Estimate(String kind, double size, double doubt) {
        boolean isPlainlyLarge() {
            return size > PLAINLY_LARGE + doubt;
        }
    }

    KindSpread(Catalogue catalogue, int count) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        labels = IntStream.range(0, count)
                .map(i -> indices.computeIfAbsent(catalogue.kind(i), kind -> indices.size()))
                .toArray();
        names = List.copyOf(indices.keySet());
        kinds = Partition.byLabel(labels, names.size());
    }

    List<Estimate> estimate(double[] sizes) {
        return IntStream.range(0, names.size())
                .parallel()
                .mapToObj(kind -> {
                    double[] own = Arrays.stream(kinds.members(kind))
                            .mapToDouble(i -> sizes[i])
                            .filter(Double::isFinite)
                            .toArray();
                    double[] sample = own.length >= ENOUGH
                            ? own
                            : Arrays.stream(sizes).filter(Double::isFinite).toArray();
                    return sample.length == 0
                            ? new Estimate(names.get(kind), 1, 0)
                            : new Estimate(names.get(kind), size(sample), DOUBT_ERRORS / Math.sqrt(sample.length));
                })
                .toList();
    }

    /** The standard deviation that the median of some sizes stands for. It sorts them. */
    static double medianDeviation(double[] sample) {
        Arrays.sort(sample);
        return MEDIAN_TO_DEVIATION * (sample[(sample.length - 1) / 2] + sample[sample.length / 2]) / 2;
    }

    /** Coarsely rounded readings can agree exactly more often than not, so the upper quartile sets a floor. */
    private static double size(double[] sample) {
        double median = medianDeviation(sample);
        return median > LEAST ? median : Math.min(1, Math.max(median, sample[3 * sample.length / 4] / UPPER_QUARTILE));
    }

    /** Trusts the stated deviations unless they are plainly too small. */
    Spread guarded() {
        return by(estimate -> estimate.isPlainlyLarge() ? estimate.size * (1 + estimate.doubt / DOUBT_ERRORS) : 1);
    }

    /** For stated deviations that have already proved too small. */
    Spread widened() {
        return by(estimate -> Math.max(1, estimate.size * (1 + estimate.doubt / DOUBT_ERRORS)));
    }

    /** Ignores the stated deviations, and errs on the wide side, so that only clear errors go before the weights are known. */
    Spread cautious() {
        return by(estimate -> Math.max(LEAST, estimate.size * (1 + estimate.doubt)));
    }

    private Spread by(ToDoubleFunction<Estimate> rule) {
        return sizes -> {
            double[] factors = estimate(sizes).stream().mapToDouble(rule).toArray();
            return observation -> factors[labels[observation]];
        };
    }
}
