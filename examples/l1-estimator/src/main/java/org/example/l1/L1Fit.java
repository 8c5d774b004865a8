package org.example.l1;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;

/**
 * The solution with the least sum of absolute residuals, found by iteratively reweighted least squares.
 *
 * @param settled whether the sum had stopped changing
 */
record L1Fit(Solution solution, boolean settled) {
    /** The iteration converges only linearly, and needs about a hundred steps on a typical network. */
    static final int MOST_STEPS = 300;

    /** In standard deviations: below it a residual counts as zero, which keeps the weights finite. */
    private static final double SMALL = 1e-3;

    /** A relative change of the sum below this moves no residual by a part of its deviation that matters. */
    private static final double SETTLED = 1e-6;

    /** In standard deviations. The iteration leaves residuals that should be zero somewhat above {@link #SMALL}. */
    private static final double PASSED_THROUGH = 0.05;

    /** The median size of a standard normal variable. */
    private static final double MEDIAN_SIZE = 0.6745;

    /** Observations that are left out stay so. */
    static L1Fit of(Solution start, Context context) {
        Model model = start.model();
        L1Fit fit = new L1Fit(start, false);
        for (int step = 0; step < MOST_STEPS && !fit.settled; step++) {
            context.progress("L1 fit");
            L1Fit last = fit;
            Solution next = model.withWeightFactors(IntStream.range(0, model.observationCount())
                            .mapToDouble(i -> model.isRemoved(i) ? 0 : SMALL / Math.max(SMALL, last.size(i)))
                            .toArray())
                    .solve();
            double norm = new L1Fit(next, false).norm();
            fit = new L1Fit(next, Math.abs(last.norm() - norm) <= SETTLED * norm);
        }
        return fit;
    }

    /** A residual in its observation's standard deviations. */
    double size(int observation) {
        return Math.abs(solution.error(observation))
                / Math.sqrt(solution.model().covariance().get(observation, observation));
    }

    /**
     * How many times wider than stated each kind scatters, and at least 1. Without this, wrong weights would look like
     * gross errors, and vce would see only what is left.
     */
    Map<String, Double> scatter(Catalogue catalogue) {
        Map<String, Double> scatter = new HashMap<>();
        // The fit passes through as many observations as there are unknowns, and those say nothing of the scatter.
        IntStream.range(0, solution.model().observationCount())
                .filter(i -> size(i) > PASSED_THROUGH)
                .boxed()
                .collect(Collectors.groupingBy(catalogue::kind))
                .forEach((kind, members) -> {
                    double[] sizes =
                            members.stream().mapToDouble(this::size).sorted().toArray();
                    scatter.put(kind, Math.max(1, sizes[sizes.length / 2] / MEDIAN_SIZE));
                });
        return scatter;
    }

    double norm() {
        return IntStream.range(0, solution.model().observationCount())
                .filter(i -> !solution.model().isRemoved(i))
                .mapToDouble(this::size)
                .sum();
    }
}
