package org.plumbline.linalg;

import cern.colt.matrix.DoubleMatrix2D;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Definite;

/**
 * An immutable matrix in compressed rows. Its entries are numbered row by row, by ascending column. An entry that
 * holds zero still belongs to the pattern, so that the pattern does not depend on the values.
 */
public final class SparseMatrix {
    private final int columnCount;
    private final int[] rowStart;
    private final int[] columns;
    private final double[] values;

    private SparseMatrix(int columnCount, int[] rowStart, int[] columns, double[] values) {
        this.columnCount = columnCount;
        this.rowStart = rowStart;
        this.columns = columns;
        this.values = values;
    }

    /** Starts an empty matrix of the given size. */
    public static Builder builder(int rowCount, int columnCount) {
        return new Builder(rowCount, columnCount);
    }

    /** The non-zero entries of a rectangular array of rows. */
    public static SparseMatrix of(double[]... rows) {
        Builder builder = builder(rows.length, rows.length == 0 ? 0 : rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != rows[0].length) {
                throw new IllegalArgumentException(
                        "row " + row + " has " + rows[row].length + " values, but row 0 has " + rows[0].length);
            }
            for (int column = 0; column < rows[row].length; column++) {
                if (rows[row][column] != 0) {
                    builder.add(row, column, rows[row][column]);
                }
            }
        }
        return builder.build();
    }

    /** The non-zero entries of a Colt matrix. */
    public static SparseMatrix of(DoubleMatrix2D matrix) {
        Builder builder = builder(matrix.rows(), matrix.columns());
        matrix.forEachNonZero((row, column, value) -> {
            builder.add(row, column, value);
            return value;
        });
        return builder.build();
    }

    /** A square matrix with the given diagonal. */
    public static SparseMatrix diagonal(double... values) {
        return new SparseMatrix(
                values.length,
                IntStream.rangeClosed(0, values.length).toArray(),
                IntStream.range(0, values.length).toArray(),
                values.clone());
    }

    /** The number of rows. */
    public int rowCount() {
        return rowStart.length - 1;
    }

    /** The number of columns. */
    public int columnCount() {
        return columnCount;
    }

    /** The number of stored entries. */
    public int entryCount() {
        return columns.length;
    }

    /** The first entry of a row. */
    public int start(int row) {
        return rowStart[row];
    }

    /** One past the last entry of a row. */
    public int end(int row) {
        return rowStart[row + 1];
    }

    /** The column of an entry. */
    public int column(int entry) {
        return columns[entry];
    }

    /** The value of an entry. */
    public double value(int entry) {
        return values[entry];
    }

    /** The entry at a position, or a negative number outside the pattern. */
    public int find(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }

    /** The value at a position; zero outside the pattern. */
    public double get(int row, int column) {
        int entry = find(row, column);
        return entry < 0 ? 0 : values[entry];
    }

    /** The same pattern with other values, one per entry. The array is taken over, not copied: leave it alone. */
    public SparseMatrix withValues(double[] replacement) {
        if (replacement.length != columns.length) {
            throw new IllegalArgumentException("one value per entry is needed");
        }
        return new SparseMatrix(columnCount, rowStart, columns, replacement);
    }

    /** Whether both store entries at the same positions. */
    public boolean hasPatternOf(SparseMatrix other) {
        return columnCount == other.columnCount
                && (columns == other.columns
                        || (Arrays.equals(rowStart, other.rowStart) && Arrays.equals(columns, other.columns)));
    }

    /** The product of one row and a vector. */
    public double rowTimes(int row, double[] vector) {
        double sum = 0;
        for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
            sum += values[entry] * vector[columns[entry]];
        }
        return sum;
    }

    /** The product with a vector. */
    public double[] times(double[] vector) {
        double[] product = new double[rowCount()];
        for (int row = 0; row < product.length; row++) {
            product[row] = rowTimes(row, vector);
        }
        return product;
    }

    /** The product with a matrix. Entries that cancel stay in the pattern. */
    public SparseMatrix times(SparseMatrix right) {
        Builder product = builder(rowCount(), right.columnCount);
        double[] sums = new double[right.columnCount];
        int[] seenInRow = new int[right.columnCount];
        int[] reached = new int[right.columnCount];
        for (int row = 0; row < rowCount(); row++) {
            int count = 0;
            for (int entry = start(row); entry < end(row); entry++) {
                for (int other = right.start(columns[entry]); other < right.end(columns[entry]); other++) {
                    int column = right.columns[other];
                    if (seenInRow[column] != row + 1) {
                        seenInRow[column] = row + 1;
                        sums[column] = 0;
                        reached[count++] = column;
                    }
                    sums[column] += values[entry] * right.values[other];
                }
            }
            for (int i = 0; i < count; i++) {
                product.add(row, reached[i], sums[reached[i]]);
            }
        }
        return product.build();
    }

    /** The product of the transpose with a vector. */
    public double[] transposeTimes(double[] vector) {
        double[] product = new double[columnCount];
        for (int row = 0; row < rowCount(); row++) {
            double factor = vector[row];
            if (factor == 0) {
                continue;
            }
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                product[columns[entry]] += values[entry] * factor;
            }
        }
        return product;
    }

    /** The transpose. */
    public SparseMatrix transpose() {
        int[] start = new int[columnCount + 1];
        for (int column : columns) {
            start[column + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] rows = new int[columns.length];
        double[] moved = new double[columns.length];
        for (int row = 0; row < rowCount(); row++) {
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                rows[next[columns[entry]]] = row;
                moved[next[columns[entry]]++] = values[entry];
            }
        }
        return new SparseMatrix(rowCount(), start, rows, moved);
    }

    /** The given rows, in that order. */
    public SparseMatrix rows(int[] chosen) {
        Builder rows = builder(chosen.length, columnCount());
        for (int i = 0; i < chosen.length; i++) {
            for (int entry = start(chosen[i]); entry < end(chosen[i]); entry++) {
                rows.add(i, column(entry), value(entry));
            }
        }
        return rows.build();
    }

    /** The diagonal of the inverse of a symmetric matrix, found without forming it; empty unless the matrix is positive definite. */
    public Optional<double[]> inverseDiagonal() {
        return Definite.inverseDiagonal(requireSquare());
    }

    /** Whether a symmetric matrix has no eigenvalue that is negative beyond rounding. */
    public boolean isSemidefinite() {
        return Definite.isSemidefinite(requireSquare());
    }

    private SparseMatrix requireSquare() {
        if (rowCount() != columnCount()) {
            throw new IllegalArgumentException("the matrix is not square");
        }
        return this;
    }

    /** Visits every entry in order. */
    public void forEach(EntryVisitor visitor) {
        for (int row = 0; row < rowCount(); row++) {
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                visitor.visit(row, columns[entry], values[entry]);
            }
        }
    }

    /** Receives entries. */
    @FunctionalInterface
    public interface EntryVisitor {
        /** Takes one entry. */
        void visit(int row, int column, double value);
    }

    /** Collects entries in any order. Entries at one position are added up. */
    public static final class Builder {
        /** Up to so many entries, as in a row of a design, sorting by insertion is fastest and needs no memory. */
        private static final int SHORT_ROW = 32;

        private final int rowCount;
        private final int columnCount;
        private int[] rows = new int[16];
        private int[] columns = new int[16];
        private double[] values = new double[16];
        private int size;

        private Builder(int rowCount, int columnCount) {
            this.rowCount = rowCount;
            this.columnCount = columnCount;
        }

        /** Makes room for this many entries in all. */
        public Builder expecting(int entries) {
            if (entries > rows.length) {
                rows = Arrays.copyOf(rows, entries);
                columns = Arrays.copyOf(columns, entries);
                values = Arrays.copyOf(values, entries);
            }
            return this;
        }

        /** Adds a value at a position. */
        public Builder add(int row, int column, double value) {
            if (size == rows.length) {
                expecting(size + size / 2);
            }
            rows[size] = Objects.checkIndex(row, rowCount);
            columns[size] = Objects.checkIndex(column, columnCount);
            values[size++] = value;
            return this;
        }

        /** Makes the matrix. */
        public SparseMatrix build() {
            int[] start = new int[rowCount + 1];
            for (int i = 0; i < size; i++) {
                start[rows[i] + 1]++;
            }
            for (int row = 0; row < rowCount; row++) {
                start[row + 1] += start[row];
            }
            int[] next = start.clone();
            int[] sortedColumns = new int[size];
            double[] sums = new double[size];
            for (int i = 0; i < size; i++) {
                sortedColumns[next[rows[i]]] = columns[i];
                sums[next[rows[i]]++] = values[i];
            }
            int count = 0;
            for (int row = 0; row < rowCount; row++) {
                int from = start[row];
                sort(sortedColumns, sums, from, next[row]);
                start[row] = count;
                for (int i = from; i < next[row]; i++) {
                    if (i == from || sortedColumns[i] != sortedColumns[count - 1]) {
                        sortedColumns[count] = sortedColumns[i];
                        sums[count++] = sums[i] + 0.0;
                    } else {
                        sums[count - 1] += sums[i];
                    }
                }
            }
            start[rowCount] = count;
            return count == size
                    ? new SparseMatrix(columnCount, start, sortedColumns, sums)
                    : new SparseMatrix(
                            columnCount, start, Arrays.copyOf(sortedColumns, count), Arrays.copyOf(sums, count));
        }

        /** Sorts a row by its columns. Entries of one column keep their order, and so does their sum. */
        private static void sort(int[] columns, double[] values, int from, int to) {
            if (to - from > SHORT_ROW) {
                // Column in the high half and arrival in the low half.
                long[] keys = new long[to - from];
                Arrays.setAll(keys, k -> (long) columns[from + k] << 32 | k);
                Arrays.sort(keys);
                double[] arrived = Arrays.copyOfRange(values, from, to);
                for (int k = 0; k < keys.length; k++) {
                    columns[from + k] = (int) (keys[k] >> 32);
                    values[from + k] = arrived[(int) keys[k]];
                }
                return;
            }
            for (int i = from + 1; i < to; i++) {
                int column = columns[i];
                double value = values[i];
                int place = i;
                for (; place > from && columns[place - 1] > column; place--) {
                    columns[place] = columns[place - 1];
                    values[place] = values[place - 1];
                }
                columns[place] = column;
                values[place] = value;
            }
        }
    }
}
