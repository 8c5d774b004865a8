package org.plumbline.kinematic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * Does a new epoch, independent of the earlier ones, agree with them (K13)?
 *
 * @param fit the test of the rise in the sum of squares
 * @param change the part of it that changes the rates; it has no degrees of freedom if the defect changed
 */
public record EpochTest(HypothesisTest fit, HypothesisTest change) {

    /** A gain in variance below this share of the largest variance is rounding. */
    private static final double NO_GAIN = 1e-10;

    /** The solution of the equations up to a time, given the time of each. */
    public static Solution upTo(Model model, double[] times, double last) {
        return model.withEquations(IntStream.range(0, times.length)
                        .filter(i -> times[i] <= last)
                        .toArray())
                .solve();
    }

    /** Compares the solutions without and with the epoch. The work is dense in the rates, so name a few hundred at most. */
    public static EpochTest between(Solution before, Solution after, int[] rates) {
        double[][] gained = new double[rates.length][];
        double[] variances = new double[rates.length];
        IntStream.range(0, rates.length).parallel().forEach(i -> {
            double[] unit = DenseAlgebra.unit(after.model().parameterCount(), rates[i]);
            double[] old = before.covarianceTimes(unit);
            double[] gain = DenseAlgebra.difference(old, after.covarianceTimes(unit));
            gained[i] = Arrays.stream(rates).mapToDouble(rate -> gain[rate]).toArray();
            variances[i] = old[rates[i]];
        });
        double largest = Arrays.stream(variances).max().orElse(0);
        DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(gained, NO_GAIN * largest);
        double[] difference = Arrays.stream(rates)
                .mapToDouble(rate -> after.parameter(rate) - before.parameter(rate))
                .toArray();
        boolean comparable = before.defect() == after.defect();
        return new EpochTest(
                HypothesisTest.between(after, before),
                new HypothesisTest(
                        comparable
                                ? DenseAlgebra.dot(difference, DenseAlgebra.times(inverse.matrix(), difference))
                                : Double.NaN,
                        comparable ? inverse.rank() : 0,
                        before.sumOfSquares(),
                        before.degreesOfFreedom()));
    }
}
