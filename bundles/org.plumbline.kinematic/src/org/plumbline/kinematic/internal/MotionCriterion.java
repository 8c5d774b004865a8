package org.plumbline.kinematic.internal;

import org.plumbline.model.Distributions;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Solution;

/**
 * How motion is tested.
 *
 * @param free the solution with every rate free, whose variance factor no linear motion can inflate
 * @param known whether the variance factor is taken as 1
 */
record MotionCriterion(Solution free, boolean known, double significance) {
    HypothesisTest of(double form, int degrees) {
        return new HypothesisTest(form, degrees, free.sumOfSquares(), free.degreesOfFreedom());
    }

    double pValue(SoftRateConstraints.Estimate estimate) {
        return of(estimate.form(), estimate.rank()).pValue(known);
    }

    /** The factor on prior standard deviations. */
    double scale() {
        return known ? 1 : Math.sqrt(free.varianceFactor());
    }

    /** The factor that turns a standard ellipse at the prior scale into a confidence ellipse. */
    double ellipseScale() {
        return scale()
                * Math.sqrt(
                        known
                                ? Distributions.chiSquareLimit(significance, 2)
                                : 2 * Distributions.fisherLimit(significance, 2, free.degreesOfFreedom()));
    }
}
