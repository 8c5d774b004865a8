package org.plumbline.diagnosis.internal.closure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points and the lines between them, in which short independent routes are found. Points are taken in breadth-first order, and each line that
 * is not needed to reach one closes the shortest loop among the lines before it. So every loop has a line that no earlier one has.
 */
final class LineGraph {
    /** So many lines are looked at for one loop. Beyond, as around a station with thousands of them, the way through the tree serves. */
    private static final int MOST_SEARCHED = 3000;

    /** Of up to so many lines to a new point, the one that closes the shortest loop is taken first. */
    private static final int MOST_COMPARED = 8;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<int[]> ends = new ArrayList<>();
    private final List<List<Integer>> edgesAt = new ArrayList<>();

    int node(String name) {
        return numbers.computeIfAbsent(name, this::copyOf);
    }

    /** A further node of a name, which no other line will meet. */
    int copyOf(String name) {
        names.add(name);
        edgesAt.add(new ArrayList<>());
        return names.size() - 1;
    }

    /** Edges are numbered in the order in which they are added. */
    void add(int from, int to) {
        edgesAt.get(from).add(ends.size());
        edgesAt.get(to).add(ends.size());
        ends.add(new int[] {from, to});
    }

    /** Whether a route runs along one of its edges in the way that it was added. */
    boolean isForward(Route route, int step) {
        return ends.get(route.edges().get(step))[0] == route.nodes().get(step);
    }

    List<String> namesOf(Route route) {
        return route.nodes().stream().map(names::get).toList();
    }

    private int across(int edge, int node) {
        return ends.get(edge)[0] + ends.get(edge)[1] - node;
    }

    /** Breadth-first from some nodes. It notes the edge by which each is reached, and gives them in their order. */
    private List<Integer> spread(List<Integer> roots, Map<Integer, Integer> reachedBy) {
        List<Integer> order = new ArrayList<>(roots);
        roots.forEach(root -> reachedBy.put(root, -1));
        for (int next = 0; next < order.size(); next++) {
            int node = order.get(next);
            for (int edge : edgesAt.get(node)) {
                if (reachedBy.putIfAbsent(across(edge, node), edge) == null) {
                    order.add(across(edge, node));
                }
            }
        }
        return order;
    }

    private Route towardsRoot(int from, Map<Integer, Integer> reachedBy) {
        Route route = new Route(new ArrayList<>(List.of(from)), new ArrayList<>());
        for (int node = from, edge = reachedBy.getOrDefault(node, -1);
                edge >= 0;
                edge = reachedBy.getOrDefault(node, -1)) {
            node = across(edge, node);
            route.edges().add(edge);
            route.nodes().add(node);
        }
        return route;
    }

    /** As many as there are independent ones. */
    List<Route> loops() {
        List<Route> loops = new ArrayList<>();
        Map<Integer, Integer> tree = new HashMap<>();
        List<List<Integer>> laid =
                names.stream().<List<Integer>>map(name -> new ArrayList<>()).toList();
        BitSet taken = new BitSet();
        for (int root = 0; root < names.size(); root = taken.nextClearBit(root)) {
            for (int node : spread(List.of(root), tree)) {
                int parentEdge = tree.getOrDefault(node, -1);
                if (parentEdge >= 0) {
                    lay(parentEdge, laid);
                }
                List<Integer> open = edgesAt.get(node).stream()
                        .filter(edge -> edge != parentEdge && taken.get(across(edge, node)))
                        .collect(Collectors.toCollection(ArrayList::new));
                while (!open.isEmpty()) {
                    Route loop = open.stream()
                            .skip(open.size() > MOST_COMPARED ? open.size() - 1 : 0)
                            .map(edge -> shortest(node, across(edge, node), laid, tree)
                                    .joined(edge, Route.at(across(edge, node))))
                            .min(Comparator.comparingInt(route -> route.edges().size()))
                            .orElseThrow();
                    Integer closing = loop.edges().get(loop.edges().size() - 1);
                    open.remove(open.lastIndexOf(closing));
                    lay(closing, laid);
                    loops.add(loop);
                }
                taken.set(node);
            }
        }
        return loops;
    }

    private void lay(int edge, List<List<Integer>> laid) {
        Arrays.stream(ends.get(edge)).forEach(node -> laid.get(node).add(edge));
    }

    /** The way back from the goal to the start, among the edges that are laid. */
    private Route shortest(int start, int goal, List<List<Integer>> laid, Map<Integer, Integer> tree) {
        Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(start, -1));
        Deque<Integer> frontier = new ArrayDeque<>(List.of(start));
        for (int searched = 0; !frontier.isEmpty() && searched < MOST_SEARCHED; ) {
            int node = frontier.remove();
            for (int k = 0; k < laid.get(node).size() && searched < MOST_SEARCHED; k++, searched++) {
                int edge = laid.get(node).get(k);
                if (reachedBy.putIfAbsent(across(edge, node), edge) == null) {
                    frontier.add(across(edge, node));
                }
                if (across(edge, node) == goal) {
                    return towardsRoot(goal, reachedBy);
                }
            }
        }
        Route up = towardsRoot(goal, tree);
        Route other = towardsRoot(start, tree);
        int shared = (int) IntStream.rangeClosed(
                        1, Math.min(up.edges().size(), other.edges().size()))
                .takeWhile(back -> up.edges()
                        .get(up.edges().size() - back)
                        .equals(other.edges().get(other.edges().size() - back)))
                .count();
        Route down = new Route(
                        other.nodes().subList(0, other.nodes().size() - shared),
                        other.edges().subList(0, other.edges().size() - shared))
                .reversed();
        return new Route(
                Stream.concat(up.nodes().subList(0, up.nodes().size() - shared - 1).stream(), down.nodes().stream())
                        .toList(),
                Stream.concat(up.edges().subList(0, up.edges().size() - shared).stream(), down.edges().stream())
                        .toList());
    }

    /** The shortest routes that join all connected control, one fewer than its points. They are independent of each other and of the loops. */
    List<Route> lines(Predicate<String> isControl) {
        Map<Integer, Integer> reachedBy = new HashMap<>();
        int[] nearest = new int[names.size()];
        int[] steps = new int[names.size()];
        for (int node : spread(
                IntStream.range(0, names.size())
                        .filter(one -> isControl.test(names.get(one)))
                        .boxed()
                        .toList(),
                reachedBy)) {
            int edge = reachedBy.getOrDefault(node, -1);
            nearest[node] = edge < 0 ? node : nearest[across(edge, node)];
            steps[node] = edge < 0 ? 0 : steps[across(edge, node)] + 1;
        }
        int[] leaders = IntStream.range(0, names.size()).toArray();
        List<Route> lines = new ArrayList<>();
        IntStream.range(0, ends.size())
                .filter(edge -> reachedBy.containsKey(ends.get(edge)[0])
                        && nearest[ends.get(edge)[0]] != nearest[ends.get(edge)[1]])
                .boxed()
                .sorted(Comparator.comparingInt(edge -> steps[ends.get(edge)[0]] + steps[ends.get(edge)[1]]))
                .forEach(edge -> {
                    int one = leader(leaders, nearest[ends.get(edge)[0]]);
                    int other = leader(leaders, nearest[ends.get(edge)[1]]);
                    if (one != other) {
                        leaders[one] = other;
                        lines.add(towardsRoot(ends.get(edge)[0], reachedBy)
                                .reversed()
                                .joined(edge, towardsRoot(ends.get(edge)[1], reachedBy)));
                    }
                });
        return lines;
    }

    private static int leader(int[] leaders, int member) {
        int node = member;
        while (leaders[node] != node) {
            leaders[node] = leaders[leaders[node]];
            node = leaders[node];
        }
        return node;
    }
}
