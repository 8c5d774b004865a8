package org.plumbline.diagnosis.internal.closure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** Finds closed and connecting traverses: legs with a distance, and an angle at every station between them. */
final class Traverses {
    private final Readings readings;
    private final Map<String, StationAngles> stations = new HashMap<>();

    /** The horizontal lengths that were measured for each pair of points. */
    private final Map<List<String>, List<Sum>> lengths = new LinkedHashMap<>();

    Traverses(Readings readings, int[] indices) {
        this.readings = readings;
        Map<List<String>, Integer> zeniths = new HashMap<>();
        Map<List<Object>, Integer> zenithsInSet = new HashMap<>();
        Set<String> unreduced = new HashSet<>();
        for (int index : indices) {
            Observation observation = readings.network.observation(index);
            if (observation.kind().isSloping() && observation.kind().isAngular()) {
                zeniths.putIfAbsent(List.of(observation.from(), observation.to()), index);
                zenithsInSet.putIfAbsent(
                        List.of(
                                observation.from(),
                                observation.to(),
                                readings.network.setOf(index),
                                observation.targetHeight()),
                        index);
            } else if (isTurn(observation.kind()) && Double.isNaN(readings.misclosure(index))) {
                unreduced.add(observation.from());
            }
        }
        for (int index : indices) {
            Observation observation = readings.network.observation(index);
            if (isTurn(observation.kind())) {
                // Reduced directions have another zero than raw ones, so a station has either alone.
                stations.computeIfAbsent(observation.from(), added -> new StationAngles())
                        .add(
                                observation,
                                readings.network.setOf(index),
                                readings.turn(index, observation, !unreduced.contains(observation.from())));
            } else if (observation.kind().isDistance()) {
                Integer zenith = zenithsInSet.getOrDefault(
                        List.of(
                                observation.from(),
                                observation.to(),
                                readings.network.setOf(index),
                                observation.targetHeight()),
                        zeniths.get(List.of(observation.from(), observation.to())));
                level(index, observation, zenith).ifPresent(raw -> lengths.computeIfAbsent(
                                pair(observation.from(), observation.to()), added -> new ArrayList<>())
                        .add(readings.level(raw, observation.from(), observation.to())));
            }
        }
    }

    private static boolean isTurn(Kind kind) {
        return kind.isAngular() && !kind.isSloping() && !kind.isCoordinate();
    }

    private static List<String> pair(String one, String other) {
        return one.compareTo(other) < 0 ? List.of(one, other) : List.of(other, one);
    }

    private Optional<Sum> level(int index, Observation distance, @Nullable Integer zenith) {
        if (!distance.kind().isSloping()) {
            return Optional.of(Sum.of(distance.value(), index, 1));
        }
        if (zenith == null) {
            return Optional.empty();
        }
        Observation angle = readings.network.observation(zenith);
        double fromZenith = angle.kind() == Kind.ZENITH_ANGLE ? angle.value() : Math.PI / 2 - angle.value();
        double sine = Math.sin(fromZenith);
        return Optional.of(Sum.of(distance.value() * Math.abs(sine), index, Math.abs(sine))
                .add(
                        1,
                        Sum.of(
                                0,
                                zenith,
                                (angle.kind() == Kind.ZENITH_ANGLE ? 1 : -1)
                                        * Math.signum(sine)
                                        * distance.value()
                                        * Math.cos(fromZenith))));
    }

    private boolean sights(String station, String target) {
        StationAngles angles = stations.get(station);
        return angles != null && angles.targets().contains(target);
    }

    void addTo(Closures found) {
        LineGraph polygons = new LineGraph();
        LineGraph connections = new LineGraph();
        for (List<String> leg : lengths.keySet()) {
            String one = leg.get(0);
            String other = leg.get(1);
            if (sights(one, other) && sights(other, one)) {
                polygons.add(polygons.node(one), polygons.node(other));
            }
            // A leg between fixed points only orients a traverse. One may end at a fixed point that does not sight
            // back, but not pass through it.
            if (!(isControl(one) && isControl(other))
                    && (sights(one, other) || isControl(one))
                    && (sights(other, one) || isControl(other))) {
                connections.add(
                        sights(one, other) ? connections.node(one) : connections.copyOf(one),
                        sights(other, one) ? connections.node(other) : connections.copyOf(other));
            }
        }
        polygons.loops().forEach(route -> found.add(loop(polygons.namesOf(route))));
        connections.lines(this::isControl).forEach(route -> found.add(line(connections.namesOf(route))));
    }

    private boolean isControl(String point) {
        return readings.isFixed(point, 0);
    }

    private Optional<Sum> angle(String station, String from, String to) {
        return Optional.ofNullable(stations.get(station)).flatMap(angles -> angles.between(from, to));
    }

    /** The bearing of a leg from a fixed point: by an azimuth, or from the furthest other fixed point that is sighted there. */
    private Optional<Sum> bearing(String station, String target) {
        if (!sights(station, target)) {
            return Optional.empty();
        }
        return angle(station, StationAngles.AXIS, target)
                .or(() -> Objects.requireNonNull(stations.get(station)).targets().stream()
                        .filter(this::isControl)
                        .sorted(Comparator.comparingDouble(backsight -> -readings.length(station, backsight)))
                        .flatMap(backsight -> angle(station, backsight, target)
                                .map(turn -> turn.add(1, new Sum(readings.bearing(station, backsight))))
                                .stream())
                        .findFirst());
    }

    /** How the bearing changes at each station between the ends; empty if an angle is missing. */
    private Optional<List<Sum>> bends(List<String> points) {
        List<Sum> bends = IntStream.range(1, points.size() - 1)
                .boxed()
                .flatMap(k -> angle(points.get(k), points.get(k - 1), points.get(k + 1)).stream())
                .map(angle -> angle.add(1, new Sum(Math.PI)))
                .toList();
        return bends.size() == points.size() - 2 ? Optional.of(bends) : Optional.empty();
    }

    private List<Sum> legs(List<String> points) {
        return IntStream.range(1, points.size())
                .mapToObj(k -> {
                    List<Sum> measured = lengths.getOrDefault(pair(points.get(k - 1), points.get(k)), List.of());
                    Sum mean = new Sum(0);
                    measured.forEach(one -> mean.add(1.0 / measured.size(), one));
                    return mean;
                })
                .toList();
    }

    private Optional<Closure> loop(List<String> points) {
        return bends(Stream.concat(points.stream(), Stream.of(points.get(1))).toList())
                .map(bends -> new Traverse(
                                legs(points),
                                Optional.empty(),
                                bends.subList(0, bends.size() - 1),
                                Optional.of(bends.get(bends.size() - 1)),
                                new double[2])
                        .close(points.subList(0, points.size() - 1), true, readings));
    }

    private Optional<Closure> line(List<String> points) {
        String first = points.get(0);
        String last = points.get(points.size() - 1);
        Optional<Sum> start = bearing(first, points.get(1));
        Optional<Sum> back = bearing(last, points.get(points.size() - 2));
        if (start.isEmpty() && back.isPresent()) {
            List<String> reversed = new ArrayList<>(points);
            Collections.reverse(reversed);
            return line(reversed);
        }
        return bends(points)
                .map(bends -> new Traverse(
                        legs(points),
                        start,
                        bends,
                        back.map(bearing -> new Sum(Math.PI).add(-1, bearing)),
                        readings.line(first, last)))
                .filter(traverse -> traverse.isReduced(readings))
                .map(traverse -> traverse.close(
                        first.equals(last) ? points.subList(0, points.size() - 1) : points,
                        first.equals(last),
                        readings));
    }
}
