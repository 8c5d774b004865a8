package org.plumbline.linalg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A fill-reducing order: separators last, recursively, and minimum degree inside the small parts. */
final class NestedDissection {

    /** Up to so many vertices, minimum degree orders a part about as well as further cuts, and faster. */
    private static final int SMALL_PART = 96;

    /** A part with fewer vertices is done before another thread could take it over. */
    private static final int WORTH_A_TASK = 1000;

    /** With so many times the root of the graph's size in neighbours, a vertex would be in any good separator. */
    private static final int HUB_DEGREE = 3;

    private final Graph whole;
    private final int[] order;

    private NestedDissection(Graph whole) {
        this.whole = whole;
        order = new int[whole.size()];
    }

    /** The vertices in the order of elimination. */
    static int[] order(Graph graph) {
        Groups twins = graph.twins();
        Graph merged = graph.merged(twins);
        // Hubs, such as a station that sees every point, would lie in every separator anyway.
        boolean[] hubs = new boolean[merged.size()];
        double hubDegree = Math.max(SMALL_PART, HUB_DEGREE * Math.sqrt(merged.size()));
        for (int vertex = 0; vertex < hubs.length; vertex++) {
            hubs[vertex] = merged.degree(vertex) > hubDegree;
        }
        NestedDissection dissection = new NestedDissection(merged);
        dissection.orderAround(merged, IntStream.range(0, merged.size()).toArray(), hubs, 0);
        IntList expanded = new IntList();
        for (int group : dissection.order) {
            for (int place = 0; place < twins.size(group); place++) {
                expanded.add(twins.member(group, place));
            }
        }
        return expanded.toArray();
    }

    private void orderAround(Graph graph, int[] names, boolean[] separator, int offset) {
        int position = offset;
        int[] scratch = new int[graph.size()];
        List<Runnable> large = new ArrayList<>();
        for (int[] part : graph.partsWithout(separator)) {
            int[] partNames = new int[part.length];
            for (int i = 0; i < part.length; i++) {
                partNames[i] = names[part[i]];
            }
            int partOffset = position;
            position += part.length;
            if (part.length == 1) {
                order[partOffset] = partNames[0];
                continue;
            }
            if (part.length <= SMALL_PART) {
                MinimumDegree.order(whole, partNames, order, partOffset);
                continue;
            }
            Graph subgraph = graph.induced(part, scratch);
            Runnable task = () -> orderAround(subgraph, partNames, Separator.find(subgraph), partOffset);
            if (part.length < WORTH_A_TASK) {
                task.run();
            } else {
                large.add(task);
            }
        }
        for (int vertex = 0; vertex < separator.length; vertex++) {
            if (separator[vertex]) {
                order[position++] = names[vertex];
            }
        }
        large.parallelStream().forEach(Runnable::run);
    }
}
