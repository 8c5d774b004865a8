package org.plumbline.robust.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.linalg.Partition;
import org.plumbline.model.Model;
import org.plumbline.robust.RobustFit;

/** For each rejected observation, the kept ones that could be the wrong one just as well. */
final class AlternativeSuspects {

    /** Each rejected observation costs an adjustment. With more of them, only exact twins are named. */
    private static final int MOST_RETRIED = 40;

    /** With more observations, these adjustments would take longer than the search itself. */
    private static final int LARGEST_RETRIED = 5000;
    /** A rival explains all but this much of the sum of squares: odds of less than about 7 to 1. */
    private static final double CLOSE = 4;

    /** Two adjustments give equal statistics only to this share. */
    private static final double ROUNDING = 1e-6;

    /** A rival's statistic falls at least by this factor with the rejection. One with an error of its own keeps it. */
    private static final int ALARM_FALL = 2;

    private AlternativeSuspects() {}

    static Map<Integer, List<Integer>> of(RobustFit fit, double[] sizes) {
        int[] rejected = fit.rejected();
        Model model = fit.solution().model();
        Map<Integer, List<Integer>> rivals = new TreeMap<>();
        if (rejected.length <= MOST_RETRIED && sizes.length <= LARGEST_RETRIED) {
            double[] full =
                    Arrays.stream(model.weightFactors()).map(Math::signum).toArray();
            for (int out : rejected) {
                double[] factors = full.clone();
                factors[out] = 1;
                double[] with = Reweighting.standardised(
                        model.withWeightFactors(factors).solve());
                // One that went with the rest of its epoch may have no alarm itself, and below 1 no rival has any.
                double least = Math.max(1, with[out] * with[out] * (1 - ROUNDING) - CLOSE);
                // A rival is one whose own alarm went away with the rejection.
                rivals.put(
                        out,
                        IntStream.range(0, sizes.length)
                                .filter(i -> !model.isRemoved(i)
                                        && with[i] * with[i] > least
                                        && !(sizes[i] > with[i] / ALARM_FALL))
                                .boxed()
                                .toList());
            }
        } else if (rejected.length > 0 && Arrays.stream(sizes).anyMatch(Double::isNaN)) {
            // Only exact twins, which the rejection has left unchecked.
            int[] leaders = model.withWeightFactors(
                            DoubleStream.generate(() -> 1).limit(sizes.length).toArray())
                    .solve()
                    .inseparableGroups();
            Partition twins = Partition.byLabel(leaders, sizes.length);
            for (int out : rejected) {
                if (leaders[out] >= 0) {
                    rivals.put(
                            out,
                            Arrays.stream(twins.members(leaders[out]))
                                    .filter(i -> !model.isRemoved(i))
                                    .boxed()
                                    .toList());
                }
            }
        }
        rivals.values().removeIf(List::isEmpty);
        return rivals;
    }
}
