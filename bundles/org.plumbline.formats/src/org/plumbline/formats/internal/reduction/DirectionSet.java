package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.reduction.Series.Reading;

/** The directions of one occupation that common targets bring onto one circle: a station adjustment of its rounds. */
final class DirectionSet {
    /** A round that was not announced gets an orientation of its own only with so many repeated targets, which outvote a bad one. */
    private static final int OWN_ORIENTATION = 3;

    /** Means and orientations are improved in turns. Complete rounds need one turn, and others gain a digit with each. */
    private static final int TURNS = 12;

    final Map<Mark, Series> targets = new LinkedHashMap<>();

    /** The first of its circles, on which all are counted. */
    final int circle;

    private final Map<Integer, List<Reading>> circles = new LinkedHashMap<>();
    private List<List<Reading>> rounds = List.of();
    private final Map<Reading, Series> seriesOf = new HashMap<>();

    DirectionSet(List<Pointing> first) {
        circle = first.get(0).circle();
        add(first, 0);
    }

    /**
     * Takes the pointings of another circle if they have two targets in common with these. With one, the two circles say as much apart,
     * unless that target is a mere direction, which only they can pass on.
     */
    boolean absorb(List<Pointing> pointings, Predicate<Mark> hasDistance) {
        List<Pointing> common = pointings.stream()
                .filter(pointing -> targets.containsKey(pointing.mark().point()))
                .toList();
        Set<Mark> marks =
                common.stream().map(pointing -> pointing.mark().point()).collect(Collectors.toSet());
        boolean lone = targets.size() == 1
                || pointings.stream().allMatch(pointing -> pointing.mark()
                        .isSameAs(pointings.get(0).mark()));
        if (marks.isEmpty() || (marks.size() == 1 && !lone && marks.stream().allMatch(hasDistance))) {
            return false;
        }
        double first = gap(common.get(0));
        add(
                pointings,
                first
                        + Scatter.centre(common.stream()
                                .mapToDouble(pointing -> Sighting.wrap(gap(pointing) - first))
                                .toArray()));
        return true;
    }

    private double gap(Pointing pointing) {
        return pointing.direction()
                - targets.getOrDefault(pointing.mark().point(), new Series())
                        .readings
                        .get(0)
                        .corrected();
    }

    private void add(List<Pointing> pointings, double orientation) {
        for (Pointing pointing : pointings) {
            Series series = targets.computeIfAbsent(pointing.mark().point(), mark -> new Series());
            double value = pointing.direction() - orientation;
            double usual = series.readings.isEmpty() ? value : series.readings.get(0).value;
            Reading reading = new Reading(pointing, usual + Sighting.wrap(value - usual));
            series.readings.add(reading);
            circles.computeIfAbsent(pointing.circle(), key -> new ArrayList<>()).add(reading);
        }
    }

    /** Finds the rounds, and orients each on the medians. The k-th reading of a target in a face belongs to round k. */
    void orientRoughly() {
        Map<List<Integer>, List<Reading>> found = new LinkedHashMap<>();
        Map<Series, Double> medians = new HashMap<>();
        for (Series series : targets.values()) {
            Map<List<Integer>, Integer> counts = new HashMap<>();
            for (Reading reading : series.readings.size() > 1 ? series.readings : List.<Reading>of()) {
                int round = counts.merge(
                        List.of(reading.pointing.circle(), reading.pointing.isSecondFace() ? 1 : 0), 1, Integer::sum);
                found.computeIfAbsent(List.of(reading.pointing.circle(), round), key -> new ArrayList<>())
                        .add(reading);
                seriesOf.put(reading, series);
                medians.computeIfAbsent(series, Series::median);
            }
        }
        Map<Reading, List<Integer>> own = new HashMap<>();
        found.forEach((key, readings) -> {
            if (key.get(1) > 1
                    && readings.stream().map(seriesOf::get).distinct().count() >= OWN_ORIENTATION) {
                readings.forEach(reading -> own.put(reading, key));
            }
        });
        rounds = List.copyOf(circles.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        reading -> own.getOrDefault(reading, List.of(reading.pointing.circle(), 1)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        for (List<Reading> round : rounds.size() > 1 ? rounds : List.<List<Reading>>of()) {
            double[] gaps = round.stream()
                    .filter(seriesOf::containsKey)
                    .mapToDouble(reading -> reading.corrected() - medians.getOrDefault(seriesOf.get(reading), 0.0))
                    .toArray();
            double orientation = Scatter.centre(gaps);
            round.forEach(reading -> reading.orientation = orientation);
        }
    }

    /** Orients the rounds by least squares on the readings that were kept, and returns how many orientations that has fitted. */
    int orient() {
        for (int turn = 0; turn < TURNS && rounds.size() > 1; turn++) {
            Map<Reading, Double> residuals = new HashMap<>();
            for (Series series : targets.values()) {
                for (List<Reading> group : series.groups) {
                    double mean = Series.centre(group);
                    group.stream()
                            .filter(reading -> group.size() > 1)
                            .forEach(reading -> residuals.put(reading, reading.corrected() - mean));
                }
            }
            for (List<Reading> round : rounds) {
                double change = round.stream()
                        .filter(residuals::containsKey)
                        .mapToDouble(reading -> residuals.getOrDefault(reading, 0.0))
                        .average()
                        .orElse(0);
                round.forEach(reading -> reading.orientation += change);
            }
        }
        return Math.max(0, rounds.size() - 1);
    }

    /**
     * What the orientation of a target's round adds to the variance of its mean, in variances of one reading. It is nothing for a target
     * that is in all rounds.
     */
    Map<Series, Double> transfers() {
        Map<Series, Double> transfers = new HashMap<>();
        for (List<Reading> round : rounds.size() > 1 ? rounds : List.<List<Reading>>of()) {
            long links = round.stream().filter(seriesOf::containsKey).count();
            for (Reading reading : round) {
                if (links > 0 && !seriesOf.containsKey(reading)) {
                    transfers.put(targets.get(reading.pointing.mark().point()), 1.0 / links - 1.0 / seriesOf.size());
                }
            }
        }
        return transfers;
    }
}
