package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The noise of a series or of a pool. It is averaged over all that the data allow (N4), since a walk that is too weak to be detected can
 * still rule a rate's deviation.
 *
 * @param quietest no likely model has less of any kind of noise
 * @param independent the white noise that would stand for all of it
 * @param gain twice the logarithm of how much likelier the best model is than that
 * @param redundancy the degrees of freedom of a test of a step
 * @param degrees those of a test of each column's amount, which are fewer the less its variance is known
 */
public record NoiseEstimate(
        NoiseModel model,
        NoiseModel quietest,
        NoiseModel independent,
        double gain,
        double redundancy,
        double[] degrees) {
    /** Independent epochs reach this gain in about 3% of all series (N3). */
    public static final double SIGNIFICANT_GAIN = 5;

    /** With less redundancy, the mean of a variance would be unbounded or next to it. */
    private static final int LEAST_REDUNDANCY = 5;

    /** The variance of a variance exists from so many degrees of freedom on. */
    private static final int LEAST_DEGREES = 4;

    /** A factor on the stated variances below this comes from data without noise. */
    private static final double NOISELESS = 1e-8;

    /** The stated variances, if the data say nothing of them. */
    public static NoiseEstimate of(NoiseGrid grid) {
        Likelihood likelihood = grid.likelihood;
        if (isMute(grid)) {
            return stated(likelihood.stated, Double.POSITIVE_INFINITY);
        }
        Likelihood.Node independent = grid.independent();
        List<NoiseGrid.Weighted> nodes = grid.average();
        double[] degrees = new double[independent.variances().length];
        Arrays.setAll(degrees, k -> {
            double mean = mean(nodes, node -> node.variances()[k]);
            double spread = mean(nodes, node -> Math.pow(node.variances()[k] - mean, 2));
            return spread > 0
                    ? Math.min(likelihood.redundancy, LEAST_DEGREES + 2 * mean * mean / spread)
                    : likelihood.redundancy;
        });
        return new NoiseEstimate(
                likelihood.stated.with(
                        mean(nodes, node -> node.model().white()),
                        mean(nodes, node -> node.model().flicker()),
                        mean(nodes, node -> node.model().walk())),
                grid.quietest(),
                independent.model(),
                2 * (grid.likeliest().logLikelihood() - independent.logLikelihood()),
                likelihood.redundancy,
                degrees);
    }

    /** A likely model alone, which costs less, and serves to find the steps that are plain under any noise. */
    public static NoiseEstimate rough(NoiseGrid grid) {
        return isMute(grid) ? of(grid) : stated(grid.roughlyLikeliest().model(), grid.likelihood.redundancy);
    }

    private static boolean isMute(NoiseGrid grid) {
        return grid.likelihood.redundancy < LEAST_REDUNDANCY
                || !(grid.independent().model().white() > NOISELESS);
    }

    /** The stated variances of a series, whose scale is known with some degrees of freedom. */
    public static NoiseEstimate stated(AxisSeries series, double redundancy) {
        return stated(new NoiseModel(1, 0, 0, series.span(), series.span()), redundancy);
    }

    private static NoiseEstimate stated(NoiseModel model, double redundancy) {
        return new NoiseEstimate(model, model, model, 0, redundancy, new double[0]);
    }

    private static double mean(List<NoiseGrid.Weighted> nodes, ToDoubleFunction<Likelihood.Node> value) {
        return nodes.stream()
                .mapToDouble(one -> one.weight() * value.applyAsDouble(one.node()))
                .sum();
    }

    public boolean isSignificant() {
        return gain >= SIGNIFICANT_GAIN;
    }

    /** Those of a test of one column's amount. */
    public double degreesOf(int column) {
        return column < degrees.length ? degrees[column] : redundancy;
    }

    /** The same with another model in force. */
    public NoiseEstimate taking(NoiseModel other) {
        return new NoiseEstimate(other, quietest, independent, gain, redundancy, degrees);
    }

    /**
     * That of a direction between plan and height, where this is the plan's. Their white noises cancel there, so neither tells what is
     * left, and the largest factor stands for it.
     *
     * @param rise the sine of the direction's slope
     * @param white the factor on the stated variances that such directions have shown themselves, or zero
     */
    public NoiseEstimate tilted(NoiseEstimate height, double rise, double white) {
        double share = rise * rise;
        BinaryOperator<NoiseModel> mixed = (plan, up) -> (plan.flicker() > 0 ? plan : up)
                .with(
                        Math.max(white, Math.max(plan.white(), up.white())),
                        (1 - share) * plan.flicker() + share * up.flicker(),
                        (1 - share) * plan.walk() + share * up.walk());
        return new NoiseEstimate(
                mixed.apply(model, height.model),
                mixed.apply(quietest, height.quietest),
                mixed.apply(independent, height.independent),
                Math.max(gain, height.gain),
                Math.min(redundancy, height.redundancy),
                IntStream.range(0, Math.max(degrees.length, height.degrees.length))
                        .mapToDouble(k -> Math.min(degreesOf(k), height.degreesOf(k)))
                        .toArray());
    }

    /** With the epochs taken as independent. */
    public NoiseEstimate asWhite() {
        return new NoiseEstimate(independent, independent, independent, gain, redundancy, new double[0]);
    }
}
