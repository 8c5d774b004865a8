package org.plumbline.model.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Distributions;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;

/** The figures and the verdict that every adjustment reports (M8). */
public final class AdjustmentSummary {

    private AdjustmentSummary() {}

    /**
     * Starts the findings of an adjustment.
     *
     * @param prior the a priori reference deviation
     * @param posterior whether reported deviations are scaled by the estimated one
     */
    public static Findings.Builder of(
            Solution solution, boolean measured, double prior, boolean posterior, double confidence, Context context) {
        Optional<HypothesisTest> weights = context instanceof WeightSource source
                ? source.weightTest()
                        .filter(test -> test.form() > 0
                                && test.degreesOfFreedom() > 0
                                && test.degreesOfFreedom() < solution.degreesOfFreedom())
                : Optional.empty();
        Model model = solution.model();
        int used = (int) IntStream.range(0, model.observationCount())
                .filter(i -> !model.isRemoved(i))
                .count();
        int degrees = solution.degreesOfFreedom();
        boolean testable = measured && degrees > 0;
        double ratio = testable ? Math.sqrt(solution.varianceFactor()) : Double.NaN;
        double lower = testable ? ratioLimit((1 + confidence) / 2, degrees, weights) : Double.NaN;
        double upper = testable ? ratioLimit((1 - confidence) / 2, degrees, weights) : Double.NaN;
        FitVerdict fit = new FitVerdict(ratio, lower, upper, confidence);
        Findings.Builder findings = Findings.builder();
        if (!measured) {
            findings.state(false, "This is a plan: precision follows from the stated deviations alone.");
        } else if (!testable) {
            findings.state(
                    true, "There is no redundancy, so nothing checks the observations; deviations are a priori.");
        } else {
            findings.state(fit.plain().alarming(), fit.plain().text()).detail(fit);
        }
        if (ratio > upper) {
            findings.raise("misfit");
        }
        return findings.figure("observations", "Observations used", Quantity.COUNT, used)
                .figure(
                        "unknowns",
                        "Unknowns",
                        Quantity.COUNT,
                        model.parameterCount() - model.held().cardinality())
                .figure("defect", "Datum defect", Quantity.COUNT, solution.defect())
                .figure("degreesOfFreedom", "Degrees of freedom", Quantity.COUNT, degrees)
                .figure(
                        "sumOfSquares",
                        "Weighted sum of squares",
                        Quantity.NUMBER,
                        measured ? prior * prior * solution.sumOfSquares() : Double.NaN)
                .figure("sigma0Apriori", "Sigma0 a priori", Quantity.NUMBER, prior)
                .figure("sigma0Aposteriori", "Sigma0 a posteriori", Quantity.NUMBER, prior * ratio)
                .figure("sigmaUsed", "Deviations are", posterior && testable ? "aposteriori" : "apriori")
                .figure("confidence", "Confidence level", Quantity.PROBABILITY, confidence)
                .figure("ratioLower", "Least passing ratio of sigma0", Quantity.NUMBER, lower)
                .figure("ratioUpper", "Largest passing ratio of sigma0", Quantity.NUMBER, upper)
                .figure(
                        "pValue",
                        "Global test, upper tail",
                        Quantity.PROBABILITY,
                        testable ? pValue(solution, weights) : Double.NaN)
                .figure("globalTest", "Global test", !testable ? "" : fit.passes() ? "passed" : "failed");
    }

    /** Estimated weights are uncertain too. So only the misfit beyond that of their own model is tested, and against that one. */
    private static double ratioLimit(double tail, int degrees, Optional<HypothesisTest> weights) {
        double form = weights.map(test -> {
                    int more = degrees - test.degreesOfFreedom();
                    return test.form()
                            * (1
                                    + Distributions.fisherLimit(tail, more, test.degreesOfFreedom())
                                            * more
                                            / test.degreesOfFreedom());
                })
                .orElseGet(() -> Distributions.chiSquareLimit(tail, degrees));
        return Math.sqrt(form / degrees);
    }

    private static double pValue(Solution solution, Optional<HypothesisTest> weights) {
        return weights.map(test -> new HypothesisTest(
                                Math.max(0, solution.sumOfSquares() - test.form()),
                                solution.degreesOfFreedom() - test.degreesOfFreedom(),
                                test.form(),
                                test.degreesOfFreedom())
                        .pValue(false))
                .orElseGet(() -> solution.globalTest().pValue());
    }
}
