package org.plumbline.linalg.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;

/** Questions about a sparse symmetric matrix that should be positive definite. Only its lower triangle is read. */
public final class Definite {

    /** This share of the largest entry, added to the diagonal, lets zero eigenvalues pass and fails negative ones. */
    private static final double ROUNDING_SHIFT = 1e-10;

    private Definite() {}

    /** The diagonal of the inverse, or nothing if the matrix is not positive definite. */
    public static Optional<double[]> inverseDiagonal(SparseMatrix matrix) {
        int size = matrix.rowCount();
        double[] diagonal = new double[size];
        Arrays.setAll(diagonal, i -> matrix.get(i, i));
        if (Arrays.stream(diagonal).anyMatch(value -> !(value > 0))) {
            return Optional.empty();
        }
        if (matrix.entryCount() == size) {
            return Optional.of(Arrays.stream(diagonal).map(value -> 1 / value).toArray());
        }
        SparseMatrix lower = lower(matrix, 0);
        return factor(
                        lower,
                        Arrays.stream(diagonal)
                                .map(value -> Dense.ZERO_PIVOT * value)
                                .toArray())
                .map(factor -> {
                    double[] inverse = factor.selectedInverse();
                    return IntStream.range(0, size)
                            .mapToDouble(i -> inverse[lower.end(i) - 1])
                            .toArray();
                });
    }

    /** Whether no eigenvalue is negative beyond rounding. */
    public static boolean isSemidefinite(SparseMatrix matrix) {
        double[] largest = new double[2];
        matrix.forEach((row, column, value) -> {
            largest[0] = Math.max(largest[0], Math.abs(value));
            largest[1] = Math.max(largest[1], row == column ? -value : Math.abs(value));
        });
        return largest[1] == 0
                || factor(lower(matrix, ROUNDING_SHIFT * largest[0]), new double[matrix.rowCount()])
                        .isPresent();
    }

    private static SparseMatrix lower(SparseMatrix matrix, double shift) {
        SparseMatrix.Builder lower = SparseMatrix.builder(matrix.rowCount(), matrix.rowCount());
        matrix.forEach((row, column, value) -> {
            if (column <= row) {
                lower.add(row, column, value);
            }
        });
        for (int i = 0; i < matrix.rowCount(); i++) {
            lower.add(i, i, shift);
        }
        return lower.build();
    }

    private static Optional<SparseFactor> factor(SparseMatrix lower, double[] floors) {
        double[] values = new double[lower.entryCount()];
        Arrays.setAll(values, lower::value);
        SparseFactor factor = new SparseFactor(new SymbolicFactor(lower), values, floors);
        return IntStream.range(0, floors.length).allMatch(i -> factor.pivot(i) > 0)
                ? Optional.of(factor)
                : Optional.empty();
    }
}
