package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Problem;

/** Solves a model again and again, until its linearisation holds at its solution. */
public final class Settling {
    /** The start values come from an earlier adjustment, so two or three suffice. A gross error may keep it restless for ever. */
    private static final int MOST_STEPS = 12;

    /** As a share of an observation's deviation: what the linearisation may be off by. It changes no test. */
    private static final double HOLDS = 1e-2;

    /** In deviations. A smaller misclosure cannot wreck the linearisation, which spares asking for its range. */
    private static final double TAME = 100;

    /** The weight factor of a reading that could wreck the linearisation, while the place for that is sought. */
    private static final double WILD_FACTOR = 1e-4;

    /** So many misclosures are computed together, which pays for a thread and still stops early. */
    private static final int AT_ONCE = 4096;

    private Settling() {}

    /** The solution has every observation at its own weight. */
    public static Solution of(Problem problem, Model first) {
        if (problem.isLinear()) {
            return first.solve();
        }
        int count = first.equationCount();
        Model model = first;
        for (int step = 1; step < MOST_STEPS; step++) {
            double[] factors = tamed(problem, model, count);
            boolean tame = Arrays.equals(factors, model.weightFactors());
            Solution solution = (tame ? model : model.withWeightFactors(factors)).solve();
            if (holds(problem, solution, count)) {
                return tame ? solution : model.solve();
            }
            model = problem.linearise(first, solution.parameters());
        }
        return model.solve();
    }

    private static double[] tamed(Problem problem, Model model, int count) {
        double[] factors = model.weightFactors();
        double[] misclosures = model.misclosures();
        for (int i = 0; i < count; i++) {
            double size = Math.abs(misclosures[i]);
            if (size > TAME * deviation(model, i) && size > problem.linearRange(i)) {
                factors[i] *= WILD_FACTOR;
            }
        }
        return factors;
    }

    private static boolean holds(Problem problem, Solution solution, int count) {
        double[] values = solution.parameters();
        Model model = solution.model();
        return IntStream.range(0, (count + AT_ONCE - 1) / AT_ONCE).parallel().allMatch(piece -> {
            int[] rows = IntStream.range(piece * AT_ONCE, Math.min(count, (piece + 1) * AT_ONCE))
                    .toArray();
            double[] misclosures = problem.misclosuresOf(rows, k -> values[k]);
            return Arrays.stream(rows)
                    .allMatch(i ->
                            Math.abs(misclosures[i - rows[0]] - solution.error(i)) * Math.sqrt(model.weightFactor(i))
                                    <= HOLDS * deviation(model, i));
        });
    }

    private static double deviation(Model model, int observation) {
        return Math.sqrt(model.covariance().get(observation, observation));
    }
}
