package org.plumbline.linalg.internal;

import java.util.Arrays;

/**
 * The elimination tree in postorder.
 *
 * @param order the unknown that each column of the factor stands for
 * @param parent each column's parent, or -1
 * @param height each column's number of entries, the diagonal included
 */
record EliminationTree(int[] order, int[] parent, int[] height) {

    /** Below so many columns, the overhead of a front outweighs its arithmetic. */
    private static final int NARROW = 8;

    /** A narrow supernode may store this share of zeros, to become wide enough for the dense kernels. */
    private static final double ZEROS_IN_NARROW = 0.25;

    /** A wide one gains little by growing, so it may store only this share. */
    private static final double ZEROS_IN_WIDE = 0.04;

    static EliminationTree of(Graph graph, int[] order) {
        int size = order.length;
        int[] position = inverse(order);
        int[] parent = new int[size];
        int[] height = new int[size];
        int[] visitedBy = new int[size];
        // Row i of the factor is the union of the tree paths from its matrix entries up to i.
        for (int row = 0; row < size; row++) {
            parent[row] = -1;
            height[row] = 1;
            visitedBy[row] = row;
            for (int edge = graph.start()[order[row]]; edge < graph.start()[order[row] + 1]; edge++) {
                for (int column = position[graph.neighbours()[edge]];
                        column < row && visitedBy[column] != row;
                        column = parent[column]) {
                    visitedBy[column] = row;
                    height[column]++;
                    if (parent[column] < 0) {
                        parent[column] = row;
                    }
                }
            }
        }
        int[] renumbered = postorder(parent, height);
        EliminationTree tree = new EliminationTree(new int[size], new int[size], new int[size]);
        for (int column = 0; column < size; column++) {
            tree.order[renumbered[column]] = order[column];
            tree.parent[renumbered[column]] = parent[column] < 0 ? -1 : renumbered[parent[column]];
            tree.height[renumbered[column]] = height[column];
        }
        return tree;
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** New numbers that put each column's tallest child right before it, where the two can share a supernode. */
    private static int[] postorder(int[] parent, int[] height) {
        int size = parent.length;
        int[] subtree = new int[size];
        int[] tallest = new int[size];
        Arrays.fill(tallest, -1);
        for (int column = 0; column < size; column++) {
            subtree[column]++;
            int up = parent[column];
            if (up < 0) {
                continue;
            }
            subtree[up] += subtree[column];
            if (tallest[up] < 0 || height[column] >= height[tallest[up]]) {
                tallest[up] = column;
            }
        }
        int[] number = new int[size];
        int[] free = new int[size];
        int freeForRoots = size - 1;
        for (int column = size - 1; column >= 0; column--) {
            int up = parent[column];
            if (up < 0) {
                number[column] = freeForRoots;
                freeForRoots -= subtree[column];
            } else if (tallest[up] == column) {
                number[column] = number[up] - 1;
            } else {
                number[column] = free[up];
                free[up] -= subtree[column];
            }
            free[column] = number[column] - 1 - (tallest[column] < 0 ? 0 : subtree[tallest[column]]);
        }
        return number;
    }

    /** The first column of each supernode, then the size. A few stored zeros are accepted for wider blocks. */
    int[] supernodes() {
        IntList first = new IntList();
        long zeros = 0;
        int width = 0;
        for (int column = 0; column < parent.length; column++) {
            boolean joins = column > 0 && parent[column - 1] == column;
            if (joins) {
                long added = (long) width * (height[column] + 1 - height[column - 1]);
                zeros += added;
                double stored = (width + 1.0) * (height[column] + width / 2.0);
                joins = added == 0 || zeros < stored * (width < NARROW ? ZEROS_IN_NARROW : ZEROS_IN_WIDE);
            }
            if (!joins) {
                first.add(column);
                zeros = 0;
                width = 0;
            }
            width++;
        }
        first.add(parent.length);
        return first.toArray();
    }
}
