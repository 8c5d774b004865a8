package org.plumbline.reliability;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Distributions;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.reliability.internal.Downdate;

/**
 * The outcome of iterative data snooping (R11).
 *
 * @param rejected the model's indices of the observations removed, in the order of removal
 * @param solution the solution without them, whose {@link Solution#outlier} estimates their errors
 */
public record Snooping(List<Integer> rejected, Solution solution) {

    /** Each update makes the next one dearer and adds rounding, so the model is solved afresh after so many. */
    private static final int UPDATES_PER_FACTOR = 32;

    /**
     * Removes the observation with the largest statistic until none exceeds the limit.
     *
     * @param significance of each single test
     * @param varianceFactorKnown whether to use w, or else the studentised tau
     */
    public static Snooping of(Solution start, double significance, boolean varianceFactorKnown) {
        List<Integer> rejected = new ArrayList<>();
        Solution solution = start;
        while (true) {
            Downdate downdate = new Downdate(solution);
            int before = rejected.size();
            while (rejected.size() < before + UPDATES_PER_FACTOR) {
                int worst = DenseAlgebra.indexOfLargest(start.model().observationCount(), downdate::statistic);
                if (worst < 0
                        || !(downdate.statistic(worst)
                                > limit(
                                        significance,
                                        varianceFactorKnown,
                                        downdate.sumOfSquares(),
                                        downdate.degreesOfFreedom()))) {
                    break;
                }
                downdate.remove(worst);
                rejected.add(worst);
            }
            if (rejected.size() == before) {
                return new Snooping(List.copyOf(rejected), solution);
            }
            solution = without(start.model(), rejected);
        }
    }

    /** Returns to the adjustment, one at a time, the least significant removed observation that passes (K12). */
    public Snooping readmitting(double significance, boolean varianceFactorKnown) {
        Snooping state = this;
        while (true) {
            Solution current = state.solution;
            List<Integer> out = new ArrayList<>(state.rejected);
            double[] ratios = out.stream()
                    .mapToDouble(i -> {
                        double square = Math.pow(current.outlier(i), 2) / current.outlierVariance(i);
                        return Math.sqrt(square)
                                / limit(
                                        significance,
                                        varianceFactorKnown,
                                        current.sumOfSquares() + square,
                                        current.degreesOfFreedom() + 1);
                    })
                    .toArray();
            int mildest = DenseAlgebra.indexOfLargest(ratios.length, i -> -ratios[i]);
            if (mildest < 0 || ratios[mildest] > 1) {
                return state;
            }
            double[] factors = current.model().weightFactors();
            factors[out.remove(mildest)] = 1;
            state = new Snooping(
                    List.copyOf(out), current.model().withWeightFactors(factors).solve());
        }
    }

    private static Solution without(Model model, List<Integer> observations) {
        return model.without(observations.stream().mapToInt(Integer::intValue).toArray())
                .solve();
    }

    private static double limit(double significance, boolean known, double sumOfSquares, int degrees) {
        if (known) {
            return Distributions.normalLimit(significance / 2);
        }
        return sumOfSquares > 0 && degrees > 1
                ? Distributions.studentisedLimit(significance, degrees) * Math.sqrt(sumOfSquares / degrees)
                : Double.POSITIVE_INFINITY;
    }
}
