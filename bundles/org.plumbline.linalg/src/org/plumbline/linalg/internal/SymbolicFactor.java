package org.plumbline.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.linalg.SparseMatrix;

/**
 * All that a factorisation needs to know of a pattern. It is immutable, and serves any number of factorisations.
 *
 * <p>Each supernode has a dense front whose rows are listed in descending order, so that its pivots come last. Column p
 * of a front is then an array of p + 1 values that starts at row 0, which is what {@link Kernels} needs.
 */
public final class SymbolicFactor {
    /** Subtrees below this share of the work go to one thread each; the fronts above them are shared by all. */
    private static final double SUBTREE_SHARE = 1.0 / 24;

    /** In operations: about a millisecond, below which a thread costs more than it saves. */
    private static final double SMALLEST_TASK = 1e6;

    /** In operations: what setting up a front costs, whatever its size. */
    private static final int FRONT_OVERHEAD = 200;

    /** Assembling a front costs about as much as eliminating so many more columns. */
    private static final double ASSEMBLY_COLUMNS = 4.0;

    /** Small subtrees are gathered until they reach this part of the limit, so that no task is trivial. */
    private static final int TASKS_PER_LIMIT = 4;

    /** A dissected network has a handful of fronts under each, and none are deferred. */
    private static final int MANY_SIBLINGS = 32;

    /** A front with so many rows for each of its own columns is mostly remainder. */
    private static final int THIN = 8;

    final int[] order;
    final int[] firstColumn;
    final int[][] rows;
    /** Where the rows of each front's remainder lie in its parent's front. */
    final int[][] inParent;

    final int[] parent;
    final Groups children;
    /** The matrix entries of each column of the factor, and each entry's row in its front. */
    final Groups entries;

    final int[] entryRow;
    /** Runs of whole subtrees, as first and one-past-last supernode, and the supernodes above them. */
    final List<int[]> subtrees = new ArrayList<>();

    final IntList crown = new IntList();

    /**
     * The supernodes that form only their own columns, and leave the rest of their front to their parent. Thousands of sets that
     * sight the same points are thin siblings, whose fronts would otherwise all wait in memory at once.
     */
    final BitSet deferred = new BitSet();

    private final long entryCount;

    /** Analyses a symmetric matrix, given by its lower triangle with the whole diagonal. */
    public SymbolicFactor(SparseMatrix lower) {
        this(lower, lower.rowCount());
    }

    /**
     * Analyses a saddle-point matrix. An unknown below {@code firstMultiplier} is eliminated only after all its
     * neighbours from there on, so that no pivoting is needed.
     */
    public SymbolicFactor(SparseMatrix lower, int firstMultiplier) {
        Graph graph = Graph.of(lower);
        EliminationTree tree = EliminationTree.of(graph, delay(graph, NestedDissection.order(graph), firstMultiplier));
        order = tree.order();
        entryCount = Arrays.stream(tree.height()).asLongStream().sum();
        firstColumn = tree.supernodes();
        int count = firstColumn.length - 1;
        int[] supernodeOf = new int[order.length];
        for (int node = 0; node < count; node++) {
            Arrays.fill(supernodeOf, firstColumn[node], firstColumn[node + 1], node);
        }
        parent = new int[count];
        for (int node = 0; node < count; node++) {
            int up = tree.parent()[firstColumn[node + 1] - 1];
            parent[node] = up < 0 ? -1 : supernodeOf[up];
        }
        children = Groups.byLabel(parent, count);
        int[] position = EliminationTree.inverse(order);
        int[] entryColumn = new int[lower.entryCount()];
        entryRow = new int[lower.entryCount()];
        for (int row = 0; row < order.length; row++) {
            for (int entry = lower.start(row); entry < lower.end(row); entry++) {
                entryColumn[entry] = Math.min(position[row], position[lower.column(entry)]);
                entryRow[entry] = Math.max(position[row], position[lower.column(entry)]);
            }
        }
        entries = Groups.byLabel(entryColumn, order.length);
        rows = new int[count][];
        inParent = new int[count][];
        layOutFronts();
        shareOutWork();
        for (int node = count - 1; node >= 0; node--) {
            int up = parent[node];
            deferred.set(
                    node,
                    up >= 0
                            && !deferred.get(up)
                            && children.size(up) >= MANY_SIBLINGS
                            && rows[node].length >= THIN * width(node));
        }
    }

    /** The number of structural non-zeros of the factor, its diagonal included. */
    public long entryCount() {
        return entryCount;
    }

    int width(int node) {
        return firstColumn[node + 1] - firstColumn[node];
    }

    private static int[] delay(Graph graph, int[] order, int firstMultiplier) {
        if (firstMultiplier == order.length) {
            return order;
        }
        int[] position = EliminationTree.inverse(order);
        int[] turn = new int[order.length];
        for (int unknown = 0; unknown < turn.length; unknown++) {
            turn[unknown] = 2 * position[unknown];
            for (int edge = graph.start()[unknown];
                    unknown < firstMultiplier && edge < graph.start()[unknown + 1];
                    edge++) {
                if (graph.neighbours()[edge] >= firstMultiplier) {
                    turn[unknown] = Math.max(turn[unknown], 2 * position[graph.neighbours()[edge]] + 1);
                }
            }
        }
        return Groups.byLabel(turn, 2 * order.length).members();
    }

    private void layOutFronts() {
        int[] seenBy = new int[order.length];
        Arrays.fill(seenBy, -1);
        int[] place = new int[order.length];
        int[] found = new int[order.length];
        for (int node = 0; node < rows.length; node++) {
            int from = entries.start()[firstColumn[node]];
            int to = entries.start()[firstColumn[node + 1]];
            int count = 0;
            for (int i = from; i < to; i++) {
                int row = entryRow[entries.members()[i]];
                if (seenBy[row] != node) {
                    seenBy[row] = node;
                    found[count++] = row;
                }
            }
            for (int child : children.of(node)) {
                for (int i = rows[child].length - width(child) - 1; i >= 0; i--) {
                    if (seenBy[rows[child][i]] != node) {
                        seenBy[rows[child][i]] = node;
                        found[count++] = rows[child][i];
                    }
                }
            }
            Arrays.sort(found, 0, count);
            rows[node] = new int[count];
            for (int i = 0; i < count; i++) {
                rows[node][i] = found[count - 1 - i];
                place[rows[node][i]] = i;
            }
            for (int i = from; i < to; i++) {
                entryRow[entries.members()[i]] = place[entryRow[entries.members()[i]]];
            }
            for (int child : children.of(node)) {
                inParent[child] = new int[rows[child].length - width(child)];
                for (int i = 0; i < inParent[child].length; i++) {
                    inParent[child][i] = place[rows[child][i]];
                }
            }
        }
    }

    private void shareOutWork() {
        double[] own = new double[rows.length];
        Arrays.setAll(
                own, node -> FRONT_OVERHEAD + (width(node) + ASSEMBLY_COLUMNS) * rows[node].length * rows[node].length);
        double limit =
                Math.max(SMALLEST_TASK, SUBTREE_SHARE * Arrays.stream(own).sum());
        double[] below = own.clone();
        int from = 0;
        double gathered = 0;
        for (int node = 0; node < rows.length; node++) {
            if (parent[node] >= 0) {
                below[parent[node]] += below[node];
            }
        }
        for (int node = 0; node < rows.length; node++) {
            if (below[node] > limit) {
                if (from < node) {
                    subtrees.add(new int[] {from, node});
                }
                crown.add(node);
                from = node + 1;
                gathered = 0;
                continue;
            }
            gathered += own[node];
            boolean closesSubtree = parent[node] < 0 || below[parent[node]] > limit;
            if (node == rows.length - 1 || (closesSubtree && gathered > limit / TASKS_PER_LIMIT)) {
                subtrees.add(new int[] {from, node + 1});
                from = node + 1;
                gathered = 0;
            }
        }
    }
}
