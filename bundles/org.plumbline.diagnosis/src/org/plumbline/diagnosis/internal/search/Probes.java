package org.plumbline.diagnosis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** The weighted errors that random errors in the observations would give. They tell roughly how well any column can be tested. */
public final class Probes {
    /** With so many random solves, a variance is seldom guessed wrong by more than a factor of two. */
    private static final int MOST = 16;

    /** Where solves are scarce, so many serve. They cost a few more true tests, and no cause that stands out. */
    private static final int FEWEST = 6;

    private final Solution solution;
    private final List<ForkJoinTask<double[]>> solves;
    private final double[] standardised;

    private Probes(Solution solution, int count) {
        this.solution = solution;
        solves = IntStream.rangeClosed(1, count)
                .mapToObj(
                        seed -> ForkJoinTask.adapt(() -> solved(solution, seed)).fork())
                .toList();
        standardised = Standardised.of(solution);
    }

    /** Other cores solve them while the causes make their proposals. */
    public static Probes startedOn(Solution solution) {
        return new Probes(solution, Math.max(FEWEST, Math.min(MOST, ColumnTable.allowedSolves(solution) / 3)));
    }

    /** For a search among single errors, which needs none. */
    public static Probes none(Solution solution) {
        return new Probes(solution, 0);
    }

    public Solution solution() {
        return solution;
    }

    /** The solution's {@link Standardised#of statistics}, which are not to be changed. */
    public double[] standardised() {
        return standardised;
    }

    private static double[] solved(Solution solution, int seed) {
        Model model = solution.model();
        SplittableRandom random = new SplittableRandom(seed);
        double[] errors = new double[model.observationCount()];
        Arrays.setAll(errors, row -> random.nextGaussian() / Math.sqrt(model.weight(row)));
        return solution.testMatrixTimes(errors);
    }

    /** What a function makes of the true weighted errors, and then of each probe's. */
    double[][] loads(UnaryOperator<double[]> function) {
        double[][] loads = new double[1 + solves.size()][];
        loads[0] = function.apply(solution.weightedErrors());
        // From the last, which no other core has begun and this one can take back.
        for (int probe = solves.size(); probe > 0; probe--) {
            loads[probe] = function.apply(solves.get(probe - 1).join());
        }
        return loads;
    }
}
