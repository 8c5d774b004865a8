package org.plumbline.diagnosis.internal.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** The closures of height differences, or of vectors. Their parts simply add up along a route. */
final class DifferenceClosures {
    private final Readings readings;
    private final String kind;
    private final LineGraph graph = new LineGraph();

    /** The indices of each line's parts. */
    private final List<int[]> lines = new ArrayList<>();

    private DifferenceClosures(Readings readings, String kind) {
        this.readings = readings;
        this.kind = kind;
    }

    static void find(Readings readings, int[] indices, Closures found) {
        DifferenceClosures levelling = new DifferenceClosures(readings, "levelling");
        // A table may give vectors without their heights, and those close among themselves.
        Map<Integer, DifferenceClosures> vectors = new TreeMap<>(Comparator.reverseOrder());
        for (int k = 0; k < indices.length; k++) {
            Observation first = readings.network.observation(indices[k]);
            if (first.kind() == Kind.HEIGHT_DIFFERENCE) {
                levelling.add(first, indices[k]);
            } else if ("vec".equals(first.kind().element()) && first.kind().axis() == 0) {
                int from = k;
                int[] parts = IntStream.range(k, Math.min(indices.length, k + 3))
                        .takeWhile(other -> {
                            Observation part = readings.network.observation(indices[other]);
                            return "vec".equals(part.kind().element())
                                    && part.kind().axis() == other - from
                                    && part.from().equals(first.from())
                                    && part.to().equals(first.to());
                        })
                        .map(other -> indices[other])
                        .toArray();
                if (parts.length == 3 || (parts.length == 2 && !first.kind().isGeocentric())) {
                    vectors.computeIfAbsent(parts.length, size -> new DifferenceClosures(readings, "vectors"))
                            .add(first, parts);
                }
            }
        }
        levelling.addTo(found, point -> readings.isFixed(point, 2));
        vectors.forEach((size, own) ->
                own.addTo(found, point -> readings.isFixed(point, 0) && (size == 2 || readings.isFixed(point, 2))));
    }

    private void add(Observation first, int... parts) {
        graph.add(graph.node(first.from()), graph.node(first.to()));
        lines.add(parts);
    }

    private void addTo(Closures found, Predicate<String> isControl) {
        graph.loops().forEach(route -> found.add(close(route, true)));
        graph.lines(isControl).forEach(route -> found.add(close(route, false)));
    }

    private Optional<Closure> close(Route route, boolean loop) {
        List<String> points = graph.namesOf(route);
        List<Sum> parts = new ArrayList<>();
        for (int part = 0; part < lines.get(0).length; part++) {
            Sum raw = new Sum(0);
            double reduced = 0;
            for (int step = 0; step < route.edges().size(); step++) {
                int index = lines.get(route.edges().get(step))[part];
                double sign = graph.isForward(route, step) ? 1 : -1;
                raw.add(sign, Sum.of(readings.network.observation(index).value(), index, 1));
                reduced += sign * readings.misclosure(index);
            }
            Kind measured = readings.network.observation(lines.get(0)[part]).kind();
            // Levelled heights are the same on any Earth.
            if (Double.isNaN(reduced) && !loop && !readings.isPlain() && measured != Kind.HEIGHT_DIFFERENCE) {
                return Optional.empty();
            }
            double control = loop
                    ? 0
                    : readings.given(points.get(points.size() - 1), measured.axis())
                            - readings.given(points.get(0), measured.axis());
            parts.add(new Sum(Double.isNaN(reduced) ? raw.value() - control : reduced).dependOn(1, raw));
        }
        return Optional.of(new Closure(
                kind,
                points.subList(0, points.size() - (loop ? 1 : 0)),
                loop,
                route.edges().stream()
                        .mapToInt(edge -> lines.get(edge)[0])
                        .min()
                        .orElseThrow(),
                route.edges().stream()
                        .mapToDouble(edge -> length(lines.get(edge)))
                        .sum(),
                Misclosure.of(parts, readings),
                Misclosure.NONE));
    }

    private double length(int[] parts) {
        Observation first = readings.network.observation(parts[0]);
        if (first.kind() != Kind.HEIGHT_DIFFERENCE) {
            return Math.sqrt(Arrays.stream(parts)
                    .mapToDouble(index ->
                            Math.pow(readings.network.observation(index).value(), 2))
                    .sum());
        }
        return Double.isNaN(first.routeLength())
                ? Math.hypot(
                        readings.given(first.to(), 0) - readings.given(first.from(), 0),
                        readings.given(first.to(), 1) - readings.given(first.from(), 1))
                : first.routeLength();
    }
}
