package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.linalg.SparseMatrix;

/** Joins and cuts matrices and vectors. */
final class BlockMatrices {
    private BlockMatrices() {}

    /** The same matrix with zeros at the other entries of a wider pattern; empty if it does not lie on that. */
    static Optional<SparseMatrix> onPatternOf(SparseMatrix matrix, SparseMatrix pattern) {
        double[] values = new double[pattern.entryCount()];
        for (int row = 0; row < matrix.rowCount(); row++) {
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                int place = pattern.find(row, matrix.column(entry));
                if (place < 0) {
                    return Optional.empty();
                }
                values[place] = matrix.value(entry);
            }
        }
        return Optional.of(pattern.withValues(values));
    }

    static SparseMatrix below(SparseMatrix upper, SparseMatrix lower) {
        return place(upper, lower, 0, Math.max(upper.columnCount(), lower.columnCount()));
    }

    static SparseMatrix diagonally(SparseMatrix first, SparseMatrix second) {
        return place(first, second, first.columnCount(), first.columnCount() + second.columnCount());
    }

    /** Some rows and columns; the columns are ascending. */
    static SparseMatrix part(SparseMatrix matrix, int[] rows, int[] columns) {
        SparseMatrix.Builder part = SparseMatrix.builder(rows.length, columns.length);
        for (int i = 0; i < rows.length; i++) {
            for (int entry = matrix.start(rows[i]); entry < matrix.end(rows[i]); entry++) {
                int column = Arrays.binarySearch(columns, matrix.column(entry));
                if (column >= 0) {
                    part.add(i, column, matrix.value(entry));
                }
            }
        }
        return part.build();
    }

    static SparseMatrix empty(int rows, int columns) {
        return SparseMatrix.builder(rows, columns).build();
    }

    static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static SparseMatrix place(SparseMatrix upper, SparseMatrix lower, int shift, int columns) {
        SparseMatrix.Builder builder = SparseMatrix.builder(upper.rowCount() + lower.rowCount(), columns)
                .expecting(upper.entryCount() + lower.entryCount());
        upper.forEach(builder::add);
        lower.forEach((row, column, value) -> builder.add(upper.rowCount() + row, shift + column, value));
        return builder.build();
    }
}
