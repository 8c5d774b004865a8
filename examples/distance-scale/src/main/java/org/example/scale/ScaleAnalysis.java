package org.example.scale;

import java.util.BitSet;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.text.Words;
import org.plumbline.network.equation.Correction;

/** Adds the scale where the network determines it, and states it. */
final class ScaleAnalysis implements Analysis {
    /** Surveyors state a scale in these. */
    private static final double PARTS_PER_MILLION = 1e6;

    /** A distance meter's scale is known better than this, so a weaker estimate would only spoil the coordinates. */
    private static final double LARGEST_DEVIATION = 10e-6;

    /** The limit of a normal variable at the usual two-sided level of 5%. */
    private static final double SIGNIFICANT = 1.96;

    private final Context context;

    /** The index of the scale; negative while there is none. */
    private int scale = -1;

    ScaleAnalysis(Context context) {
        this.context = context;
    }

    @Override
    public Problem correct(Problem problem) {
        Problem corrected = Correction.addTo(problem, (network, parameters) -> {
            scale = parameters.add("", "scale", Quantity.NUMBER).index(0);
            return new DistanceScale(scale);
        });
        // The pipeline would refuse a parameter that nothing determines. This plug-in stands aside instead.
        BitSet everything = new BitSet();
        everything.set(0, corrected.model().parameterCount());
        Solution trial = corrected.model().withDatum(everything).solve();
        if (trial.datumDependent().get(scale) || trial.standardDeviation(scale) > LARGEST_DEVIATION) {
            scale = -1;
            return problem;
        }
        return corrected;
    }

    @Override
    public Findings assess(Solution solution) {
        if (scale < 0) {
            context.report(ScaleMessages.UNDETERMINED.with());
            return Findings.builder()
                    .state(true, "The scale of the distances was not estimated.")
                    .build();
        }
        double value = PARTS_PER_MILLION * solution.parameter(scale);
        double deviation =
                PARTS_PER_MILLION * context.catalogue().deviationScale(solution) * solution.standardDeviation(scale);
        boolean significant = Math.abs(value) > SIGNIFICANT * deviation;
        String finding = significant
                ? "The distances read too " + (value < 0 ? "short" : "long")
                : "The distances read true to scale, as far as can be told";
        return Findings.builder()
                .state(
                        significant,
                        finding + ": " + Words.fixed(value, 1) + " ppm, with a standard deviation of "
                                + Words.fixed(deviation, 1) + " ppm.")
                .figure("ppm", "Scale in ppm", Quantity.NUMBER, value)
                .figure("stdevPpm", "Its standard deviation in ppm", Quantity.NUMBER, deviation)
                .build();
    }
}
