package org.plumbline.linalg.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Takahashi's recurrence on the fronts, from the roots down. Each front takes the inverse among its remaining rows from
 * its parent and adds its own columns. Only the entries on the matrix's own pattern are kept.
 */
final class SelectedInverse {

    /** Few, since a panel has only {@link SparseFactor#PANEL} columns to share among the threads. */
    private static final int COLUMNS_PER_TASK = 8;

    private final SparseFactor factor;
    private final SymbolicFactor shape;
    private final double[] selected;
    private final Map<Integer, double[][]> waiting = new ConcurrentHashMap<>();

    SelectedInverse(SparseFactor factor) {
        this.factor = factor;
        shape = factor.shape;
        selected = new double[shape.entryRow.length];
    }

    double[] compute() {
        for (int i = shape.crown.size() - 1; i >= 0; i--) {
            invert(shape.crown.get(i), true);
        }
        Parallel.ranges(shape.subtrees.size(), 1, (from, to) -> {
            for (int[] run : shape.subtrees.subList(from, to)) {
                for (int node = run[1] - 1; node >= run[0]; node--) {
                    invert(node, false);
                }
            }
        });
        return selected;
    }

    private void invert(int node, boolean shared) {
        int[] rows = shape.rows[node];
        int remainder = rows.length - shape.width(node);
        double[][] front = shape.parent[node] < 0
                ? new double[rows.length][]
                : shape.deferred.get(node)
                        ? partOf(Objects.requireNonNull(waiting.remove(node)), node)
                        : Objects.requireNonNull(waiting.remove(node));
        for (int p = remainder; p < rows.length; p++) {
            front[p] = new double[rows.length];
        }
        for (int start = remainder; start < rows.length; start += SparseFactor.PANEL) {
            int first = start;
            int last = Math.min(rows.length, start + SparseFactor.PANEL);
            if (shared) {
                Parallel.ranges(
                        last - first,
                        COLUMNS_PER_TASK,
                        (from, to) -> multiply(front, rows, first, first + from, first + to));
            } else {
                multiply(front, rows, first, first, last);
            }
            finishPanel(front, rows, first, last);
        }
        for (int p = remainder; p < rows.length; p++) {
            for (int i = 0; i < shape.entries.size(rows[p]); i++) {
                int entry = shape.entries.member(rows[p], i);
                selected[entry] = front[p][shape.entryRow[entry]];
            }
        }
        for (int i = 0; i < shape.children.size(node); i++) {
            int child = shape.children.member(node, i);
            // Each of many thin siblings takes its part only when its turn comes.
            waiting.put(child, shape.deferred.get(child) ? front : partOf(front, child));
        }
    }

    /** The known square times the factor's columns [from, to), a panel of the square at a time to stay in the cache. */
    private void multiply(double[][] front, int[] rows, int known, int from, int to) {
        for (int k = 0; k < known; k += SparseFactor.PANEL) {
            for (int p = from; p < to; p++) {
                Kernels.subtract(
                        front[p], front, factor.columns[rows[p]], k, Math.min(known, k + SparseFactor.PANEL), 0, known);
            }
        }
    }

    private void finishPanel(double[][] front, int[] rows, int first, int last) {
        for (int p = first; p < last; p++) {
            double[] column = factor.columns[rows[p]];
            Kernels.subtract(front[p], front, column, first, p, 0, first);
            for (int q = first; q < p; q++) {
                front[p][q] = -Kernels.dot(front[q], column, p);
                front[q][p] = front[p][q];
            }
            front[p][p] = column[p] == 0 ? 0 : 1 / column[p] - Kernels.dot(front[p], column, p);
        }
        for (int i = 0; i < first; i++) {
            for (int p = first; p < last; p++) {
                front[i][p] = front[p][i];
            }
        }
    }

    private double[][] partOf(double[][] front, int child) {
        int[] place = shape.inParent[child];
        double[][] part = new double[shape.rows[child].length][];
        for (int p = 0; p < place.length; p++) {
            double[] source = front[place[p]];
            double[] target = new double[part.length];
            for (int i = 0; i < place.length; i++) {
                target[i] = source[place[i]];
            }
            part[p] = target;
        }
        return part;
    }
}
