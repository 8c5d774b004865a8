package org.plumbline.model;

import java.util.BitSet;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.internal.solve.Inseparable;

/**
 * The least-squares solution of a {@link Model}. All covariances are at the prior scale: multiply by the
 * {@link #varianceFactor} for the posterior one. Errors are observed minus adjusted, so a reading that is too large has a
 * positive error. Undefined figures are NaN.
 *
 * <p>No matrix of the model's size is stored. Entries near the diagonal come from one selected inverse, on first use;
 * each method that ends in {@code Times} costs one solve. It is safe to share between threads. Clients do not implement
 * this interface.
 */
public interface Solution {
    /** The model that was solved. */
    Model model();

    /** The adjusted parameters: origin plus correction. */
    double[] parameters();

    /** One adjusted parameter. */
    double parameter(int index);

    /** The estimated error e of an observation. For a removed one it is observed minus predicted. */
    double error(int observation);

    /** The correlates k, one per equation. */
    double[] correlates();

    /** The weighted errors {@code g = B' k}, whose covariance is the {@link #testMatrix}. */
    double[] weightedErrors();

    /** The weighted sum of squared errors. */
    double sumOfSquares();

    /** The redundancy. */
    int degreesOfFreedom();

    /** The rank defect that the datum had to settle. */
    int defect();

    /** The parameters whose values depend on the datum. */
    BitSet datumDependent();

    /** The sum of squares per degree of freedom (M8). */
    default double varianceFactor() {
        return degreesOfFreedom() > 0 ? sumOfSquares() / degreesOfFreedom() : Double.NaN;
    }

    /** Tests whether the errors are as small as the covariance matrix says (M8). */
    default HypothesisTest globalTest() {
        return new HypothesisTest(sumOfSquares(), degreesOfFreedom(), 0, 0);
    }

    /** Tests whether linear functions of the parameters have the given values (M10). */
    default HypothesisTest test(SparseMatrix functions, double... values) {
        return HypothesisTest.between(model().withConstraints(functions, values).solve(), this);
    }

    /** An entry of Qx (M7). It costs a solve unless both parameters stand in one equation or small correlated block. */
    double covariance(int first, int second);

    /** The covariances among some parameters. */
    default double[][] covariance(int[] parameters) {
        double[][] block = new double[parameters.length][parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            for (int j = 0; j <= i; j++) {
                block[i][j] = covariance(parameters[i], parameters[j]);
                block[j][i] = block[i][j];
            }
        }
        return block;
    }

    /** The standard deviation of a parameter. */
    default double standardDeviation(int parameter) {
        return Math.sqrt(Math.max(0, covariance(parameter, parameter)));
    }

    /** Qx times a vector over the parameters. */
    double[] covarianceTimes(double[] function);

    /** The variance of an observation's estimated error (M7); for a removed one, zero. */
    double errorVariance(int observation);

    /** {@code B' M B} on the pattern of Q: the matrix behind every test. */
    SparseMatrix testMatrix();

    /** The whole of {@code B' M B} times a vector over the observations. */
    double[] testMatrixTimes(double[] errors);

    /** The adjustment factor Ra times a vector over the equations (M6). */
    double[] adjustmentFactorTimes(double[] misclosures);

    /** The diagonal of the adjustment factor (M6), whose sum is the redundancy. */
    double[] adjustmentFactorDiagonal();

    /** How far the given errors in the observations would move the parameters. */
    double[] influenceTimes(double[] errors);

    /** How far a unit error in each observation would move the given linear function of the parameters. */
    double[] sensitivityTimes(double[] function);

    /**
     * How far a unit error in an observation moves some parameters. It needs no solve if they stand in that
     * observation's equation and its correlated block is small.
     */
    double[] influence(int observation, int[] parameters);

    /** Whether the other observations check this one at all. A removed observation counts as checked. */
    boolean isControlled(int observation);

    /** The observation minus its prediction from all others (B1, R10), whatever its own weight factor. */
    double outlier(int observation);

    /** The variance of the {@link #outlier} estimate if the observation is sound. */
    double outlierVariance(int observation);

    /**
     * Finds the observations that no test can tell apart, such as levelling lines in series. It costs a few solves.
     *
     * @return for each observation the lowest index in its group, or -1 if it is in none
     */
    default int[] inseparableGroups() {
        return Inseparable.leaders(this);
    }

    /** The restricted log-likelihood, up to a term that does not depend on the components' values (V2). */
    double restrictedLogLikelihood();

    /** The solution of a copy of the model. It costs nothing if the copy only divides the same covariance matrix into other components. */
    Solution reusedFor(Model copy);

    /** An estimate of the relative rounding error of the variances. */
    double roundingError();
}
