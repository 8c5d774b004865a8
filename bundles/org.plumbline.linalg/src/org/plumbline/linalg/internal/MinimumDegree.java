package org.plumbline.linalg.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Exact minimum degree for a small part, counting its neighbours in the separators around it as well. */
final class MinimumDegree {
    private MinimumDegree() {}

    static void order(Graph graph, int[] part, int[] order, int offset) {
        if (part.length == 1) {
            order[offset] = part[0];
            return;
        }
        Map<Integer, Integer> local = new HashMap<>(part.length * 4);
        IntList weights = new IntList();
        for (int vertex : part) {
            local.put(vertex, weights.size());
            weights.add(graph.weight()[vertex]);
        }
        BitSet[] reach = new BitSet[part.length];
        for (int i = 0; i < part.length; i++) {
            reach[i] = new BitSet(2 * part.length);
            for (int edge = graph.start()[part[i]]; edge < graph.start()[part[i] + 1]; edge++) {
                int neighbour = graph.neighbours()[edge];
                Integer known = local.putIfAbsent(neighbour, weights.size());
                reach[i].set(known == null ? weights.size() : known);
                if (known == null) {
                    weights.add(graph.weight()[neighbour]);
                }
            }
        }
        int[] degree = new int[part.length];
        Arrays.setAll(degree, i -> weigh(reach[i], weights));
        for (int step = 0; step < part.length; step++) {
            int best = 0;
            for (int i = 1; i < part.length; i++) {
                if (degree[i] < degree[best]) {
                    best = i;
                }
            }
            order[offset + step] = part[best];
            degree[best] = Integer.MAX_VALUE;
            for (int i = reach[best].nextSetBit(0); i >= 0 && i < part.length; i = reach[best].nextSetBit(i + 1)) {
                reach[i].or(reach[best]);
                reach[i].clear(i);
                reach[i].clear(best);
                degree[i] = weigh(reach[i], weights);
            }
        }
    }

    private static int weigh(BitSet vertices, IntList weights) {
        int sum = 0;
        for (int i = vertices.nextSetBit(0); i >= 0; i = vertices.nextSetBit(i + 1)) {
            sum += weights.get(i);
        }
        return sum;
    }
}
