package org.plumbline.tests.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.linalg.internal.SparseFactor;
import org.plumbline.linalg.internal.SymbolicFactor;
import org.plumbline.tests.Cases;
import org.plumbline.tests.DenseReference;

class SparseFactorTest {
    /** A random positive definite matrix on a grid with a few long links and a hub, as its lower triangle. */
    private static SparseMatrix lower(int side, long seed) {
        Random random = new Random(seed);
        int size = side * side;
        SparseMatrix.Builder matrix = SparseMatrix.builder(size, size);
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, 0.1);
            for (int j : new int[] {
                i - 1, i - side, i - side - 1, i % 97 == 0 ? random.nextInt(size) : -1, seed % 2 == 0 ? 0 : -1
            }) {
                double weight = random.nextDouble();
                if (j >= 0 && j < i && weight > 0.1) {
                    matrix.add(i, j, -weight).add(i, i, weight).add(j, j, weight);
                }
            }
        }
        return matrix.build();
    }

    private static SparseFactor factor(SparseMatrix lower) {
        return new SparseFactor(
                new SymbolicFactor(lower), Cases.each(lower.entryCount(), lower::value), new double[lower.rowCount()]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 12, 17, 22})
    void equalsTheDenseInverse(int side) {
        assertEqualsDense(lower(side, side), side);
    }

    /** Many sets sight most of the same points. Each has an unknown or two, and points of its own below it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thinFrontsThatAreLeftToTheirParentChangeNothing(int width) {
        Random random = new Random(width);
        int common = 40;
        int size = common + 120 * (width + 2);
        SparseMatrix.Builder matrix = SparseMatrix.builder(size, size);
        BiConsumer<Integer, Integer> link = (later, earlier) -> {
            double weight = random.nextDouble();
            matrix.add(later, earlier, -weight).add(later, later, weight).add(earlier, earlier, weight);
        };
        IntStream.range(0, size).forEach(i -> matrix.add(i, i, 0.1));
        for (int set = common; set < size; set += width + 2) {
            for (int point = 0; point < common; point++) {
                for (int own = set; point != 1 + set % 7 && own < set + width; own++) {
                    link.accept(own, point);
                }
            }
            for (int own = set; own < set + width; own++) {
                link.accept(set + width, own);
                link.accept(own, own > set ? set : 0);
            }
            link.accept(set + width, 0);
            link.accept(set + width + 1, set % 2 == 0 ? set : 0);
        }
        assertEqualsDense(matrix.build(), 2 * common);
    }

    private static void assertEqualsDense(SparseMatrix lower, int side) {
        DoubleMatrix2D dense = new DenseDoubleMatrix2D(lower.rowCount(), lower.rowCount());
        lower.forEach((row, column, value) -> {
            dense.set(row, column, value);
            dense.set(column, row, value);
        });
        DoubleMatrix2D inverse = DenseReference.inverse(dense);
        SparseFactor factor = factor(lower);
        SparseMatrix selected = lower.withValues(factor.selectedInverse());
        selected.forEach((row, column, value) -> assertEquals(inverse.get(row, column), value, 1e-11));
        assertArrayEquals(
                inverse.viewColumn(side / 2).toArray(),
                factor.solve(DenseAlgebra.unit(lower.rowCount(), side / 2)),
                1e-11);
        assertEquals(Dense.logDeterminant(dense.toArray()), factor.logDeterminant(), 1e-8);
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() throws Exception {
        SparseMatrix lower = lower(150, 1);
        double[] expected = factor(lower).selectedInverse();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            assertArrayEquals(
                    expected, pool.submit(() -> factor(lower).selectedInverse()).get());
            pool.shutdown();
        }
        // The trace of the matrix times its inverse is its size.
        double[] trace = {0};
        lower.withValues(expected)
                .forEach((row, column, value) -> trace[0] += (row == column ? 1 : 2) * value * lower.get(row, column));
        assertEquals(150 * 150, trace[0], 1e-6);
    }

    @Test
    void fillStaysWithinGeorgesBoundForAGrid() {
        int side = 128;
        SparseMatrix.Builder grid = SparseMatrix.builder(side * side, side * side);
        for (int i = 0; i < side * side; i++) {
            for (int j : new int[] {i, i % side > 0 ? i - 1 : i, i >= side ? i - side : i}) {
                grid.add(i, j, 1);
            }
        }
        // Half of 31/4 n^2 log2 n, the count for nested dissection of the denser nine-point mesh; a band order needs
        // n^3.
        assertTrue(new SymbolicFactor(grid.build()).entryCount() < 31.0 / 8 * side * side * 7);
    }

    @Test
    void kernelsEqualTheirPlainTwins() {
        Random random = new Random(1);
        for (int sources = 0; sources < 12; sources++) {
            double[][] columns = Stream.generate(() -> random.doubles(77).toArray())
                    .limit(sources + 1)
                    .toArray(double[][]::new);
            double[] factors = random.doubles(sources + 1).toArray();
            double[] plain = random.doubles(77).toArray();
            double[] target = plain.clone();
            for (int k = 1; k <= sources; k++) {
                for (int i = 3; i < 70; i++) {
                    plain[i] -= factors[k] * columns[k][i];
                }
            }
            Kernels.subtract(target, columns, factors, 1, sources + 1, 3, 70);
            assertArrayEquals(plain, target, 1e-13);
            assertEquals(
                    IntStream.range(0, 60 + sources)
                            .mapToDouble(i -> plain[i] * columns[0][i])
                            .sum(),
                    Kernels.dot(plain, columns[0], 60 + sources),
                    1e-12);
        }
    }
}
