package org.plumbline.diagnosis.internal.closure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Distributions;

/**
 * A misclosure with its test against the stated deviations.
 *
 * @param size the length of its parts
 * @param deviation the root of the sum of their variances
 * @param pValue the chance of one as large without a gross error
 */
record Misclosure(double size, double deviation, double pValue) {
    static final Misclosure NONE = new Misclosure(Double.NaN, Double.NaN, Double.NaN);

    /** Of the sum of the variances. A direction with less is one in which the parts cannot err. */
    private static final double SINGULAR = 1e-12;

    static Misclosure of(List<Sum> parts, Readings readings) {
        double[] values = parts.stream().mapToDouble(Sum::value).toArray();
        double[][] covariance = parts.stream()
                .map(one -> parts.stream()
                        .mapToDouble(other -> readings.covariance(one, other))
                        .toArray())
                .toArray(double[][]::new);
        double variance = IntStream.range(0, values.length)
                .mapToDouble(i -> covariance[i][i])
                .sum();
        if (!(variance > 0) || !Arrays.stream(values).allMatch(Double::isFinite)) {
            return NONE;
        }
        DenseAlgebra.PseudoInverse weights = values.length == 1
                ? new DenseAlgebra.PseudoInverse(new double[][] {{1 / variance}}, 1)
                : DenseAlgebra.pseudoInverse(covariance, SINGULAR * variance);
        return new Misclosure(
                Math.sqrt(DenseAlgebra.dot(values, values)),
                Math.sqrt(variance),
                Distributions.chiSquareTail(
                        DenseAlgebra.dot(values, DenseAlgebra.times(weights.matrix(), values)), weights.rank()));
    }
}
