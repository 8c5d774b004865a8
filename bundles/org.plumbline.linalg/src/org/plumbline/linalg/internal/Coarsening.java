package org.plumbline.linalg.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/** One level of a multilevel scheme: a smaller graph, made by merging pairs along heavy edges. */
record Coarsening(Graph graph, int[] edgeWeight, int[] coarseOf) {
    /** Vertices are shuffled only this far, which is random enough and stays in the cache. */
    private static final int SHUFFLE_WINDOW = 512;

    /**
     * If more than one vertex in so many finds no mate, as the targets of a station do, the graph shrinks too slowly.
     */
    private static final int TOO_MANY_SINGLE = 3;

    static Coarsening of(Graph fine, int[] edgeWeight, int heaviestVertex, SplittableRandom random) {
        int[] mate = match(fine, edgeWeight, heaviestVertex, random);
        int[] coarseOf = new int[fine.size()];
        int count = 0;
        for (int vertex = 0; vertex < mate.length; vertex++) {
            coarseOf[vertex] = mate[vertex] >= vertex ? count++ : coarseOf[mate[vertex]];
        }
        int[] start = new int[count + 1];
        int[] weight = new int[count];
        int[] neighbours = new int[fine.start()[fine.size()]];
        int[] mergedWeight = new int[neighbours.length];
        int[] slot = new int[count];
        Arrays.fill(slot, -1);
        int edges = 0;
        for (int vertex = 0; vertex < mate.length; vertex++) {
            if (mate[vertex] < vertex) {
                continue;
            }
            int coarse = coarseOf[vertex];
            for (int member = vertex; member >= 0; member = member == mate[vertex] ? -1 : mate[vertex]) {
                weight[coarse] += fine.weight()[member];
                for (int edge = fine.start()[member]; edge < fine.start()[member + 1]; edge++) {
                    int other = coarseOf[fine.neighbours()[edge]];
                    if (other == coarse) {
                        continue;
                    }
                    if (slot[other] < start[coarse]) {
                        slot[other] = edges;
                        neighbours[edges++] = other;
                    }
                    mergedWeight[slot[other]] += edgeWeight[edge];
                }
            }
            start[coarse + 1] = edges;
        }
        return new Coarsening(new Graph(start, neighbours, weight), mergedWeight, coarseOf);
    }

    private static int[] match(Graph graph, int[] edgeWeight, int heaviestVertex, SplittableRandom random) {
        int size = graph.size();
        int[] visit = new int[size];
        for (int i = 0; i < size; i++) {
            int other = i - random.nextInt(i % SHUFFLE_WINDOW + 1);
            visit[i] = visit[other];
            visit[other] = i;
        }
        int[] mate = new int[size];
        Arrays.fill(mate, -1);
        int single = 0;
        for (int vertex : visit) {
            if (mate[vertex] >= 0) {
                continue;
            }
            int best = vertex;
            int heaviest = 0;
            int room = heaviestVertex - graph.weight()[vertex];
            for (int edge = graph.start()[vertex]; edge < graph.start()[vertex + 1]; edge++) {
                int other = graph.neighbours()[edge];
                if (edgeWeight[edge] > heaviest && mate[other] < 0 && graph.weight()[other] <= room) {
                    best = other;
                    heaviest = edgeWeight[edge];
                }
            }
            mate[vertex] = best;
            mate[best] = vertex;
            if (best == vertex) {
                single++;
            }
        }
        if (single > size / TOO_MANY_SINGLE) {
            pairLeaves(graph, mate, heaviestVertex);
        }
        return mate;
    }

    /** The leaves of a star find no free neighbour, so they are merged with each other. */
    private static void pairLeaves(Graph graph, int[] mate, int heaviestVertex) {
        int[] waiting = new int[graph.size()];
        Arrays.fill(waiting, -1);
        for (int vertex = 0; vertex < mate.length; vertex++) {
            if (mate[vertex] != vertex || graph.degree(vertex) == 0 || 2 * graph.weight()[vertex] > heaviestVertex) {
                continue;
            }
            int centre = graph.neighbours()[graph.start()[vertex]];
            int other = waiting[centre];
            waiting[centre] = other < 0 ? vertex : -1;
            if (other >= 0) {
                mate[vertex] = other;
                mate[other] = vertex;
            }
        }
    }
}
