package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Colour;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/** A mover's displacements from its first epoch, less its known offsets. An axis that an epoch does not determine is NaN there. */
final class Displacements {
    final double[] times;
    final double[][] values;
    final double[][] deviations;

    /** The same for its fitted course. */
    final double[][] fitted;

    /** For each axis, the place from which it is counted, or -1. */
    private final int[] zero;

    /** The size by which each offset is taken out. */
    private final Map<Term, Fit.Estimate> sizes = new HashMap<>();

    private final boolean takesJumps;

    private final Series series;
    private final List<Term> offsets;

    /**
     * @param badDays places that the series has lost, and that are shown all the same
     * @param confirmed a course that has passed its test, which gives the offsets. Any other would put the movement of other gaps into
     *     them, so without one they are the jumps across their gaps.
     */
    Displacements(
            Series fittedSeries, List<Place> badDays, Course course, List<Term> offsets, Optional<Course> confirmed) {
        takesJumps = !offsets.isEmpty() && confirmed.isEmpty();
        series = badDays.isEmpty()
                ? fittedSeries
                : new Series(
                        fittedSeries.axes(),
                        Stream.concat(fittedSeries.places().stream(), badDays.stream())
                                .sorted(Comparator.comparingDouble(Place::time))
                                .toList(),
                        fittedSeries.held());
        this.offsets = offsets;
        int axes = series.axes();
        times = series.times();
        values = new double[times.length][axes];
        deviations = new double[times.length][axes];
        fitted = new double[times.length][];
        zero = new int[axes];
        double[][] variances =
                series.places().stream().map(Displacements::variances).toArray(double[][]::new);
        double[] widening = whiteFactors(fittedSeries);
        for (int k = 0; k < axes; k++) {
            int axis = k;
            zero[k] = IntStream.range(0, times.length)
                    .filter(e -> !Double.isNaN(variances[e][axis]))
                    .findFirst()
                    .orElse(-1);
            for (int e = 0; e < times.length; e++) {
                if (zero[k] < 0 || Double.isNaN(variances[e][k])) {
                    values[e][k] = Double.NaN;
                    deviations[e][k] = Double.NaN;
                    continue;
                }
                Place place = series.places().get(e);
                Place first = series.places().get(zero[k]);
                double variance = zero[k] == e ? 0 : widening[k] * (variances[e][k] + variances[zero[k]][k]);
                for (int tie = 0; tie < place.ties().length; tie++) {
                    variance += Math.pow(place.ties()[tie][k] - first.ties()[tie][k], 2);
                }
                values[e][k] = place.value()[k] - first.value()[k];
                deviations[e][k] = Math.sqrt(variance);
            }
        }
        offsets.forEach(offset -> sizes.put(offset, confirmed.orElse(course).amount(offset)));
        double[][] removed = new double[times.length][axes];
        for (int k = 0; !offsets.isEmpty() && k < axes; k++) {
            removeOffsets(k, confirmed, removed);
        }
        fitCourse(offsets.isEmpty() ? course.fit() : refitted(course.fit(), removed));
    }

    /** NaN along an axis that the place does not determine. */
    private static double[] variances(Place place) {
        GeneralInverse covariance = place.covariance();
        double[] variances = new double[place.value().length];
        Arrays.setAll(
                variances,
                k -> place.isComplete() || covariance.determines(DenseAlgebra.unit(variances.length, k))
                        ? covariance.matrix()[k][k]
                        : Double.NaN);
        return variances;
    }

    /** For each axis, by how much the series' white noise exceeds the stated variances. Its wander is part of the displacements. */
    private static double[] whiteFactors(Series series) {
        double[] factors = new double[series.axes()];
        Arrays.fill(factors, 1);
        series.colour()
                .ifPresent(colour -> Arrays.setAll(factors, k -> {
                    double stated = colour.deviationAlong(k, Colour.Channel::stated);
                    return stated > 0
                            ? Math.max(1, Math.pow(colour.deviationAlong(k, Colour.Channel::white) / stated, 2))
                            : 1;
                }));
        return factors;
    }

    private void removeOffsets(int axis, Optional<Course> confirmed, double[][] removed) {
        double size = 0;
        double variance = 0;
        for (int before = zero[axis], e = before + 1; before >= 0 && e < times.length; e++) {
            boolean seen = !Double.isNaN(values[e][axis]);
            List<Term> crossed = between(before, e);
            if (!crossed.isEmpty() && confirmed.isPresent()) {
                List<Term> passed = between(zero[axis], e);
                Fit.Estimate sum = confirmed.get().sum(term -> passed.contains(term) ? 1 : 0);
                size = sum.value()[axis];
                variance = Math.pow(sum.deviation(axis), 2);
            } else if (!crossed.isEmpty() && seen) {
                double[] jump = jump(before, e, axis, crossed);
                size += jump[0];
                variance += jump[1];
            }
            removed[e][axis] = size;
            values[e][axis] -= size;
            deviations[e][axis] = Math.hypot(deviations[e][axis], Math.sqrt(variance));
            before = seen ? e : before;
        }
    }

    /** That between two places, and its variance. It becomes the size of the offset there, if there is only one. */
    private double[] jump(int before, int after, int axis, List<Term> crossed) {
        double jump = series.places().get(after).value()[axis]
                - series.places().get(before).value()[axis];
        double variance = variance(before, axis) + variance(after, axis);
        if (crossed.size() == 1) {
            Fit.Estimate size = Objects.requireNonNull(sizes.get(crossed.get(0)));
            size.value()[axis] = jump;
            size.covariance()[axis][axis] = variance;
        }
        return new double[] {jump, variance};
    }

    /** The other terms through what the offsets leave, so that the course and the displacements have lost the same. */
    private Fit refitted(Fit fit, double[][] removed) {
        List<Place> places = new ArrayList<>();
        for (Place place : fit.series().places()) {
            int e = Arrays.binarySearch(times, place.time());
            double[] value = place.value().clone();
            for (int k = 0; k < value.length; k++) {
                value[k] -= Double.isNaN(removed[e][k]) ? 0 : removed[e][k];
            }
            places.add(new Place(place.time(), value, place.weight(), place.rank(), place.ties()));
        }
        return new Fit(
                fit.series().only(places),
                fit.terms().stream().filter(term -> !offsets.contains(term)).toList());
    }

    private void fitCourse(Fit fit) {
        double[] level = fit.level();
        for (int e = 0; e < times.length; e++) {
            fitted[e] = fit.at(times[e]);
            DenseAlgebra.addMultiple(fitted[e], 1, level);
            for (int k = 0; k < zero.length; k++) {
                fitted[e][k] -= Double.isNaN(values[e][k])
                        ? Double.NaN
                        : series.places().get(zero[k]).value()[k];
            }
        }
    }

    private double variance(int place, int axis) {
        return series.places().get(place).covariance().matrix()[axis][axis];
    }

    /** The offsets that lie between two places. */
    private List<Term> between(int first, int second) {
        return offsets.stream()
                .filter(offset -> offset.at(times[first]) != offset.at(times[second]))
                .toList();
    }

    /** The size by which a term is taken out, if it is an offset. */
    Optional<Fit.Estimate> offset(Term term) {
        return Optional.ofNullable(sizes.get(term));
    }

    /** Whether its offsets are the bare jumps across their gaps. */
    boolean takesJumps() {
        return takesJumps;
    }

    /** Whether the last place is seen in a direction that is no axis, so that no value shows what it says. */
    boolean endsObliquely() {
        return series.last().rank()
                > Arrays.stream(values[times.length - 1])
                        .filter(Double::isFinite)
                        .count();
    }

    /** The length of the last displacement in the directions in which the last place is seen; NaN if it is unknown. */
    double seenAtEnd() {
        int last = times.length - 1;
        int whole = last;
        while (whole >= 0 && !series.places().get(whole).isComplete()) {
            whole--;
        }
        double[][] all = DenseAlgebra.eigen(series.last().weight()).vectors();
        double[][] directions =
                Arrays.copyOfRange(all, all.length - series.last().rank(), all.length);
        // A point that carries the datum is never complete, but is seen alike at every epoch.
        int start = Math.max(0, whole);
        if (!between(start, last).isEmpty()
                || !Arrays.stream(directions)
                        .allMatch(series.places().get(start).covariance()::determines)) {
            return Double.NaN;
        }
        double[] displacement = DenseAlgebra.difference(
                series.last().value(), series.places().get(start).value());
        if (whole >= 0) {
            DenseAlgebra.addMultiple(displacement, 1, values[whole]);
        }
        return VectorColumns.length(Arrays.stream(directions)
                .mapToDouble(direction -> DenseAlgebra.dot(direction, displacement))
                .toArray());
    }

    /** The times of its values along one of its axes. */
    DoubleStream timesAlong(int axis) {
        return IntStream.range(0, times.length)
                .filter(place -> !Double.isNaN(values[place][axis]))
                .mapToDouble(place -> times[place]);
    }

    boolean hasValue(int place) {
        return !Double.isNaN(VectorColumns.length(values[place]));
    }
}
