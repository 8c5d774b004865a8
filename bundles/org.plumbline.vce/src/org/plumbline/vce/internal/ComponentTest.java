package org.plumbline.vce.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Distributions;
import org.plumbline.model.Solution;
import org.plumbline.vce.MissingComponent;

/** The w-test for a missing component, and its saddlepoint p-value (V5). */
public final class ComponentTest {
    /** The eigenvalues are dense work. Beyond this, they are those of the tested observations alone. */
    private static final int LARGEST_DENSE = 300;

    /** If less than this share of the tested component is left beside the model's own, the rest is rounding. */
    private static final double ABSORBED = 1e-10;

    /** The same where the traces come from differences, which are good to a few digits only. */
    private static final double ABSORBED_ROUGHLY = 1e-3;

    /** The saddlepoint formula is singular at the mean, and a statistic so close to it has a p-value of nearly 1. */
    private static final double NEAR_MEAN = 0.01;

    /** With no larger eigenvalue, the cumulant function has no pole on this side. */
    private static final double NO_POLE = 1e-10;

    /** The search for the saddlepoint ends this share before the pole. */
    private static final double SHORT_OF_POLE = 1e-12;

    /** Without a pole it ends here, where the tail has long been zero. */
    private static final double FAR_OUT = 1e9;

    /** Enough to narrow either range to the precision of a double. */
    private static final int HALVINGS = 100;

    private final Solution solution;
    private final SparseMatrix cofactors;
    private final List<Component> components;

    public ComponentTest(Solution solution, SparseMatrix cofactors) {
        this.solution = solution;
        this.cofactors = cofactors;
        components = solution.model().components();
    }

    public MissingComponent run() {
        Moments moments = new Moments(solution, new CofactorTerms(components));
        int count = components.size();
        double[] withTested = moments.productsWith(
                cofactors,
                new CofactorTerms(Stream.concat(components.stream(), Stream.of(new Component("tested", cofactors, 0)))
                        .toList()));
        double[] products = Arrays.copyOf(withTested, count);
        double own = withTested[count];
        double[] shares = DenseAlgebra.times(
                ComponentValues.freeInverse(moments.normalMatrix(), ComponentValues.fixed(components)), products);
        double variance = own - DenseAlgebra.dot(shares, products);
        if (!(variance > (moments.isExact() ? ABSORBED : ABSORBED_ROUGHLY) * own) || own <= 0) {
            throw VceMessages.NOT_TESTABLE.refusal();
        }
        double[] weightedErrors = solution.weightedErrors();
        // tr(M T) = tr(M T M Q), and Q is the sum of the components.
        double excess = DenseAlgebra.dot(weightedErrors, cofactors.times(weightedErrors))
                - DenseAlgebra.dot(ComponentValues.of(components), products)
                - DenseAlgebra.dot(shares, DenseAlgebra.difference(moments.forms(), moments.traces()));
        double statistic = excess / Math.sqrt(2 * variance);
        double size = Math.abs(statistic);
        double[] spectrum = spectrum(shares);
        double tails = spectrum.length == 0
                ? 2 * Distributions.normalTail(size)
                : tail(spectrum, size)
                        + tail(Arrays.stream(spectrum).map(value -> -value).toArray(), size);
        return new MissingComponent(statistic, size < NEAR_MEAN ? 1 : Math.min(1, tails));
    }

    /** The eigenvalues of M D, scaled to a variance of 1; none if so many observations are tested that the sum is normal. */
    private double[] spectrum(double[] shares) {
        int count = cofactors.rowCount();
        int[] chosen = IntStream.range(0, count)
                .filter(i -> count <= LARGEST_DENSE || cofactors.end(i) > cofactors.start(i))
                .toArray();
        if (chosen.length > LARGEST_DENSE) {
            return new double[0];
        }
        double[] deviations = Arrays.stream(chosen)
                .mapToDouble(i -> Math.sqrt(solution.model().covariance().get(i, i)))
                .toArray();
        double[][] test = new double[chosen.length][chosen.length];
        double[][] direction = new double[chosen.length][chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            double[] column = solution.testMatrixTimes(DenseAlgebra.unit(count, chosen[i]));
            for (int j = 0; j < chosen.length; j++) {
                double entry = cofactors.get(chosen[i], chosen[j]);
                for (int k = 0; count <= LARGEST_DENSE && k < shares.length; k++) {
                    entry -= shares[k] * components.get(k).cofactors().get(chosen[i], chosen[j]);
                }
                test[i][j] = column[chosen[j]] * deviations[i] * deviations[j];
                direction[i][j] = entry / (deviations[i] * deviations[j]);
            }
        }
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(test);
        double[][] root = IntStream.range(0, chosen.length)
                .mapToObj(k -> Arrays.stream(eigen.vectors()[k])
                        .map(value -> value * Math.sqrt(Math.max(0, eigen.values()[k])))
                        .toArray())
                .toArray(double[][]::new);
        double[] values = DenseAlgebra.eigen(
                        DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(root, direction), root))
                .values();
        double deviation = Math.sqrt(2 * DenseAlgebra.dot(values, values));
        return Arrays.stream(values).map(value -> value / deviation).toArray();
    }

    /** The chance that a weighted sum of centred chi-square variables exceeds a value, by Lugannani and Rice. */
    private static double tail(double[] weights, double value) {
        DoubleUnaryOperator slope = at -> Arrays.stream(weights)
                .map(weight -> weight / (1 - 2 * at * weight) - weight)
                .sum();
        double largest = Arrays.stream(weights).max().orElse(0);
        double high = largest > NO_POLE ? (1 - SHORT_OF_POLE) / (2 * largest) : FAR_OUT;
        if (slope.applyAsDouble(high) <= value) {
            return 0;
        }
        double low = 0;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (slope.applyAsDouble(middle) > value) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double saddle = low;
        double root = Math.sqrt(2
                * (saddle * value
                        + Arrays.stream(weights)
                                .map(weight -> Math.log1p(-2 * saddle * weight) / 2 + saddle * weight)
                                .sum()));
        double curvature = saddle
                * Math.sqrt(2
                        * Arrays.stream(weights)
                                .map(weight -> Math.pow(weight / (1 - 2 * saddle * weight), 2))
                                .sum());
        return Distributions.normalTail(root)
                + Math.exp(-root * root / 2) / Math.sqrt(2 * Math.PI) * (1 / curvature - 1 / root);
    }
}
