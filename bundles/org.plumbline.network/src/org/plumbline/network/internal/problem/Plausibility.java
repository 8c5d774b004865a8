package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.text.Words;
import org.plumbline.network.internal.NetworkMessages;

/** Names the likely cause of a result that is far off. */
final class Plausibility {

    /** Residuals so many times their deviations exceed any optimism, but not a wrong unit, which gives ten or more. */
    private static final double FAR_TOO_LARGE = 8;

    /** One degree of freedom is explained by one gross error. A common cause needs more. */
    private static final int SEVERAL = 2;

    /** If even the largest residual is below this share of its deviation, the deviations are in too large a unit. */
    private static final double FAR_TOO_SMALL = 0.02;

    /** The fewest residuals whose median is not set by one gross error. */
    private static final int ENOUGH = 3;
    /** The median size of a standard normal variable. */
    private static final double MEDIAN_SIZE = 0.6745;

    /** In metres. A point with a larger standard deviation serves no survey. */
    private static final double BARELY_DETERMINED = 10;

    /** Residuals below this share of their deviations come from computed data, which say nothing of a unit. */
    private static final double NO_NOISE = 1e-6;

    private Plausibility() {}

    static void check(NetworkProblem problem, Solution solution, Context context) {
        Catalogue catalogue = problem.catalogue;
        List<String> weak = catalogue.points().stream()
                .filter(point -> Arrays.stream(point.parameters())
                        .anyMatch(i -> solution.standardDeviation(i) > BARELY_DETERMINED))
                .map(Catalogue.Point::id)
                .toList();
        if (!weak.isEmpty()) {
            context.report(NetworkMessages.BARELY_DETERMINED.with(Words.list(weak)));
        }
        if (!catalogue.isMeasured() || solution.degreesOfFreedom() < SEVERAL || context.hasCause()) {
            return;
        }
        String cause = solution.varianceFactor() > FAR_TOO_LARGE * FAR_TOO_LARGE ? problem.likelyCause() : "";
        if (!cause.isEmpty()) {
            context.report(NetworkMessages.ANGLES_SUSPECT.with(cause));
            return;
        }

        Map<String, IntList> byKind = new LinkedHashMap<>();
        for (int i = 0; i < problem.used.length; i++) {
            if (solution.isControlled(i)) {
                byKind.computeIfAbsent(catalogue.kind(i), kind -> new IntList()).add(i);
            }
        }
        byKind.forEach((kind, members) -> {
            double[] sizes = Arrays.stream(members.toArray())
                    .mapToDouble(i -> Math.abs(solution.outlier(i)) / Math.sqrt(solution.outlierVariance(i)))
                    .toArray();
            double typical = Dense.median(sizes) / MEDIAN_SIZE;
            double largest = Arrays.stream(sizes).max().orElse(0);
            if (sizes.length < ENOUGH || (typical < FAR_TOO_LARGE && (largest > FAR_TOO_SMALL || largest < NO_NOISE))) {
                return;
            }
            context.report(NetworkMessages.DEVIATION_UNIT.at(
                    catalogue.location(members.get(0)),
                    kind,
                    Words.number(typical),
                    typical > 1 ? ", or look for a gross error" : ""));
        });
    }
}
