package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.trajectory.WeightedProblem;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Weighing;

/**
 * What is left of the adjustment with every point free at every epoch (D1), in which no motion can pass for an error or for noise.
 *
 * @param weighted the motionless problem under the weights found, with no coordinate held
 * @param misfit the sum of squares within the epochs, and their redundancy
 * @param unchecked the observations that nothing checks within their epoch
 * @param weak the components that these epochs cannot estimate
 * @param weightDegrees the least redundancy behind any estimated component
 * @param model kept only while new weights may change the misfit
 */
public record FreeEpochs(
        WeightedProblem weighted,
        Places places,
        Drop misfit,
        BitSet unchecked,
        BitSet weak,
        double weightDegrees,
        @Nullable Model model) {
    /** A variance from less redundancy is uncertain by more than a quarter of itself. */
    static final int ENOUGH_REDUNDANCY = 30;

    /** The released parameters are those that the problem holds only so that no other adjustment estimates them. */
    static FreeEpochs judge(
            Visits visits, SideShots shots, BitSet released, Weighing weighing, boolean estimatesWeights) {
        Model given = visits.still.model();
        BitSet held = given.held();
        held.andNot(released);
        held.andNot(visits.coordinates());
        WeightedProblem free = WeightedProblem.of(visits.still, given.withHeld(held));
        Subset subset = Subset.without(visits, free, shots);
        Layout layout = Layout.allFree(visits, subset);
        Solution solution = weighing.judge(FreeProblem.of(layout, subset, free.model()));
        Model judged = solution.model();
        BitSet unchecked = new BitSet();
        boolean redundant = solution.degreesOfFreedom() > 0;
        IntStream.range(0, judged.observationCount())
                .filter(i -> !redundant || !solution.isControlled(i))
                .forEach(unchecked::set);
        BitSet weak = new BitSet();
        double[] redundancies = estimatesWeights && redundant
                ? redundancies(solution)
                : new double[judged.components().size()];
        for (int k = 0; estimatesWeights && k < redundancies.length; k++) {
            weak.set(k, redundancies[k] < ENOUGH_REDUNDANCY);
        }
        return new FreeEpochs(
                free.with(free.model().withComponents(judged.components()).withWeightFactors(judged.weightFactors())),
                layout.placesAt(solution.parameters(), Places.atStart(visits)),
                new Drop(redundant ? solution.sumOfSquares() : 0, solution.degreesOfFreedom()),
                unchecked,
                weak,
                estimatesWeights ? least(redundancies, judged) : Double.POSITIVE_INFINITY,
                redundant && !weak.isEmpty() ? judged : null);
    }

    /**
     * Each component's share of the redundancy. Where the data hardly tell it from the others, it is the smaller redundancy that would
     * give an estimate as poor, from the average information (V12).
     */
    private static double[] redundancies(Solution solution) {
        List<Component> components = solution.model().components();
        SparseMatrix test = solution.testMatrix();
        double[] errors = solution.weightedErrors();
        double[][] shares = components.stream()
                .map(one -> one.fixed()
                        ? new double[errors.length]
                        : one.cofactors().times(errors))
                .toArray(double[][]::new);
        double[][] information = Arrays.stream(shares)
                .map(share -> DenseAlgebra.times(shares, solution.testMatrixTimes(share)))
                .toArray(double[][]::new);
        double[][] variances = new GeneralInverse(information, new double[shares.length]).matrix();
        double[] redundancies = new double[shares.length];
        for (int k = 0; k < shares.length; k++) {
            int own = k;
            double value = components.get(k).value();
            components
                    .get(k)
                    .cofactors()
                    .forEach((row, column, cofactor) -> redundancies[own] += value * cofactor * test.get(row, column));
            redundancies[k] =
                    variances[k][k] > 0 ? Math.min(redundancies[k], value * value / variances[k][k]) : redundancies[k];
        }
        return redundancies;
    }

    /** A small group weighs on few points, and must not blunt the tests of all. So it counts as no less than enough. */
    private static double least(double[] redundancies, Model model) {
        return IntStream.range(0, redundancies.length)
                .filter(k -> !model.components().get(k).fixed())
                .mapToDouble(k -> Math.max(ENOUGH_REDUNDANCY, Math.rint(redundancies[k])))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** With the components that the stable points have given. */
    FreeEpochs weighedBy(Solution solution) {
        return withComponents(solution.model().components(), least(redundancies(solution), solution.model()));
    }

    private FreeEpochs withComponents(List<Component> components, double degrees) {
        Drop changed = model == null
                ? misfit
                : new Drop(model.withComponents(components).solve().sumOfSquares(), misfit.degrees());
        return new FreeEpochs(
                weighted.with(weighted.model().withComponents(components)),
                places,
                changed,
                unchecked,
                weak,
                degrees,
                model);
    }

    /** With the weak components at about their stated size, since so little redundancy can drive one to nothing. */
    FreeEpochs withWeakAsStated() {
        Model stated = weighted.whole().model();
        List<Component> components = new ArrayList<>(weighted.model().components());
        for (int k : weak.stream().toArray()) {
            Component component = components.get(k);
            double share = IntStream.range(0, stated.observationCount())
                    .filter(i -> component.cofactors().get(i, i) > 0)
                    .limit(1)
                    .mapToDouble(i -> stated.covariance().get(i, i)
                            / weighted.model().covariance().get(i, i))
                    .sum();
            components.set(k, component.withValue(share * component.value()));
        }
        try {
            return withComponents(components, weightDegrees);
        } catch (AdjustmentException noCovariance) {
            return this;
        }
    }

    /** Without some unchecked observations, which changes no misfit. */
    FreeEpochs without(int[] observations) {
        return new FreeEpochs(
                weighted.with(weighted.model().without(observations)),
                places,
                misfit,
                unchecked,
                weak,
                weightDegrees,
                model);
    }
}
