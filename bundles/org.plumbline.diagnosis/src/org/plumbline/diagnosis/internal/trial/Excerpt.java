package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/**
 * The part of a network around one observation and on the way to its control, which is small enough to be adjusted many times.
 *
 * @param indices those of its observations in the whole network
 * @param suspects those of the whole network, as indices of the part's observations
 * @param leftOut those of them that its solution does without
 */
record Excerpt(Network network, BitSet indices, int[] suspects, int[] leftOut) {
    /** In rows. A network up to this size is tried whole, in some seconds at most. */
    static final int LARGEST_WHOLE = 4000;

    /** In rows: some eighty points or more, which check each other as the whole network would. */
    private static final int SIZE = 1000;

    /** So many rows of each point are taken, or one station with thousands of sights would fill the excerpt. */
    private static final int ROWS_PER_POINT = 200;

    /** With three, a wrong one among them is outvoted. */
    private static final int FIXED_POINTS = 3;

    /** In years. Observations within a day of each other are taken for one epoch. */
    private static final double SAME_EPOCH = 1 / 365.0;

    /** It is a free network wherever its fixed points do not hold it. Where points may move, it has one epoch alone. */
    static Excerpt around(
            int centre, Examination evidence, Catalogue catalogue, IntPredicate leftOut, boolean oneEpoch) {
        IntPredicate usable = row -> !(oneEpoch && Math.abs(catalogue.time(row) - catalogue.time(centre)) > SAME_EPOCH);
        BitSet rows = surroundings(evidence, centre, usable);
        for (List<String> route : routes(evidence, centre, usable)) {
            // A route without its side sights is still rigid where its legs were observed from both ends.
            int room = LARGEST_WHOLE - rows.cardinality();
            BitSet all = along(evidence, route, usable);
            BitSet more = all.cardinality() <= room ? all : legs(evidence, route, usable);
            if (more.cardinality() <= room) {
                rows.or(more);
            }
        }
        BitSet indices = new BitSet();
        rows.stream().map(evidence::indexOf).forEach(indices::set);
        Function<IntPredicate, int[]> suspects = wanted -> Arrays.stream(evidence.suspects())
                .filter(wanted.and(rows::get))
                .map(row -> indices.get(0, evidence.indexOf(row)).cardinality())
                .distinct()
                .toArray();
        return new Excerpt(
                cut(evidence.network(), indices), indices, suspects.apply(any -> true), suspects.apply(leftOut));
    }

    /** The worst suspect outside it that shares a point with another, as those of a wrong name do. */
    OptionalInt nextCentre(Examination whole) {
        int[] outside = Arrays.stream(whole.suspects())
                .filter(row -> !indices.get(whole.indexOf(row)))
                .toArray();
        Map<String, Long> counts = Arrays.stream(outside)
                .mapToObj(whole::observation)
                .flatMap(Routes::pointsOf)
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        return Arrays.stream(outside)
                .filter(row -> Routes.pointsOf(whole.observation(row)).anyMatch(id -> counts.getOrDefault(id, 0L) > 1))
                .findFirst();
    }

    static Network cut(Network whole, BitSet indices) {
        Network part = whole.edit().only(indices::get).build();
        NetworkEdit free = part.edit();
        part.points()
                .forEach(point -> free.point(point.withPosition(loosened(point.position()), point.x(), point.y())
                        .withHeight(loosened(point.height()), point.z())));
        return free.build();
    }

    private static BitSet surroundings(Examination evidence, int centre, IntPredicate usable) {
        BitSet rows = new BitSet();
        Deque<Integer> frontier = new ArrayDeque<>(List.of(centre));
        rows.set(centre);
        for (int count = 1; !frontier.isEmpty() && count < SIZE; count = rows.cardinality()) {
            evidence.neighbours(frontier.remove(), ROWS_PER_POINT)
                    .filter(row -> !rows.get(row) && usable.test(row))
                    .forEach(row -> {
                        rows.set(row);
                        frontier.add(row);
                    });
        }
        return rows;
    }

    /** A wrong name shows only in the loop that it closes, and a wrong unit only between fixed points. Both may lie far away. */
    private static List<List<String>> routes(Examination evidence, int centre, IntPredicate usable) {
        Observation observation = evidence.observation(centre);
        List<String> ends = Routes.pointsOf(observation).toList();
        BitSet doubted = new BitSet();
        IntStream.concat(Arrays.stream(evidence.suspects()), Arrays.stream(evidence.setUpOf(centre)))
                .forEach(doubted::set);
        // Where a whole set-up is wrong, its orientation still makes one direction fit.
        Arrays.stream(evidence.suspects())
                .mapToObj(evidence::setUpOf)
                .filter(setUp -> 2 * Arrays.stream(setUp).filter(doubted::get).count() > setUp.length)
                .flatMapToInt(Arrays::stream)
                .forEach(doubted::set);
        Set<String> control = evidence.network().points().stream()
                .filter(point ->
                        (observation.kind().needsPosition() ? point.position() : point.height()) == Status.FIXED)
                .map(NetworkPoint::id)
                .collect(Collectors.toSet());
        List<List<String>> routes = new ArrayList<>(Routes.from(
                evidence, ends.get(0), Set.of(ends.get(ends.size() - 1)), 1, usable.and(row -> !doubted.get(row))));
        routes.addAll(Routes.from(evidence, ends.get(0), control, FIXED_POINTS, usable));
        return routes;
    }

    private static BitSet along(Examination evidence, List<String> route, IntPredicate usable) {
        BitSet rows = new BitSet();
        route.forEach(
                point -> Arrays.stream(evidence.rowsAt(point)).filter(usable).forEach(rows::set));
        return rows;
    }

    private static BitSet legs(Examination evidence, List<String> route, IntPredicate usable) {
        Set<String> points = Set.copyOf(route);
        return along(evidence, route, usable.and(row -> Routes.pointsOf(evidence.observation(row))
                .allMatch(points::contains)));
    }

    private static Status loosened(Status status) {
        return status == Status.ADJUSTED ? Status.CONSTRAINED : status;
    }
}
