package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.reduction.Series.Reading;

/** The directions of one occupation that common targets bring onto one circle: a station adjustment of its rounds. */
final class DirectionSet {
    /** A round that was not announced gets an orientation of its own only with so many repeated targets, which outvote a bad one. */
    private static final int OWN_ORIENTATION = 3;

    /** Means and orientations are improved in turns. Complete rounds need one turn, and others gain a digit with each. */
    private static final int TURNS = 12;

    /** In radians: far below any reading's last digit. */
    private static final double SETTLED = 1e-11;

    final Map<Mark, Series> targets = new LinkedHashMap<>();

    /** The first of its circles, on which all are counted. */
    final int circle;

    private final List<List<Reading>> circles = new ArrayList<>();
    private final List<List<Reading>> rounds = new ArrayList<>();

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
        List<Reading> readings = new ArrayList<>(pointings.size());
        for (Pointing pointing : pointings) {
            Series series = targets.computeIfAbsent(pointing.mark().point(), mark -> new Series());
            double value = pointing.direction() - orientation;
            double usual = series.readings.isEmpty() ? value : series.readings.get(0).value;
            Reading reading = new Reading(pointing, usual + Sighting.wrap(value - usual));
            series.readings.add(reading);
            readings.add(reading);
        }
        circles.add(readings);
    }

    /** Takes the standard deviation of one reading. */
    Stream<CircleCheck.Turn> turns(ToDoubleFunction<Pointing> deviation) {
        return circles.stream().flatMap(readings -> CircleCheck.of(readings, deviation).stream());
    }

    /** Finds the rounds, and orients each on the medians. */
    void orientRoughly() {
        circles.forEach(this::findRounds);
        if (rounds.size() == 1) {
            return;
        }
        for (Series series : targets.values()) {
            double median = series.readings.size() > 1 ? series.median() : Double.NaN;
            series.readings.forEach(reading -> reading.residual = reading.corrected() - median);
        }
        for (List<Reading> round : rounds) {
            double[] gaps = new double[round.size()];
            int count = 0;
            for (Reading reading : round) {
                gaps[count] = reading.residual;
                count += Double.isNaN(reading.residual) ? 0 : 1;
            }
            turn(round, Scatter.centre(Arrays.copyOf(gaps, count)));
        }
    }

    /** The k-th reading of a target in a face belongs to round k. */
    private void findRounds(List<Reading> circle) {
        Map<Mark, int[]> counts = new HashMap<>();
        List<List<Reading>> found = new ArrayList<>();
        List<Integer> targetCounts = new ArrayList<>();
        for (Reading reading : circle) {
            int[] faces = counts.computeIfAbsent(reading.pointing.mark().point(), mark -> new int[2]);
            int face = reading.pointing.isSecondFace() ? 1 : 0;
            int round = faces[face]++;
            if (round == found.size()) {
                found.add(new ArrayList<>());
                targetCounts.add(0);
            }
            found.get(round).add(reading);
            targetCounts.set(round, targetCounts.get(round) + (faces[1 - face] > round ? 0 : 1));
        }
        rounds.add(found.get(0));
        for (int round = 1; round < found.size(); round++) {
            if (targetCounts.get(round) >= OWN_ORIENTATION) {
                rounds.add(found.get(round));
            } else {
                found.get(0).addAll(found.get(round));
            }
        }
    }

    private static void turn(List<Reading> round, double angle) {
        for (Reading reading : round) {
            reading.orientation += angle;
        }
    }

    /** Orients the rounds by least squares on the readings that were kept, and returns how many orientations that has fitted. */
    int orient() {
        double largest = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS && rounds.size() > 1 && largest > SETTLED; turn++) {
            targets.values().forEach(DirectionSet::findResiduals);
            largest = 0;
            for (List<Reading> round : rounds) {
                double sum = 0;
                for (Reading reading : round) {
                    sum += Double.isNaN(reading.residual) ? 0 : reading.residual;
                }
                double change = sum / Math.max(1, links(round));
                turn(round, change);
                largest = Math.max(largest, Math.abs(change));
            }
        }
        if (rounds.size() > 1) {
            findTransfers();
        }
        return rounds.size() - 1;
    }

    private static void findResiduals(Series series) {
        series.outvoted.forEach(reading -> reading.residual = Double.NaN);
        for (List<Reading> group : series.groups) {
            double mean = group.size() > 1 ? Series.centre(group) : Double.NaN;
            for (Reading reading : group) {
                reading.residual = reading.corrected() - mean;
            }
        }
    }

    /** The readings by which a round is tied to the others. */
    private static int links(List<Reading> round) {
        int count = 0;
        for (Reading reading : round) {
            count += Double.isNaN(reading.residual) ? 0 : 1;
        }
        return count;
    }

    /** A target that was read only once has the error of its round's orientation too, which the others average out. */
    private void findTransfers() {
        int all = rounds.stream().mapToInt(DirectionSet::links).sum();
        for (List<Reading> round : rounds) {
            int links = links(round);
            for (Reading reading : round) {
                Series series = Objects.requireNonNull(
                        targets.get(reading.pointing.mark().point()));
                if (links > 0 && series.readings.size() == 1) {
                    series.transfer = 1.0 / links - 1.0 / all;
                }
            }
        }
    }
}
