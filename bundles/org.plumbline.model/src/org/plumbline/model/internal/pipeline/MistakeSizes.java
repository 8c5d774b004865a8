package org.plumbline.model.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Problem;

/** Estimates the sizes of named mistakes while the weights are revised, so that no weight takes them up. */
final class MistakeSizes {
    /** Of a pattern's own weight. If the adjustment and the earlier patterns leave less of it, its size is undetermined. */
    private static final double UNTESTABLE = 1e-7;

    /** A removed row counts so much in that weight, or the rounding that is left of a pattern without it would pass for one. */
    private static final double LEAST_FACTOR = 1e-9;

    /** In metres. The square of such a step over a short sight is far below the noise. */
    private static final double NEARLY_LINEAR = 2e-3;

    /** From a solution that a mistake has bent by many metres, fewer steps reach the sound one. */
    private static final int MOST_STEPS = 10;

    private final Problem problem;
    private final StepLength steps;

    MistakeSizes(ExtendedProblem problem) {
        this.problem = problem.problem();
        steps = new StepLength(problem.parameters());
    }

    Solution revised(Solution solution, List<double[]> patterns, UnaryOperator<Solution> revision) {
        List<double[]> testable = testable(solution, patterns);
        Solution wider = testable.isEmpty()
                ? null
                : converged(solution.model(), testable).orElse(null);
        if (wider == null) {
            return revision.apply(solution);
        }
        Solution revised = revision.apply(wider);
        return revised == wider
                ? solution
                : solution.model()
                        .withComponents(revised.model().components())
                        .withWeightFactors(revised.model().weightFactors())
                        .solve();
    }

    /** The mistakes have moved the points, so the model must be linearised again where they lie without them. */
    private Optional<Solution> converged(Model start, List<double[]> patterns) {
        Model model = start;
        try {
            for (int step = 0; step < MOST_STEPS; step++) {
                Solution wider = model.withErrors(patterns).solve();
                if (problem.isLinear() || steps.of(wider) < NEARLY_LINEAR) {
                    return Optional.of(wider);
                }
                model = problem.linearise(model, Arrays.copyOf(wider.parameters(), model.parameterCount()));
            }
            return Optional.empty();
        } catch (AdjustmentException astray) {
            return Optional.empty();
        }
    }

    /** Each with a weight of 1. There are none in a model that has other observations. */
    private static List<double[]> testable(Solution solution, List<double[]> patterns) {
        Model model = solution.model();
        List<double[]> testable = new ArrayList<>();
        List<Tested> earlier = new ArrayList<>();
        for (double[] pattern : patterns) {
            if (pattern.length != model.observationCount() || earlier.size() + 1 >= solution.degreesOfFreedom()) {
                continue;
            }
            double weight = IntStream.range(0, pattern.length)
                    .mapToDouble(row -> Math.max(LEAST_FACTOR, model.weightFactor(row))
                            * model.weight(row)
                            * pattern[row]
                            * pattern[row])
                    .sum();
            if (!(weight > 0)) {
                continue;
            }
            double[] scaled = Arrays.stream(pattern)
                    .map(error -> error / Math.sqrt(weight))
                    .toArray();
            double[] rest = scaled.clone();
            earlier.forEach(other ->
                    DenseAlgebra.addMultiple(rest, -DenseAlgebra.dot(rest, other.test) / other.form, other.errors));
            double[] test = solution.testMatrixTimes(rest);
            double form = DenseAlgebra.dot(rest, test);
            if (form > UNTESTABLE) {
                testable.add(scaled);
                earlier.add(new Tested(rest, test, form));
            }
        }
        return testable;
    }

    /** What the earlier patterns leave of one, that times the test matrix, and the product of the two. */
    private record Tested(double[] errors, double[] test, double form) {}
}
