package org.plumbline.linalg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.linalg.SparseMatrix;

/** An undirected graph with vertex weights; the neighbours of v are neighbours[start[v] .. start[v + 1]). */
record Graph(int[] start, int[] neighbours, int[] weight) {
    /** The graph of a symmetric matrix, given by its lower triangle. */
    static Graph of(SparseMatrix lower) {
        int size = lower.rowCount();
        int[] start = new int[size + 1];
        lower.forEach((row, column, value) -> {
            if (row != column) {
                start[row + 1]++;
                start[column + 1]++;
            }
        });
        for (int vertex = 0; vertex < size; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        int[] next = start.clone();
        int[] neighbours = new int[start[size]];
        lower.forEach((row, column, value) -> {
            if (row != column) {
                neighbours[next[row]++] = column;
                neighbours[next[column]++] = row;
            }
        });
        int[] weight = new int[size];
        Arrays.fill(weight, 1);
        return new Graph(start, neighbours, weight);
    }

    int size() {
        return weight.length;
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /** The graph among some vertices, renumbered in the order given. {@code local} is all zero before and after. */
    Graph induced(int[] vertices, int[] local) {
        int bound = 0;
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i + 1;
            bound += degree(vertices[i]);
        }
        int[] newStart = new int[vertices.length + 1];
        int[] newNeighbours = new int[bound];
        int[] newWeight = new int[vertices.length];
        int count = 0;
        for (int i = 0; i < vertices.length; i++) {
            int vertex = vertices[i];
            for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
                if (local[neighbours[edge]] > 0) {
                    newNeighbours[count++] = local[neighbours[edge]] - 1;
                }
            }
            newStart[i + 1] = count;
            newWeight[i] = weight[vertex];
        }
        for (int vertex : vertices) {
            local[vertex] = 0;
        }
        return new Graph(newStart, newNeighbours, newWeight);
    }

    /** The connected parts that remain without the marked vertices, each in breadth-first order for locality. */
    List<int[]> partsWithout(boolean[] removed) {
        boolean[] seen = removed.clone();
        int[] queue = new int[size()];
        List<int[]> parts = new ArrayList<>();
        for (int seed = 0; seed < size(); seed++) {
            if (seen[seed]) {
                continue;
            }
            int count = 0;
            queue[count++] = seed;
            seen[seed] = true;
            for (int head = 0; head < count; head++) {
                for (int edge = start[queue[head]]; edge < start[queue[head] + 1]; edge++) {
                    if (!seen[neighbours[edge]]) {
                        seen[neighbours[edge]] = true;
                        queue[count++] = neighbours[edge];
                    }
                }
            }
            parts.add(Arrays.copyOf(queue, count));
        }
        return parts;
    }

    /** Sets of adjacent vertices with the same neighbours, such as the coordinates of one point. */
    Groups twins() {
        long[] signature = new long[size()];
        for (int vertex = 0; vertex < size(); vertex++) {
            signature[vertex] = scramble(vertex);
            for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
                signature[vertex] += scramble(neighbours[edge]);
            }
        }
        // Equal signatures of unequal sets would cost a little fill, never correctness.
        DisjointSets sets = new DisjointSets(size());
        for (int vertex = 0; vertex < size(); vertex++) {
            for (int edge = start[vertex]; edge < start[vertex + 1] && neighbours[edge] < vertex; edge++) {
                if (signature[neighbours[edge]] == signature[vertex]) {
                    sets.join(vertex, neighbours[edge]);
                    break;
                }
            }
        }
        return sets.groups();
    }

    /** One vertex for each set of twins, weighted by its size. */
    Graph merged(Groups twins) {
        int[] leaders = new int[twins.count()];
        Arrays.setAll(leaders, group -> twins.member(group, 0));
        Graph merged = induced(leaders, new int[size()]);
        Arrays.setAll(merged.weight, twins::size);
        return merged;
    }

    private static long scramble(int vertex) {
        long mixed = (vertex + 1) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
}
