package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.reduction.Series.Reading;

/**
 * Compares the backsights before and after each run of detail shots. Once they are averaged, or their round has an orientation of its
 * own, no adjustment can see that the circle has turned between them.
 */
final class CircleCheck {
    private final List<Reading> readings;
    private final ToDoubleFunction<Pointing> deviation;
    private final Map<Mark, List<Integer>> places = new HashMap<>();

    /**
     * A change of the circle.
     *
     * @param angle by which the later readings are larger, in radians
     * @param doubtful the targets that were read only between the two checks
     */
    record Turn(Pointing before, Pointing after, double angle, List<Mark> doubtful) {}

    /** A target that is read on both sides of some detail shots, by the places of the two readings. */
    private record Check(int before, int after) {}

    private CircleCheck(List<Reading> readings, ToDoubleFunction<Pointing> deviation) {
        this.readings = readings;
        this.deviation = deviation;
        for (int k = 0; k < readings.size(); k++) {
            places.computeIfAbsent(target(k), mark -> new ArrayList<>(1)).add(k);
        }
    }

    /** Takes the readings of one circle in their order, and the standard deviation of one. */
    static List<Turn> of(List<Reading> readings, ToDoubleFunction<Pointing> deviation) {
        return new CircleCheck(readings, deviation).turns();
    }

    private Mark target(int place) {
        return readings.get(place).pointing.mark().point();
    }

    private List<Integer> placesOfTarget(int place) {
        return Objects.requireNonNull(places.get(target(place)));
    }

    /** Both faces in a row are still one visit. */
    private boolean isDetail(int place) {
        List<Integer> own = placesOfTarget(place);
        return own.get(own.size() - 1) - own.get(0) < own.size();
    }

    private List<Turn> turns() {
        List<Turn> turns = new ArrayList<>();
        int[] detailsBefore = new int[readings.size() + 1];
        for (int k = 0; k < readings.size(); k++) {
            detailsBefore[k + 1] = detailsBefore[k] + (isDetail(k) ? 1 : 0);
        }
        List<Check> checks = new ArrayList<>();
        for (int k = 0; k < readings.size(); k++) {
            int before = neighbour(k, -1);
            if (detailsBefore[before] < detailsBefore[k]) {
                checks.add(new Check(before, k));
            }
            if (!checks.isEmpty() && (k + 1 == readings.size() || isDetail(k + 1))) {
                // An older check spans a run of details that has been judged already.
                int latest = checks.stream()
                        .mapToInt(check -> detailsBefore[check.before])
                        .max()
                        .orElseThrow();
                checks.removeIf(check -> detailsBefore[check.before] < latest);
                turn(checks).ifPresent(turns::add);
                checks.clear();
            }
        }
        return turns;
    }

    /** The place of the same target's next or last reading, or this one if there is none. */
    private int neighbour(int place, int step) {
        List<Integer> own = placesOfTarget(place);
        int index = Collections.binarySearch(own, place) + step;
        return index < 0 || index == own.size() ? place : own.get(index);
    }

    private double difference(int before, int after) {
        Reading first = readings.get(before);
        Reading second = readings.get(after);
        return second.value - second.faceError - first.value + first.faceError;
    }

    /** One bad reading is undone by the next of its target, and a turn is not. */
    private double lasting(Check check) {
        double change = difference(check.before, check.after);
        for (double other : List.of(
                difference(neighbour(check.before, -1), check.after),
                difference(check.before, neighbour(check.after, 1)))) {
            change = other / change > 1.0 / 2 ? change : 0;
        }
        return change;
    }

    private Optional<Turn> turn(List<Check> checks) {
        double angle = Scatter.centre(checks.stream().mapToDouble(this::lasting).toArray());
        double variance = checks.stream()
                .mapToDouble(check -> Math.pow(deviation.applyAsDouble(readings.get(check.after).pointing), 2))
                .average()
                .orElseThrow();
        if (Math.abs(angle) <= Series.LIMIT_BETWEEN * Math.sqrt(variance / checks.size())) {
            return Optional.empty();
        }
        int before = checks.stream().mapToInt(Check::before).max().orElseThrow();
        int after = checks.get(0).after;
        return Optional.of(new Turn(
                readings.get(before).pointing,
                readings.get(after).pointing,
                angle,
                IntStream.range(before, after)
                        .filter(this::isDetail)
                        .mapToObj(this::target)
                        .distinct()
                        .toList()));
    }
}
