package org.plumbline.vce;

import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Distributions;
import org.plumbline.model.Solution;
import org.plumbline.vce.internal.ComponentTest;

/**
 * The w-test for a component that the model lacks (V5).
 *
 * @param statistic has mean 0 and variance 1 if nothing is missing, but is not normal
 * @param pValue two-sided, by the saddlepoint approximation
 */
public record MissingComponent(double statistic, double pValue) {
    /**
     * Tests for a component with the given symmetric cofactors.
     *
     * @throws AdjustmentException with the code {@code not-testable} if the model already covers it
     */
    public static MissingComponent test(Solution solution, SparseMatrix cofactors) {
        return new ComponentTest(solution, cofactors).run();
    }

    /** Tests for one covariance that all the given pairs of observations share. */
    public static MissingComponent test(Solution solution, int[][] pairs) {
        int count = solution.model().observationCount();
        SparseMatrix.Builder cofactors = SparseMatrix.builder(count, count);
        for (int[] pair : pairs) {
            cofactors.add(pair[0], pair[1], 1);
            if (pair[0] != pair[1]) {
                cofactors.add(pair[1], pair[0], 1);
            }
        }
        return test(solution, cofactors.build());
    }

    /** The p-value if the statistic were normal, which is too small in the tails. */
    public double normalPValue() {
        return 2 * Distributions.normalTail(Math.abs(statistic));
    }
}
