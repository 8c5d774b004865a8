package org.plumbline.kinematic.internal.course;

import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.linalg.DenseAlgebra;

/**
 * Where one epoch puts a point (D2). An epoch may see the point in some directions only, so it has a weight and not a covariance.
 *
 * @param value in metres from some base; in a direction without weight it means nothing
 * @param rank the number of directions in which it has weight
 * @param ties how much each of some independent unit errors in the stable points' positions would shift it
 */
public record Place(double time, double[] value, double[][] weight, int rank, double[][] ties) {
    /** A weight below this share of the largest is rounding, or the faint hold that a changed geometry gives. */
    public static final double NO_WEIGHT = 1e-8;

    private static final double[][] NO_TIES = {};

    public static Place of(double time, double[] value, double[][] weight, int rank) {
        return new Place(time, value, weight, rank, NO_TIES);
    }

    public boolean isComplete() {
        return rank == value.length;
    }

    /** The covariance, as far as there is one. */
    public GeneralInverse covariance() {
        return GeneralInverse.of(weight, isComplete() ? 0 : NO_WEIGHT * GeneralInverse.largestDiagonal(weight));
    }

    public Place withTies(double[][] others) {
        return new Place(time, value, weight, rank, others);
    }

    /** With its covariance times a factor. */
    public Place scaled(double factor) {
        return factor == 1
                ? this
                : new Place(time, value, times(weight, 1 / factor), rank, times(ties, Math.sqrt(factor)));
    }

    private static double[][] times(double[][] matrix, double factor) {
        double[][] product = new double[matrix.length][];
        for (int i = 0; i < product.length; i++) {
            product[i] = new double[matrix[i].length];
            DenseAlgebra.addMultiple(product[i], factor, matrix[i]);
        }
        return product;
    }

    /** With further independent errors, each given as the shift that one standard deviation of it causes. */
    public Place blurred(double[][] errors) {
        return blurred(errors, 1);
    }

    /** The same with each error times a factor. */
    public Place blurred(double[][] errors, double factor) {
        double[][] lowered = times(weight, 1);
        for (double[] error : errors) {
            double[] pull = DenseAlgebra.times(lowered, error);
            double share = factor * factor / (1 + factor * factor * DenseAlgebra.dot(error, pull));
            for (int i = 0; i < lowered.length; i++) {
                DenseAlgebra.addMultiple(lowered[i], -share * pull[i], pull);
            }
        }
        return new Place(time, value, lowered, rank, ties);
    }

    /** Independent errors whose sum has its covariance. It must be complete. */
    public double[][] errors() {
        return roots(covariance().matrix());
    }

    /** The rows of a Cholesky factor's transpose, of a definite matrix. */
    static double[][] roots(double[][] covariance) {
        double[][] rest = times(covariance, 1);
        double[][] roots = new double[rest.length][rest.length];
        for (int k = 0; k < rest.length; k++) {
            DenseAlgebra.addMultiple(roots[k], 1 / Math.sqrt(rest[k][k]), rest[k]);
            for (int i = k; i < rest.length; i++) {
                DenseAlgebra.addMultiple(rest[i], -roots[k][i], roots[k]);
            }
        }
        return roots;
    }

    /** The weighted square of a departure from it. */
    public double form(double[] departure) {
        return DenseAlgebra.dot(departure, DenseAlgebra.times(weight, departure));
    }
}
