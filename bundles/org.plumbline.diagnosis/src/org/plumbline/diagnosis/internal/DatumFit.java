package org.plumbline.diagnosis.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;

/** The motion of a whole network that brings some of its coordinates onto their given values, each weighted alone. */
final class DatumFit {
    /** Of the largest, the least eigenvalue that is no rounding. */
    private static final double SINGULAR = 1e-12;

    /** Of a coordinate's variance. An offset with less is taken up by the motion. */
    private static final double UNCHECKED = 1e-6;

    final double sumOfSquares;
    final int degrees;
    final int rank;
    private final Offsets offsets;
    private final double[][] motions;
    private final double[] amounts;
    private final double[][] cofactors;

    /** For each parameter, its adjusted less its given value, and the variance of that. */
    record Offsets(IntToDoubleFunction values, IntToDoubleFunction variances) {}

    DatumFit(Offsets offsets, double[][] motions, int[] parameters) {
        this.offsets = offsets;
        this.motions = motions;
        double[][] normals = new double[motions.length][motions.length];
        double[] load = new double[motions.length];
        for (int parameter : parameters) {
            double[] row = motionsOf(parameter);
            double weight = 1 / variance(parameter);
            IntStream.range(0, row.length).forEach(k -> DenseAlgebra.addMultiple(normals[k], weight * row[k], row));
            DenseAlgebra.addMultiple(load, weight * offsets.values.applyAsDouble(parameter), row);
        }
        DenseAlgebra.PseudoInverse inverse = motions.length == 0
                ? new DenseAlgebra.PseudoInverse(normals, 0)
                : DenseAlgebra.pseudoInverse(
                        normals,
                        SINGULAR
                                * IntStream.range(0, load.length)
                                        .mapToDouble(k -> normals[k][k])
                                        .max()
                                        .orElseThrow());
        cofactors = inverse.matrix();
        amounts = DenseAlgebra.times(cofactors, load);
        rank = inverse.rank();
        degrees = parameters.length - rank;
        sumOfSquares = squares(parameters);
    }

    private double[] motionsOf(int parameter) {
        return Arrays.stream(motions).mapToDouble(motion -> motion[parameter]).toArray();
    }

    double variance(int parameter) {
        return offsets.variances.applyAsDouble(parameter);
    }

    /** Never below 1. */
    double varianceFactor() {
        return Math.max(1, sumOfSquares / degrees);
    }

    /** How far the motion moves a parameter. */
    double shift(int parameter) {
        return DenseAlgebra.dot(amounts, motionsOf(parameter));
    }

    /** What the motion leaves of its offset. */
    double rest(int parameter) {
        return offsets.values.applyAsDouble(parameter) - shift(parameter);
    }

    double squares(int[] parameters) {
        return Arrays.stream(parameters)
                .mapToDouble(i -> Math.pow(rest(i), 2) / variance(i))
                .sum();
    }

    double amount(int motion) {
        return amounts[motion];
    }

    double deviation(int motion) {
        return Math.sqrt(varianceFactor() * cofactors[motion][motion]);
    }

    /** The covariance of what is left of some offsets, which have taken part in the fit or have not. */
    double[][] covariance(int[] parameters, boolean fitted) {
        double[][] rows = Arrays.stream(parameters).mapToObj(this::motionsOf).toArray(double[][]::new);
        double[][] block = DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(rows, cofactors), rows);
        for (int k = 0; k < block.length; k++) {
            for (int j = 0; j < block.length; j++) {
                block[k][j] = (fitted ? -1 : 1) * block[k][j] + (j == k ? variance(parameters[k]) : 0);
            }
        }
        return block;
    }

    /** What those offsets add to the sum of squares. */
    double form(int[] parameters, boolean fitted) {
        double[] rests = Arrays.stream(parameters).mapToDouble(this::rest).toArray();
        return DenseAlgebra.dot(
                rests,
                DenseAlgebra.times(
                        DenseAlgebra.pseudoInverse(covariance(parameters, fitted), UNCHECKED * variance(parameters[0]))
                                .matrix(),
                        rests));
    }
}
