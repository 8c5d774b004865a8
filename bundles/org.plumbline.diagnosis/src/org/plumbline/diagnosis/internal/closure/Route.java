package org.plumbline.diagnosis.internal.closure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way through a graph of lines.
 *
 * @param nodes one more than there are edges; a loop ends where it begins
 */
record Route(List<Integer> nodes, List<Integer> edges) {
    Route reversed() {
        Route back = new Route(new ArrayList<>(nodes), new ArrayList<>(edges));
        Collections.reverse(back.nodes);
        Collections.reverse(back.edges);
        return back;
    }

    /** This one, then an edge, and then another. */
    Route joined(int edge, Route rest) {
        return new Route(
                Stream.concat(nodes.stream(), rest.nodes.stream()).toList(),
                Stream.of(edges, List.of(edge), rest.edges)
                        .flatMap(List::stream)
                        .toList());
    }

    static Route at(int node) {
        return new Route(List.of(node), List.of());
    }
}
