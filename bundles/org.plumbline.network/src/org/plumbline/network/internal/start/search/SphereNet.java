package org.plumbline.network.internal.start.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** The slope distances about the points that are still to be placed. Its points are numbered anew, the open ones first. */
final class SphereNet {
    /** So many points are sought together. The rest follow from them in a further search. */
    private static final int MOST_OPEN = 300;

    /** With fewer distances a point has a mirror image, unless approximate coordinates choose. */
    private static final int DECIDING = 4;

    /** In metres. Places that move by less have settled, as far as start values need. */
    private static final double SETTLED = 1e-4;

    /** Sound places settle in a few steps. */
    private static final int MOST_STEPS = 12;

    /** A distance to another point, whose sphere is raised by the heights of instrument and target. */
    record Link(int other, double length, double deviation, double lift) {}

    /** The network's index of each point. */
    final int[] points;

    final int openCount;
    final List<List<Link>> links = new ArrayList<>();

    /** What is known of each point: all of a placed one, and of an open one what hints at its place. */
    final double[][] known;

    /** Points that only slope distances reach are open even if they have coordinates, since those may be metres off. */
    SphereNet(NetworkData data, int[] used, Coordinates start) {
        ObservationStore all = data.observations();
        Map<Integer, Set<Integer>> neighbours = new LinkedHashMap<>();
        BitSet otherwiseHeld = new BitSet();
        int[] slopes = Arrays.stream(used)
                .filter(i -> all.kind(i) == Kind.SLOPE_DISTANCE)
                .toArray();
        Arrays.stream(used).filter(i -> all.kind(i) != Kind.SLOPE_DISTANCE).forEach(i -> IntStream.range(
                        0, all.pointCount(i))
                .forEach(end -> otherwiseHeld.set(all.point(i, end))));
        for (int i : slopes) {
            IntStream.range(0, 2).forEach(end -> neighbours
                    .computeIfAbsent(all.point(i, end), point -> new LinkedHashSet<>())
                    .add(all.point(i, 1 - end)));
        }
        IntPredicate placed = point -> start.has(point, Part.POSITION) && start.has(point, Part.HEIGHT);
        IntPredicate rough = point -> !otherwiseHeld.get(point)
                && data.points().get(point).position() == Status.ADJUSTED
                && data.points().get(point).height() == Status.ADJUSTED;
        Set<Integer> open = new LinkedHashSet<>();
        Deque<Integer> frontier = neighbours.keySet().stream()
                .filter(point -> !placed.test(point))
                .sorted(Comparator.comparingLong(point -> -neighbours.getOrDefault(point, Set.of()).stream()
                        .filter(placed::test)
                        .count()))
                .limit(MOST_OPEN)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!frontier.isEmpty() && open.size() < MOST_OPEN) {
            int point = frontier.remove();
            if (open.add(point)) {
                neighbours.getOrDefault(point, Set.of()).stream()
                        .filter(other -> !placed.test(other) || rough.test(other))
                        .forEach(frontier::add);
            }
        }
        for (boolean peeled = true; peeled; ) {
            peeled = open.removeAll(open.stream()
                    .filter(point -> neighbours.getOrDefault(point, Set.of()).stream()
                                    .filter(other -> open.contains(other) || placed.test(other))
                                    .count()
                            < DECIDING - (start.has(point, Part.POSITION) || start.has(point, Part.HEIGHT) ? 1 : 0))
                    .collect(Collectors.toSet()));
        }
        openCount = open.size();
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        Stream.concat(
                        open.stream(),
                        open.stream()
                                .flatMap(point -> neighbours.getOrDefault(point, Set.of()).stream())
                                .filter(placed::test))
                .forEach(point -> numbers.putIfAbsent(point, numbers.size()));
        points = numbers.keySet().stream().mapToInt(Integer::intValue).toArray();
        known = Arrays.stream(points)
                .mapToObj(point -> new double[] {start.x(point), start.y(point), start.z(point)})
                .toArray(double[][]::new);
        Arrays.stream(points).forEach(point -> links.add(new ArrayList<>()));
        for (int i : slopes) {
            int from = numbers.getOrDefault(all.from(i), -1);
            int to = numbers.getOrDefault(all.to(i), -1);
            if (Math.min(from, to) >= 0 && Math.min(from, to) < openCount) {
                links.get(from).add(new Link(to, all.value(i), all.deviation(i), all.lift(i)));
                links.get(to).add(new Link(from, all.value(i), all.deviation(i), -all.lift(i)));
            }
        }
    }

    /** Places with the weighted sum of squares that they leave, and its degrees of freedom. */
    record Fit(double[][] places, double sumOfSquares, int degrees) {}

    /** Moves the open points among the given ones to where their distances fit best; empty if these do not hold them. */
    Optional<Fit> refined(double[][] rough, int[] members) {
        double[][] places = Arrays.stream(rough).map(double[]::clone).toArray(double[][]::new);
        BitSet taking = new BitSet();
        Arrays.stream(members).forEach(taking::set);
        taking.set(openCount, points.length);
        List<Map.Entry<Integer, Link>> rows = taking.stream()
                .filter(point -> point < openCount)
                .boxed()
                .flatMap(point -> links.get(point).stream()
                        .filter(link -> link.other > point && taking.get(link.other))
                        .map(link -> Map.entry(point, link)))
                .toList();
        int[] held = IntStream.range(0, Places.AXES * points.length)
                .filter(i -> i / Places.AXES >= openCount || !taking.get(i / Places.AXES))
                .toArray();
        try {
            for (int step = 0; step < MOST_STEPS; step++) {
                SparseMatrix.Builder design = SparseMatrix.builder(rows.size(), Places.AXES * points.length);
                double[] misclosures = new double[rows.size()];
                for (int row = 0; row < rows.size(); row++) {
                    Link link = rows.get(row).getValue();
                    double[] line = Dense.difference(
                            places[link.other], places[rows.get(row).getKey()]);
                    line[Places.Z] += link.lift;
                    double length = Math.sqrt(Kernels.dot(line, line));
                    misclosures[row] = link.length - length;
                    for (int axis = 0; axis < Places.AXES; axis++) {
                        design.add(row, Places.AXES * link.other + axis, line[axis] * Line.reciprocal(length))
                                .add(
                                        row,
                                        Places.AXES * rows.get(row).getKey() + axis,
                                        -line[axis] * Line.reciprocal(length));
                    }
                }
                Solution solution = Model.builder()
                        .design(design.build())
                        .misclosures(misclosures)
                        .standardDeviations(rows.stream()
                                .mapToDouble(row -> row.getValue().deviation)
                                .toArray())
                        .hold(held)
                        .build()
                        .solve();
                double[] shifts = solution.parameters();
                IntStream.range(0, shifts.length).forEach(i -> places[i / Places.AXES][i % Places.AXES] += shifts[i]);
                if (step == MOST_STEPS - 1 || Arrays.stream(shifts).allMatch(shift -> Math.abs(shift) < SETTLED)) {
                    return Optional.of(new Fit(
                            places,
                            Arrays.stream(shifts).allMatch(shift -> Math.abs(shift) < SETTLED)
                                    ? solution.sumOfSquares()
                                    : IntStream.range(0, rows.size())
                                            .mapToDouble(row -> Math.pow(
                                                    misclosures[row]
                                                            / rows.get(row).getValue().deviation,
                                                    2))
                                            .sum(),
                            solution.degreesOfFreedom()));
                }
            }
        } catch (AdjustmentException singular) {
            return Optional.empty();
        }
        return Optional.empty();
    }
}
