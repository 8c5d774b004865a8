package org.plumbline.formats.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.layout.StoredPoints.Given;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Status;

/** The heights of the named points, roughly, and the datum of each part that hangs together in height. */
public final class HeightLayout {
    /** Each of so many keyed-in heights is tried as the one that the others must agree with. */
    private static final int ANCHORS = 12;

    private final KnownPoints known;
    private final StoredPoints stored;
    private final Map<Mark, Node> nodes = new LinkedHashMap<>();
    private final Map<Mark, Double> startHeights = new HashMap<>();

    private static final class Node {
        final Mark mark;
        final List<Edge> edges = new ArrayList<>(1);
        boolean reached;
        double height;
        double variance;

        Node(Mark mark) {
            this.mark = mark;
        }
    }

    private record Edge(Node from, Node to, double rise, double variance) {}

    private record Keyed(Node node, Given given) {
        double offset() {
            return given.point().height() - node.height;
        }
    }

    public HeightLayout(KnownPoints known, StoredPoints stored) {
        this.known = known;
        this.stored = stored;
    }

    /** Takes a rise of NaN for a tie whose size only the adjustment can find. */
    public void tie(Mark from, Mark to, double rise, double variance) {
        Node start = nodes.computeIfAbsent(from.point(), Node::new);
        Node end = nodes.computeIfAbsent(to.point(), Node::new);
        start.edges.add(new Edge(start, end, rise, variance));
        end.edges.add(new Edge(end, start, -rise, variance));
    }

    /** Notes the height from which a level started, which places its part if nothing else does. */
    public void startedAt(Mark mark, double height) {
        if (!Double.isNaN(height)) {
            startHeights.putIfAbsent(mark.point(), height);
        }
    }

    /** Chooses the datum, after that of the positions. */
    public void settle(Roles roles) {
        boolean controlled = nodes.keySet().stream().anyMatch(mark -> known.settlesHeight(mark.id()));
        List<List<Node>> free = new ArrayList<>();
        int parts = 0;
        boolean placed = true;
        for (Node node : nodes.values()) {
            if (node.reached) {
                continue;
            }
            parts++;
            List<Node> part = spreadFrom(node);
            if (part.stream().noneMatch(one -> known.settlesHeight(one.mark.id()))) {
                List<Keyed> fitting = fitting(part, controlled, roles);
                if (controlled || !hold(fitting, roles)) {
                    placed &= constrain(part, fitting, roles);
                    free.add(part);
                }
            }
            start(part, roles);
        }
        if (!free.isEmpty()) {
            String what = free.size() < parts
                    ? free.size() == 1
                            ? "the part with point " + free.get(0).get(0).mark.id() + " is"
                            : free.size() + " parts of the network are"
                    : parts == 1 ? "the network is" : "the network has " + parts + " separate parts, and each is";
            String how = (placed ? "A height from the recorder only sets the level" : "The level is arbitrary")
                    + (known.hasCrs()
                            ? ", and every 6 m by which that is wrong changes the distances in the grid by 1 ppm"
                            : "");
            roles.messages()
                    .add(FieldMessages.FREE_NETWORK.at(
                            free.get(0).get(0).mark.book().at(0), what, "in height", how));
            roles.doubts()
                    .add(Character.toUpperCase(what.charAt(0)) + what.substring(1)
                            + " free in height: no control holds it. " + how + ".");
        }
    }

    /** Gives start values if all ties and all control agree. Otherwise the adjustment had better find its own. */
    private void start(List<Node> part, Roles roles) {
        DoubleSummaryStatistics lifts = part.stream()
                .mapToDouble(node -> (known.holdsHeight(node.mark.id())
                                ? known.height(node.mark.id())
                                : roles.height(node.mark).metres())
                        - node.height)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (lifts.getCount() == 0 || lifts.getMax() - lifts.getMin() > PlanLayout.CLOSE) {
            return;
        }
        for (Node node : part) {
            for (Edge edge : node.edges) {
                if (Math.abs(edge.to.height - node.height - edge.rise) > PlanLayout.CLOSE) {
                    return;
                }
            }
        }
        for (Node node : part) {
            if (roles.height(node.mark).status() == Status.ADJUSTED) {
                roles.set(node.mark, Status.ADJUSTED, node.height + lifts.getAverage());
            }
        }
    }

    /** Ties of unknown size are followed last, and leave NaN behind them. */
    private static List<Node> spreadFrom(Node first) {
        List<Node> part = new ArrayList<>();
        Deque<Edge> sized = new ArrayDeque<>(List.of(new Edge(first, first, 0, 0)));
        Deque<Edge> unsized = new ArrayDeque<>();
        while (!sized.isEmpty() || !unsized.isEmpty()) {
            Edge edge = (sized.isEmpty() ? unsized : sized).remove();
            if (!edge.to.reached) {
                edge.to.reached = true;
                edge.to.height = edge.from.height + edge.rise;
                edge.to.variance = edge.from.variance + edge.variance;
                part.add(edge.to);
                edge.to.edges.forEach(next -> (Double.isNaN(next.rise) ? unsized : sized).add(next));
            }
        }
        return part;
    }

    /** The largest group of keyed-in heights that agree roughly, each point's latest. */
    private List<Keyed> fitting(List<Node> part, boolean controlled, Roles roles) {
        List<Keyed> all = part.stream()
                .filter(node -> !stored.keyedIn(node.mark).isEmpty())
                .flatMap(node -> stored.keyedIn(node.mark).stream().map(given -> new Keyed(node, given)))
                .filter(keyed -> !Double.isNaN(keyed.offset())
                        && !stored.isDummyHeight(keyed.given)
                        && keyed.node.mark.fitToControl >= 0)
                .toList();
        List<Keyed> best = List.of();
        for (Keyed anchor : Body.sample(all, ANCHORS)) {
            Map<Node, Keyed> agreeing = new LinkedHashMap<>();
            all.stream()
                    .filter(keyed -> Consensus.isRough(
                            Math.abs(keyed.offset() - anchor.offset())
                                    - Seating.HOLDING_LIMIT * deviation(keyed, anchor),
                            0))
                    .forEach(keyed -> agreeing.put(keyed.node, keyed));
            best = agreeing.size() > best.size() ? List.copyOf(agreeing.values()) : best;
        }
        Set<Node> suited = best.stream().map(Keyed::node).collect(Collectors.toSet());
        List<Keyed> wrong =
                all.stream().filter(keyed -> !suited.contains(keyed.node)).toList();
        if (!wrong.isEmpty() && !controlled) {
            roles.messages()
                    .add(FieldMessages.STORED_CONTRADICTS.at(wrong.get(0).given.location(), "heights", ids(wrong)));
        }
        return best;
    }

    /** Of the difference of two heights, as if their ways from the first point had nothing in common. */
    private static double deviation(Keyed first, Keyed second) {
        return Math.sqrt(first.node.variance + second.node.variance);
    }

    private static String ids(List<Keyed> points) {
        return Words.list(
                points.stream().map(keyed -> keyed.node.mark.id()).distinct().toList());
    }

    private boolean hold(List<Keyed> fitting, Roles roles) {
        boolean asked = stored.use == StoredPoints.Use.HOLD;
        if (stored.use == StoredPoints.Use.PLACE || fitting.size() < (asked ? 1 : 2)) {
            return false;
        }
        Keyed middle = fitting.stream()
                .sorted((first, second) -> Double.compare(first.offset(), second.offset()))
                .toList()
                .get(fitting.size() / 2);
        Map<Boolean, List<Keyed>> tight = fitting.stream()
                .collect(Collectors.partitioningBy(keyed -> asked
                        || Math.abs(keyed.offset() - middle.offset())
                                <= Seating.HOLDING_LIMIT * deviation(keyed, middle)));
        List<Keyed> good = tight.getOrDefault(true, List.of());
        boolean holding = asked || (good.size() > 1 && 2 * good.size() > fitting.size());
        List<Keyed> poor = holding ? tight.getOrDefault(false, List.of()) : fitting;
        if (!poor.isEmpty()) {
            double worst = poor.stream()
                    .mapToDouble(keyed -> Math.abs(keyed.offset() - middle.offset()))
                    .max()
                    .orElse(0);
            roles.messages()
                    .add(FieldMessages.CONTROL_MISFITS.at(
                            poor.get(0).given.location(), "heights", ids(poor), Unit.METRE.describe(worst)));
        }
        if (holding) {
            good.forEach(keyed ->
                    roles.set(keyed.node.mark, Status.FIXED, keyed.given.point().height()));
            roles.messages().add(FieldMessages.CONTROL_HELD.at(good.get(0).given.location(), "heights", ids(good)));
        }
        return holding;
    }

    /** Says whether the recorder had a height for the part. */
    private boolean constrain(List<Node> part, List<Keyed> fitting, Roles roles) {
        if (fitting.size() > 1) {
            fitting.forEach(keyed -> roles.set(
                    keyed.node.mark, Status.CONSTRAINED, keyed.given.point().height()));
            return true;
        }
        List<Node> sized =
                part.stream().filter(node -> !Double.isNaN(node.height)).toList();
        Optional<Double> offset = fitting.stream()
                .map(Keyed::offset)
                .findFirst()
                .or(() -> sized.stream()
                        .map(node -> stored.nearest(node.mark)
                                        .map(given -> given.point().height())
                                        .filter(Double::isFinite)
                                        .orElse(startHeights.getOrDefault(node.mark, Double.NaN))
                                - node.height)
                        .filter(Double::isFinite)
                        .findFirst());
        List<Node> ties = sized.stream().filter(node -> node.edges.size() > 1).toList();
        // In a grid the heights reduce the distances, so the adjustment must know that they are made up.
        double level = offset.orElse(known.hasCrs() ? Double.NaN : 0);
        (ties.isEmpty() ? sized : ties).forEach(node -> roles.set(node.mark, Status.CONSTRAINED, node.height + level));
        return offset.isPresent();
    }
}
