package org.plumbline.model;

/**
 * A quadratic form that is chi-square distributed if a hypothesis holds (M10). Undefined figures are NaN.
 *
 * @param form how much the hypothesis raises the weighted sum of squares
 * @param degreesOfFreedom how much it raises the redundancy; with zero there is nothing to test
 * @param referenceForm an independent sum of squares, which estimates the variance factor
 * @param referenceDegrees its degrees of freedom
 */
public record HypothesisTest(double form, int degreesOfFreedom, double referenceForm, int referenceDegrees) {
    /** Tests a solution with more constraints against one with fewer. */
    public static HypothesisTest between(Solution narrow, Solution wide) {
        return new HypothesisTest(
                Math.max(0, narrow.sumOfSquares() - wide.sumOfSquares()),
                narrow.degreesOfFreedom() - wide.degreesOfFreedom(),
                wide.sumOfSquares(),
                wide.degreesOfFreedom());
    }

    /** The upper tail if the variance factor is known to be 1. */
    public double pValue() {
        return degreesOfFreedom > 0 ? Distributions.chiSquareTail(form, degreesOfFreedom) : Double.NaN;
    }

    /** The F statistic, for an unknown variance factor. */
    public double fisherRatio() {
        return degreesOfFreedom > 0 && referenceDegrees > 0 && referenceForm > 0
                ? form / degreesOfFreedom / (referenceForm / referenceDegrees)
                : Double.NaN;
    }

    /** The upper tail if the variance factor is known, or else that of the F statistic. */
    public double pValue(boolean varianceFactorKnown) {
        if (varianceFactorKnown) {
            return pValue();
        }
        return Double.isNaN(fisherRatio())
                ? Double.NaN
                : Distributions.fisherTail(fisherRatio(), degreesOfFreedom, referenceDegrees);
    }
}
