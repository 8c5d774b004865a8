package org.plumbline.linalg;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;

/**
 * Vectors and small dense matrices, for the few unknowns of one point, one test or one set of components. A matrix is an
 * array of its rows. Decompositions cost the cube of the size, so never pass a matrix of a network's size.
 *
 * <p>Only {@link #addMultiple} changes an argument. Sizes that disagree give an {@link IllegalArgumentException}.
 */
public final class DenseAlgebra {
    /** Values that differ by less than this share are equal but for rounding, which must not decide between them. */
    private static final double TIE = 1e-9;

    private DenseAlgebra() {}

    /**
     * The decomposition of a symmetric matrix.
     *
     * @param values the eigenvalues, ascending
     * @param vectors the unit eigenvector of each
     */
    public record Eigen(double[] values, double[][] vectors) {}

    /**
     * The inverse of a symmetric matrix on the part of it that is not singular.
     *
     * @param matrix the inverse
     * @param rank the number of eigenvalues that were inverted
     */
    public record PseudoInverse(double[][] matrix, int rank) {}

    /** A vector of zeros with a one at an index. */
    public static double[] unit(int length, int index) {
        double[] unit = new double[length];
        unit[index] = 1;
        return unit;
    }

    /** The scalar product. */
    public static double dot(double[] left, double[] right) {
        requireLength(left.length, right);
        return Kernels.dot(left, right);
    }

    /** The left vector less the right one. */
    public static double[] difference(double[] left, double[] right) {
        requireLength(left.length, right);
        return Dense.difference(left, right);
    }

    /** Adds a multiple of a vector to the sum, in place. */
    public static void addMultiple(double[] sum, double factor, double[] vector) {
        requireLength(sum.length, vector);
        Kernels.subtractOne(sum, vector, -factor, 0, sum.length);
    }

    /** A matrix times a vector. */
    public static double[] times(double[][] matrix, double[] vector) {
        requireLengths(vector.length, matrix);
        return Dense.times(matrix, vector);
    }

    /** The left matrix times the transpose of the right one: all scalar products of their rows. */
    public static double[][] timesTransposed(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = times(right, left[i]);
        }
        return product;
    }

    /**
     * An orthonormal basis of what some vectors span, whose size is their rank.
     *
     * @param share a vector adds nothing if less than this share of its length lies outside the earlier ones
     */
    public static double[][] orthonormal(double[][] vectors, double share) {
        requireLengths(vectors.length == 0 ? 0 : vectors[0].length, vectors);
        return Dense.orthonormal(vectors, share);
    }

    /** The inverse of a square matrix; empty only for a pivot that is exactly zero, so judge its size yourself. */
    public static Optional<double[][]> inverse(double[][] square) {
        requireLengths(square.length, square);
        return Dense.inverse(square);
    }

    /**
     * Decomposes a matrix that is symmetric up to rounding.
     *
     * @throws ArithmeticException if an entry is not finite
     */
    public static Eigen eigen(double[][] symmetric) {
        requireLengths(symmetric.length, symmetric);
        return Dense.eigen(symmetric);
    }

    /**
     * Inverts a symmetric matrix on the eigenvalues whose size exceeds a floor.
     *
     * @throws ArithmeticException if an entry is not finite
     */
    public static PseudoInverse pseudoInverse(double[][] symmetric, double floor) {
        requireLengths(symmetric.length, symmetric);
        return Dense.pseudoInverse(symmetric, floor);
    }

    /** The index of the largest of so many values that is not NaN, or -1. Of values equal but for rounding, the first wins. */
    public static int indexOfLargest(int count, IntToDoubleFunction value) {
        double top = IntStream.range(0, count)
                .mapToDouble(value)
                .filter(one -> !Double.isNaN(one))
                .max()
                .orElse(Double.NaN);
        return IntStream.range(0, count)
                .filter(i -> value.applyAsDouble(i) == top || value.applyAsDouble(i) >= top - TIE * Math.abs(top))
                .findFirst()
                .orElse(-1);
    }

    private static void requireLengths(int length, double[][] vectors) {
        for (double[] vector : vectors) {
            requireLength(length, vector);
        }
    }

    private static void requireLength(int length, double[] vector) {
        if (vector.length != length) {
            throw new IllegalArgumentException(
                    "a vector has " + vector.length + " values, where " + length + " are needed");
        }
    }
}
