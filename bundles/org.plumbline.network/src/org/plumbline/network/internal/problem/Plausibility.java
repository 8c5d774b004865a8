package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.text.Words;
import org.plumbline.network.internal.NetworkMessages;

/** Names the likely cause of a result that is far off. */
final class Plausibility {

    /** Residuals so many times their deviations exceed any optimism, but not a wrong unit, which gives ten or more. */
    private static final double FAR_TOO_LARGE = 8;

    /** A variance factor beyond this, nearly three times in deviations, is worth a search for a wrong fixed point. */
    private static final double POOR_FIT = 8;

    /** One removed observation, or one degree of freedom, is explained by one gross error. A common cause needs more. */
    private static final int SEVERAL = 2;

    /** If even the largest residual is below this share of its deviation, the deviations are in too large a unit. */
    private static final double FAR_TOO_SMALL = 0.02;

    /** The fewest residuals whose median is not set by one gross error. */
    private static final int ENOUGH = 3;
    /** The median size of a standard normal variable. */
    private static final double MEDIAN_SIZE = 0.6745;

    /** In metres. A point with a larger standard deviation serves no survey. */
    private static final double BARELY_DETERMINED = 10;

    /** Each fixed point costs an adjustment, and among more of them one wrong point does little harm. */
    private static final int MOST_RELEASED = 30;

    /** With more observations, these adjustments would take many times as long as the run. */
    private static final int LARGEST_RETRIED = 20_000;

    /** A fixed point is blamed only if setting it free divides the misfit by this. */
    private static final int NEARLY_ALL = 20;

    /** Residuals below this share of their deviations come from computed data, which say nothing of a unit. */
    private static final double NO_NOISE = 1e-6;

    private Plausibility() {}

    /** Whether releasing one fixed point, with every observation back in, explains nearly all of a large misfit. */
    private static boolean blamesFixedPoint(NetworkProblem problem, Solution solution, Context context) {
        Model model = solution.model();
        long removed = IntStream.range(0, model.observationCount())
                .filter(model::isRemoved)
                .count();
        if ((removed < SEVERAL && solution.varianceFactor() < POOR_FIT) || model.observationCount() > LARGEST_RETRIED) {
            return false;
        }
        List<Catalogue.Point> fixed = problem.catalogue.points().stream()
                .filter(point -> Arrays.stream(point.parameters()).anyMatch(problem.parameters::isFixed))
                .toList();
        if (fixed.size() > MOST_RELEASED) {
            return false;
        }
        BitSet everything = new BitSet();
        everything.set(0, model.parameterCount());
        Model whole = model.withWeightFactors(DoubleStream.generate(() -> 1)
                        .limit(model.observationCount())
                        .toArray())
                .withDatum(everything);
        double misfit = whole.solve().sumOfSquares();
        List<Catalogue.Point> culprits = fixed.stream()
                .filter(point -> {
                    BitSet held = whole.held();
                    Arrays.stream(point.parameters()).forEach(held::clear);
                    return whole.withHeld(held).solve().sumOfSquares() < misfit / NEARLY_ALL;
                })
                .toList();
        if (!culprits.isEmpty()) {
            context.report(NetworkMessages.FIXED_POINT_SUSPECT.with(
                    culprits.stream().map(Catalogue.Point::id).collect(Collectors.joining(" or "))));
        }
        return !culprits.isEmpty();
    }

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
        if (!catalogue.isMeasured() || solution.degreesOfFreedom() < SEVERAL) {
            return;
        }
        String cause = solution.varianceFactor() > FAR_TOO_LARGE * FAR_TOO_LARGE ? problem.likelyCause() : "";
        if (!cause.isEmpty()) {
            context.report(NetworkMessages.ANGLES_SUSPECT.with(cause));
            return;
        }
        if (blamesFixedPoint(problem, solution, context)) {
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
