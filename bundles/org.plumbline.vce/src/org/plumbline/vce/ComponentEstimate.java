package org.plumbline.vce;

import java.util.BitSet;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Progress;
import org.plumbline.vce.internal.Estimation;

/** Estimated values of a model's components, in the order of the model and in the unit of their priors. Clients do not implement it. */
public interface ComponentEstimate {
    /**
     * Estimates the components that are not fixed, until the iteration has settled.
     *
     * @throws AdjustmentException with the code {@code components-not-estimable} or {@code not-positive-definite}
     */
    static ComponentEstimate of(Model model, Method method) {
        return of(model, method, 0);
    }

    /** The same with at most so many steps; zero means the method's own limit. */
    static ComponentEstimate of(Model model, Method method, int steps) {
        return new Estimation(model.components(), method, steps, Progress.NONE).from(model.solve());
    }

    /** The values. One step can give a negative variance. */
    double[] values();

    /** Their covariance for normal errors (V3), with zeros for fixed ones. It takes the estimates as true where they are admissible. */
    default double[][] covariance() {
        return covariance(values());
    }

    /** Their covariance if the components truly have the given values; this matters only to the one-step methods. */
    double[][] covariance(double[] truth);

    /** The normal matrix of V1, at the weights used last. */
    double[][] normalMatrix();

    /** The right side of V1, at the weights used last. */
    double[] rightSide();

    /** The residual quadratic form of the fit (V4). It is no test statistic. */
    double residualForm();

    /** The solution with the weights used last, which for an iterated method are the estimated ones. */
    Solution solution();

    /** Whether the iteration settled. */
    boolean converged();

    /** The number of steps taken. */
    int steps();

    /** The variances that ended at or below their lower bound, a millionth of their prior. */
    BitSet atBoundary();
}
