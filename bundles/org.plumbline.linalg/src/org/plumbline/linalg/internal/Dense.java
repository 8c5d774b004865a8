package org.plumbline.linalg.internal;

import cern.colt.matrix.DoubleFactory2D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import cern.colt.matrix.linalg.EigenvalueDecomposition;
import cern.colt.matrix.linalg.LUDecompositionQuick;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra.Eigen;
import org.plumbline.linalg.DenseAlgebra.PseudoInverse;

/** Small dense matrices, as arrays of rows. Colt does the decompositions, and never sees a NaN. */
public final class Dense {

    /** A pivot below this share of its diagonal entry is lost in rounding. */
    static final double ZERO_PIVOT = 1e-14;

    private Dense() {}

    /** Decomposes a matrix that is symmetric up to rounding. */
    public static Eigen eigen(double[][] symmetric) {
        int size = symmetric.length;
        if (size == 0) {
            return new Eigen(new double[0], new double[0][]);
        }
        DoubleMatrix2D matrix = new DenseDoubleMatrix2D(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (!Double.isFinite(symmetric[i][j])) {
                    throw new ArithmeticException("a matrix holds " + symmetric[i][j]);
                }
                matrix.setQuick(i, j, (symmetric[i][j] + symmetric[j][i]) / 2);
            }
        }
        EigenvalueDecomposition decomposition = new EigenvalueDecomposition(matrix);
        return new Eigen(
                decomposition.getRealEigenvalues().toArray(),
                decomposition.getV().viewDice().toArray());
    }

    /** Inverts a symmetric matrix on the eigenvalues whose size exceeds a floor. */
    public static PseudoInverse pseudoInverse(double[][] symmetric, double floor) {
        Eigen eigen = eigen(symmetric);
        int size = symmetric.length;
        double[][] inverse = new double[size][size];
        int rank = 0;
        for (int k = 0; k < size; k++) {
            if (Math.abs(eigen.values()[k]) <= floor) {
                continue;
            }
            rank++;
            for (int i = 0; i < size; i++) {
                Kernels.subtractOne(
                        inverse[i], eigen.vectors()[k], -eigen.vectors()[k][i] / eigen.values()[k], 0, size);
            }
        }
        return new PseudoInverse(inverse, rank);
    }

    /** The inverse by LU decomposition with row pivoting; empty for a zero pivot. */
    public static Optional<double[][]> inverse(double[][] square) {
        if (square.length == 0) {
            return Optional.of(square);
        }
        // Colt's default tolerance is absolute, and would call a matrix of small numbers singular.
        LUDecompositionQuick decomposition = new LUDecompositionQuick(0);
        decomposition.decompose(new DenseDoubleMatrix2D(square));
        if (!decomposition.isNonsingular()) {
            return Optional.empty();
        }
        DoubleMatrix2D inverse = DoubleFactory2D.dense.identity(square.length);
        decomposition.solve(inverse);
        return Optional.of(inverse.toArray());
    }

    /**
     * Inverts a positive definite block in place, without allocating, as this runs for every block of a network.
     *
     * @return the logarithm of the determinant, or NaN if the block is not positive definite
     */
    public static double invertDefinite(double[][] block, int size) {
        double logDeterminant = 0;
        double[] diagonal = block[size]; // the spare row
        for (int k = 0; k < size; k++) {
            diagonal[k] = block[k][k];
        }
        for (int k = 0; k < size; k++) {
            double pivot = block[k][k];
            if (!(pivot > ZERO_PIVOT * diagonal[k] && pivot > 0)) {
                return Double.NaN;
            }
            logDeterminant += Math.log(pivot);
            block[k][k] = 1;
            for (int j = 0; j < size; j++) {
                block[k][j] /= pivot;
            }
            for (int i = 0; i < size; i++) {
                if (i == k) {
                    continue;
                }
                double factor = block[i][k];
                block[i][k] = 0;
                for (int j = 0; j < size; j++) {
                    block[i][j] -= factor * block[k][j];
                }
            }
        }
        return logDeterminant;
    }

    /** The logarithm of the absolute determinant. */
    public static double logDeterminant(double[][] square) {
        if (square.length == 0) {
            return 0;
        }
        DoubleMatrix2D factors = new DenseDoubleMatrix2D(square);
        new LUDecompositionQuick(0).decompose(factors);
        return IntStream.range(0, square.length)
                .mapToDouble(i -> Math.log(Math.abs(factors.getQuick(i, i))))
                .sum();
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Kernels.dot(matrix[i], vector);
        }
        return product;
    }

    /** All scalar products of the vectors on the left with those on the right. */
    public static double[][] products(double[][] left, double[][] right) {
        return Arrays.stream(left).map(vector -> times(right, vector)).toArray(double[][]::new);
    }

    /** The sum of vectors of the given length, each times its factor. */
    public static double[] combine(double[][] vectors, double[] factors, int length) {
        double[] sum = new double[length];
        for (int k = 0; k < vectors.length; k++) {
            Kernels.subtractOne(sum, vectors[k], -factors[k], 0, length);
        }
        return sum;
    }

    public static double[] difference(double[] left, double[] right) {
        double[] difference = left.clone();
        Kernels.subtractOne(difference, right, 1, 0, left.length);
        return difference;
    }

    /** An orthonormal basis, by Gram-Schmidt twice over. A vector with less than this share of its length left adds nothing. */
    public static double[][] orthonormal(double[][] vectors, double share) {
        return orthonormal(vectors, share, vectors.length == 0 ? 0 : vectors[0].length);
    }

    /** The same, measured over the first entries alone. The others are carried along. */
    public static double[][] orthonormal(double[][] vectors, double share, int measured) {
        List<double[]> basis = new ArrayList<>();
        for (double[] vector : vectors) {
            double[] rest = remainder(vector, basis, measured);
            double length = Math.sqrt(Kernels.dot(rest, rest, measured));
            if (length > share * Math.sqrt(Kernels.dot(vector, vector, measured))) {
                basis.add(Arrays.stream(rest).map(value -> value / length).toArray());
            }
        }
        return basis.toArray(double[][]::new);
    }

    /** A vector less its parts along a basis that is orthonormal over the first entries. */
    public static double[] remainder(double[] vector, List<double[]> basis, int measured) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : basis) {
                Kernels.subtractOne(rest, known, Kernels.dot(known, rest, measured), 0, rest.length);
            }
        }
        return rest;
    }

    /** The middle value, or the mean of the two middle ones. */
    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
