package org.plumbline.tests.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.Partition;
import org.plumbline.linalg.SparseMatrix;

class DenseAlgebraTest {
    /** Its eigenvalues are 0, 1 and 3, and it is the normal matrix of a free levelling line of three points. */
    private static final double[][] LINE = {{1, -1, 0}, {-1, 2, -1}, {0, -1, 1}};

    @Test
    void decomposesALevellingLine() {
        assertArrayEquals(new double[] {0, 1, 3}, DenseAlgebra.eigen(LINE).values(), 1e-14);
        DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(LINE, 1e-10);
        assertEquals(2, inverse.rank());
        assertArrayEquals(new double[] {5 / 9.0, -1 / 9.0, -4 / 9.0}, inverse.matrix()[0], 1e-14);
        assertEquals(2, DenseAlgebra.orthonormal(LINE, 1e-10).length);
        assertTrue(SparseMatrix.of(LINE).isSemidefinite());
        assertTrue(SparseMatrix.of(LINE).inverseDiagonal().isEmpty());
    }

    @Test
    void multipliesAndInverts() {
        double[][] matrix = {{1, 2}, {3, 4}};
        assertArrayEquals(new double[] {-2, 1}, DenseAlgebra.inverse(matrix).orElseThrow()[0], 1e-14);
        assertArrayEquals(new double[] {11, 25}, DenseAlgebra.timesTransposed(matrix, matrix)[1]);
        double[] sum = {1, 1};
        DenseAlgebra.addMultiple(sum, 2, matrix[1]);
        assertArrayEquals(new double[] {7, 9}, sum);
        assertArrayEquals(
                new double[] {2 / 3.0, 2 / 3.0},
                SparseMatrix.of(new double[][] {{2, 1}, {1, 2}})
                        .inverseDiagonal()
                        .orElseThrow(),
                1e-14);
    }

    @Test
    void refusesSizesThatDisagree() {
        double[] two = {1, 2};
        double[][] wide = {{1, 2, 3}, {4, 5, 6}};
        for (Executable call : List.<Executable>of(
                () -> DenseAlgebra.dot(two, LINE[0]),
                () -> DenseAlgebra.difference(two, LINE[0]),
                () -> DenseAlgebra.addMultiple(two, 1, LINE[0]),
                () -> DenseAlgebra.times(new double[][] {two}, LINE[0]),
                () -> DenseAlgebra.orthonormal(new double[][] {two, LINE[0]}, 0),
                () -> DenseAlgebra.inverse(wide),
                () -> DenseAlgebra.eigen(wide),
                () -> DenseAlgebra.pseudoInverse(wide, 0),
                () -> SparseMatrix.of(wide).isSemidefinite())) {
            assertThrows(IllegalArgumentException.class, call);
        }
    }

    @Test
    void roundingDoesNotChooseTheLargest() {
        double[] values = {Double.NaN, 2, 2 + 1e-13, 1};
        assertEquals(1, DenseAlgebra.indexOfLargest(values.length, i -> values[i]));
        assertEquals(-1, DenseAlgebra.indexOfLargest(1, i -> values[i]));
    }

    @Test
    void partitionsByLabelsAndByLinks() {
        assertArrayEquals(
                new int[] {0, 3}, Partition.byLabel(new int[] {1, -1, 0, 1}, 2).members(1));
        Partition linked = Partition.linkedBy(
                SparseMatrix.builder(4, 4).add(3, 2, 1).add(0, 3, 1).build());
        assertEquals(2, linked.count());
        assertArrayEquals(new int[] {0, 2, 3}, linked.members(0));
    }
}
