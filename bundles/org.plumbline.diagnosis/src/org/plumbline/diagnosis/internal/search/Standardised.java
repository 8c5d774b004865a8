package org.plumbline.diagnosis.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;

/** The test statistics of single rows (R10). */
public final class Standardised {
    private Standardised() {}

    /** The size of each row's w; zero where nothing checks it. */
    public static double[] of(Solution solution) {
        return of(solution, solution.weightedErrors());
    }

    /** The same for other weighted errors than the solution's own. */
    public static double[] of(Solution solution, double[] weighted) {
        double[] sizes = new double[solution.model().observationCount()];
        // Computed on this thread, it has all cores. Inside the loop, the others would wait for it.
        SparseMatrix test = solution.testMatrix();
        Arrays.parallelSetAll(
                sizes,
                row -> solution.isControlled(row) && !solution.model().isRemoved(row)
                        ? Math.abs(weighted[row]) / Math.sqrt(test.get(row, row))
                        : 0);
        return sizes;
    }

    /** The indices of so many of the largest values, the largest first. */
    public static int[] largest(double[] values, int most) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(i -> values[i]).thenComparing(Comparator.reverseOrder()));
        for (int i = 0; i < values.length; i++) {
            if (kept.size() < most || values[i] > values[kept.element()]) {
                kept.add(i);
            }
            if (kept.size() > most) {
                kept.remove();
            }
        }
        int[] indices = new int[kept.size()];
        for (int k = indices.length - 1; k >= 0; k--) {
            indices[k] = kept.remove();
        }
        return indices;
    }
}
