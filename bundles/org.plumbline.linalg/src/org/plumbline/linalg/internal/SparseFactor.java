package org.plumbline.linalg.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The multifrontal factorisation L D L' of a symmetric matrix. An unknown whose pivot misses its floor is dropped: it
 * is held at zero, and solves and the inverse act as if its row and column were absent.
 */
public final class SparseFactor {
    /** As a floor, drops the unknown whatever its pivot. */
    public static final double HOLD = Double.POSITIVE_INFINITY;

    /** So many columns are eliminated together, which reuses them from the cache. */
    static final int PANEL = 32;

    /** Enough work to pay for handing it to another thread. */
    private static final int COLUMNS_PER_TASK = 64;

    private static final double[] NOT_FORMED = {};

    final SymbolicFactor shape;
    /** The columns of L, each as in its front, with the pivot in place of the unit diagonal. */
    final double[][] columns;

    private final double[] pivots;

    /**
     * Factors a matrix.
     *
     * @param values the entries of the analysed lower triangle
     * @param floors for each unknown, what its pivot must exceed or, if negative, stay below
     */
    public SparseFactor(SymbolicFactor shape, double[] values, double[] floors) {
        this.shape = shape;
        columns = new double[shape.order.length][];
        pivots = new double[shape.order.length];
        Map<Integer, double[][]> remainders = new ConcurrentHashMap<>();
        Parallel.ranges(shape.subtrees.size(), 1, (from, to) -> {
            for (int[] run : shape.subtrees.subList(from, to)) {
                for (int node = run[0]; node < run[1]; node++) {
                    eliminate(node, assemble(node, values, remainders), floors, false);
                }
            }
        });
        for (int i = 0; i < shape.crown.size(); i++) {
            eliminate(shape.crown.get(i), assemble(shape.crown.get(i), values, remainders), floors, true);
        }
    }

    /** The pivot of an unknown; zero if it was dropped. */
    public double pivot(int unknown) {
        return pivots[unknown];
    }

    /** The logarithm of the absolute determinant, without the dropped unknowns. */
    public double logDeterminant() {
        double sum = 0;
        for (double pivot : pivots) {
            if (pivot != 0) {
                sum += Math.log(Math.abs(pivot));
            }
        }
        return sum;
    }

    /** The entries of the inverse on the analysed pattern. */
    public double[] selectedInverse() {
        return new SelectedInverse(this).compute();
    }

    /** Solves for one right-hand side. */
    public double[] solve(double[] rightSide) {
        double[] x = new double[rightSide.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = rightSide[shape.order[i]];
        }
        double[] front = new double[x.length];
        for (int node = 0; node < shape.rows.length; node++) {
            forward(node, x, front);
        }
        for (int node = shape.rows.length - 1; node >= 0; node--) {
            backward(node, x, front);
        }
        for (int i = 0; i < x.length; i++) {
            front[shape.order[i]] = x[i];
        }
        return front;
    }

    private void forward(int node, double[] x, double[] front) {
        int[] rows = shape.rows[node];
        for (int i = 0; i < rows.length; i++) {
            front[i] = x[rows[i]];
        }
        for (int p = rows.length - 1; p >= rows.length - shape.width(node); p--) {
            double[] column = columns[rows[p]];
            if (front[p] != 0) {
                Kernels.subtractOne(front, column, front[p], 0, p);
            }
            front[p] = column[p] == 0 ? 0 : front[p] / column[p];
        }
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] = front[i];
        }
    }

    private void backward(int node, double[] x, double[] front) {
        int[] rows = shape.rows[node];
        for (int i = 0; i < rows.length; i++) {
            front[i] = x[rows[i]];
        }
        for (int p = rows.length - shape.width(node); p < rows.length; p++) {
            front[p] -= Kernels.dot(columns[rows[p]], front, p);
            x[rows[p]] = front[p];
        }
    }

    private double[][] assemble(int node, double[] values, Map<Integer, double[][]> remainders) {
        int[] rows = shape.rows[node];
        double[][] front = new double[rows.length][];
        int firstFormed = shape.deferred.get(node) ? rows.length - shape.width(node) : 0;
        for (int p = 0; p < front.length; p++) {
            front[p] = p < firstFormed ? NOT_FORMED : new double[p + 1];
        }
        for (int p = rows.length - shape.width(node); p < rows.length; p++) {
            for (int i = 0; i < shape.entries.size(rows[p]); i++) {
                int entry = shape.entries.member(rows[p], i);
                front[p][shape.entryRow[entry]] = values[entry];
            }
        }
        for (int i = 0; i < shape.children.size(node); i++) {
            int child = shape.children.member(node, i);
            if (shape.deferred.get(child)) {
                catchUp(child, front, remainders);
            } else {
                add(
                        firstFormed > 0 ? remainders.get(child) : remainders.remove(child),
                        shape.inParent[child],
                        firstFormed,
                        front);
            }
        }
        if (shape.parent[node] >= 0 && firstFormed == 0) {
            remainders.put(node, front);
        }
        return front;
    }

    /** Adds the columns of a remainder whose places in a front are the first one or later. */
    private static void add(double @Nullable [][] remainder, int[] place, int first, double[][] front) {
        for (int p = place.length - 1; p >= 0 && place[p] >= first; p--) {
            scatter(Objects.requireNonNull(remainder)[p], place, front[place[p]]);
        }
    }

    /** Gives a front what a deferred child has not formed: its children's remainders, and the update by its own columns. */
    private void catchUp(int child, double[][] front, Map<Integer, double[][]> remainders) {
        int[] place = shape.inParent[child];
        for (int i = 0; i < shape.children.size(child); i++) {
            int below = shape.children.member(child, i);
            int[] onward = Arrays.stream(shape.inParent[below])
                    .filter(p -> p < place.length)
                    .map(p -> place[p])
                    .toArray();
            add(remainders.remove(below), onward, 0, front);
        }
        int[] rows = shape.rows[child];
        for (int own = place.length; own < rows.length; own++) {
            double[] column = columns[rows[own]];
            for (int p = 0; p < place.length; p++) {
                double factor = column[p] * column[own];
                double[] target = front[place[p]];
                for (int i = 0; factor != 0 && i <= p; i++) {
                    target[place[i]] -= factor * column[i];
                }
            }
        }
    }

    private static void scatter(double[] source, int[] place, double[] target) {
        for (int i = 0; i < source.length; i++) {
            target[place[i]] += source[i];
        }
    }

    private void eliminate(int node, double[][] front, double[] floors, boolean shared) {
        int[] rows = shape.rows[node];
        int remainder = rows.length - shape.width(node);
        for (int end = rows.length; end > remainder; end -= PANEL) {
            int first = Math.max(remainder, end - PANEL);
            int last = end;
            for (int p = last - 1; p >= first; p--) {
                update(front, p + 1, last, p, p + 1);
                columns[rows[p]] = front[p];
                divideByPivot(front[p], shape.order[rows[p]], floors);
            }
            if (shape.deferred.get(node)) {
                update(front, first, last, remainder, first);
            } else if (shared) {
                Parallel.ranges(
                        first, COLUMNS_PER_TASK, (from, to) -> update(front, first, last, first - to, first - from));
            } else {
                update(front, first, last, 0, first);
            }
        }
    }

    private void divideByPivot(double[] column, int unknown, double[] floors) {
        int diagonal = column.length - 1;
        double floor = floors[unknown];
        if (floor < 0 ? column[diagonal] < floor : column[diagonal] > floor) {
            pivots[unknown] = column[diagonal];
            double reciprocal = 1 / column[diagonal];
            for (int i = 0; i < diagonal; i++) {
                column[i] *= reciprocal;
            }
        } else {
            Arrays.fill(column, 0);
        }
    }

    /** Applies the finished columns [first, last) to the columns [from, to). */
    private static void update(double[][] front, int first, int last, int from, int to) {
        if (first == last) {
            return;
        }
        double[][] panel = Arrays.copyOfRange(front, first, last);
        double[] factors = new double[panel.length];
        for (int target = from; target < to; target++) {
            for (int k = 0; k < panel.length; k++) {
                factors[k] = panel[k][target] * panel[k][first + k];
            }
            Kernels.subtract(front[target], panel, factors, 0, panel.length, 0, target + 1);
        }
    }
}
