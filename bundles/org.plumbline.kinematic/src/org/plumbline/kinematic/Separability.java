package org.plumbline.kinematic;

import java.util.Arrays;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Solution;

/**
 * Could gross errors in some observations, named in advance, explain the estimated rates (K9-K11)?
 *
 * @param influence how a unit error in each suspect (a column) shifts each rate (a row)
 * @param errors the suspects' errors, as estimated from the rates; positive for a reading that is too large
 * @param errorCovariance their covariance
 * @param motion the test of all the rates
 * @param gross the test of the errors
 * @param rest the test of the motion that the errors leave unexplained
 */
public record Separability(
        double[][] influence,
        double[] errors,
        double[][] errorCovariance,
        HypothesisTest motion,
        HypothesisTest gross,
        HypothesisTest rest) {

    /** The normals of the suspects' effects are scaled to about 1, so an eigenvalue below this is rounding. */
    private static final double NO_EFFECT = 1e-10;

    /** What explains the data. */
    public enum Decision {
        /** Nothing needs explaining. */
        NONE,
        /** The suspects. */
        GROSS_ERROR,
        /** Motion. */
        DEFORMATION
    }

    /**
     * Compares the solution with free rates to the static one.
     *
     * @throws AdjustmentException with the code {@code not-testable} if the suspects do not act on the rates, or are too many
     */
    public static Separability of(Solution free, int[] rates, int[] suspects) {
        Solution still = Rates.holding(free.model(), rates).solve();
        HypothesisTest motion = HypothesisTest.between(still, free);
        int count = suspects.length;
        double[] deviations = Arrays.stream(suspects)
                .mapToDouble(i -> Math.sqrt(free.model().covariance().get(i, i)))
                .toArray();
        double[][] normals = new double[count][count];
        double[][] influence = new double[rates.length][count];
        for (int j = 0; j < count; j++) {
            double[] unit = DenseAlgebra.unit(free.model().observationCount(), suspects[j]);
            double[] column = DenseAlgebra.difference(still.testMatrixTimes(unit), free.testMatrixTimes(unit));
            double[] shift = free.influenceTimes(unit);
            for (int i = 0; i < count; i++) {
                normals[i][j] = column[suspects[i]] * deviations[i] * deviations[j];
            }
            for (int i = 0; i < rates.length; i++) {
                influence[i][j] = shift[rates[i]];
            }
        }
        DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(normals, NO_EFFECT);
        if (motion.degreesOfFreedom() <= count || inverse.rank() < count) {
            throw KinematicMessages.SUSPECTS_NOT_TESTABLE.refusal();
        }
        double[][] covariance = inverse.matrix();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                covariance[i][j] *= deviations[i] * deviations[j];
            }
        }
        double[] gap = DenseAlgebra.difference(still.weightedErrors(), free.weightedErrors());
        double[] evidence = Arrays.stream(suspects).mapToDouble(i -> gap[i]).toArray();
        double[] errors = DenseAlgebra.times(covariance, evidence);
        double form = DenseAlgebra.dot(errors, evidence);
        return new Separability(
                influence,
                errors,
                covariance,
                motion,
                new HypothesisTest(form, count, free.sumOfSquares(), free.degreesOfFreedom()),
                new HypothesisTest(
                        motion.form() - form,
                        motion.degreesOfFreedom() - count,
                        free.sumOfSquares(),
                        free.degreesOfFreedom()));
    }

    /** The paper's test of the errors, whose F statistic is relative to the unexplained motion. */
    public HypothesisTest grossAsPublished() {
        return new HypothesisTest(gross.form(), gross.degreesOfFreedom(), rest.form(), rest.degreesOfFreedom());
    }

    /** A gross error only if the suspects are significant and leave no significant motion. */
    public Decision decision(double significance, boolean varianceFactorKnown) {
        boolean suspicious = gross.pValue(varianceFactorKnown) < significance;
        if (suspicious && rest.pValue(varianceFactorKnown) >= significance) {
            return Decision.GROSS_ERROR;
        }
        return suspicious || motion.pValue(varianceFactorKnown) < significance ? Decision.DEFORMATION : Decision.NONE;
    }

    /** The paper's rule, for comparison: the larger statistic wins. With a known variance factor that is always the motion. */
    public Decision decisionAsPublished(double significance, boolean varianceFactorKnown) {
        boolean moved = motion.pValue(varianceFactorKnown) < significance;
        boolean larger = varianceFactorKnown
                ? gross.form() > motion.form()
                : grossAsPublished().fisherRatio() > motion.fisherRatio();
        if (grossAsPublished().pValue(varianceFactorKnown) < significance && (!moved || larger)) {
            return Decision.GROSS_ERROR;
        }
        return moved ? Decision.DEFORMATION : Decision.NONE;
    }
}
