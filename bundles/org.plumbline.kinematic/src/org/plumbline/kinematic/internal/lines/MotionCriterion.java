package org.plumbline.kinematic.internal.lines;

import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Solution;

/**
 * How rates are tested.
 *
 * @param known whether the variance factor is taken as 1
 * @param referenceForm a sum of squares that no motion has raised, which estimates the variance factor
 */
public record MotionCriterion(boolean known, double significance, double referenceForm, int referenceDegrees) {
    public HypothesisTest of(double form, int degrees) {
        return new HypothesisTest(form, degrees, referenceForm, referenceDegrees);
    }

    public HypothesisTest between(Solution narrow, Solution wide) {
        HypothesisTest test = HypothesisTest.between(narrow, wide);
        return of(test.form(), test.degreesOfFreedom());
    }

    double pValue(SoftRateConstraints.Estimate estimate) {
        return of(estimate.form(), estimate.rank()).pValue(known);
    }

    /** The factor on prior standard deviations. */
    public double scale() {
        return known ? 1 : Math.sqrt(referenceForm / referenceDegrees);
    }

    /** The factor that turns a standard ellipse at the prior scale into a confidence ellipse. */
    double ellipseScale() {
        return scale() * Math.sqrt(Noise.limit(significance, 2, known ? Double.POSITIVE_INFINITY : referenceDegrees));
    }
}
