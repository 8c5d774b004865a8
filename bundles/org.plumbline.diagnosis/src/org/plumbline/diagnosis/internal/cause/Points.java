package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.Size;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;

/** What several causes ask about points. */
final class Points {
    /** Changes are tried at so many of the points that the suspects name. */
    private static final int MOST_SUSPECTED = 12;

    private Points() {}

    static Stream<String> namedBy(Observation observation) {
        return Stream.of(observation.from(), observation.to(), observation.backsight())
                .filter(id -> !id.isEmpty());
    }

    /** Those of a status that the suspects name, the most often named first. */
    static List<NetworkPoint> suspected(Evidence evidence, Predicate<NetworkPoint> wanted) {
        Map<String, Integer> counts = new HashMap<>();
        Arrays.stream(evidence.suspects())
                .mapToObj(evidence::observation)
                .flatMap(Points::namedBy)
                .forEach(id -> counts.merge(id, 1, Integer::sum));
        return counts.isEmpty()
                ? List.of()
                : evidence.network().points().stream()
                        .filter(point -> counts.containsKey(point.id()))
                        .filter(wanted)
                        .sorted(Comparator.comparingInt(point -> -counts.getOrDefault(point.id(), 0)))
                        .limit(MOST_SUSPECTED)
                        .toList();
    }

    /** A hypothesis with a column for each of some axes, as if a point lay elsewhere for some rows. */
    static Hypothesis shifting(
            Hypothesis hypothesis, Evidence evidence, String point, int[] rows, String axes, String name) {
        Hypothesis shifted = hypothesis;
        for (int k = 0; k < axes.length(); k++) {
            char letter = axes.charAt(k);
            shifted = shifted.withColumn(
                    name + " " + letter, Quantity.LENGTH, rows, row -> evidence.derivative(row, point, letter - 'x'));
        }
        return shifted;
    }

    /** How far a point of a result lies from a place, which the function gives for each of the table's columns "x" and "sx" and so on. */
    static List<Size> offsets(Result result, String point, String axes, String name, ToDoubleFunction<String> from) {
        return axes.chars()
                .mapToObj(Character::toString)
                .map(axis -> {
                    double other = from.applyAsDouble("s" + axis);
                    return new Size(
                            name + " " + axis,
                            Quantity.LENGTH,
                            cell(result, point, axis) - from.applyAsDouble(axis),
                            Math.hypot(cell(result, point, "s" + axis), Double.isNaN(other) ? 0 : other));
                })
                .filter(size -> Double.isFinite(size.value() + size.deviation()))
                .toList();
    }

    static double cell(Result result, String point, String column) {
        Table points = result.adjustment().table("points").orElseThrow();
        return IntStream.range(0, points.rowCount())
                .filter(row -> points.column("id").text(row).equals(point))
                .mapToDouble(points.column(column)::number)
                .findFirst()
                .orElse(Double.NaN);
    }
}
