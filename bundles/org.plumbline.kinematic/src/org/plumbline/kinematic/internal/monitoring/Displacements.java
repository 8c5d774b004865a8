package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.GeneralInverse;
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

    /** The offsets that are taken as the jump across their gap. */
    private final Map<Term, Fit.Estimate> jumps = new HashMap<>();

    private final Series series;
    private final List<Term> offsets;

    Displacements(Series series, Course course, List<Term> offsets) {
        this.series = series;
        this.offsets = offsets;
        int axes = series.axes();
        times = series.times();
        values = new double[times.length][axes];
        deviations = new double[times.length][axes];
        fitted = new double[times.length][];
        zero = new int[axes];
        Arrays.fill(zero, -1);
        double[] zeroVariance = new double[axes];
        for (int e = 0; e < times.length; e++) {
            Place place = series.places().get(e);
            GeneralInverse covariance = place.covariance();
            fitted[e] = course.fit().at(times[e]);
            for (int k = 0; k < axes; k++) {
                boolean determined = place.isComplete() || covariance.determines(DenseAlgebra.unit(axes, k));
                if (determined && zero[k] < 0) {
                    zero[k] = e;
                    zeroVariance[k] = covariance.matrix()[k][k];
                }
                if (!determined) {
                    values[e][k] = Double.NaN;
                    deviations[e][k] = Double.NaN;
                    fitted[e][k] = Double.NaN;
                    continue;
                }
                Place first = series.places().get(zero[k]);
                double variance = zero[k] == e ? 0 : covariance.matrix()[k][k] + zeroVariance[k];
                for (int tie = 0; tie < place.ties().length; tie++) {
                    variance += Math.pow(place.ties()[tie][k] - first.ties()[tie][k], 2);
                }
                values[e][k] = place.value()[k] - first.value()[k];
                fitted[e][k] -= first.value()[k];
                deviations[e][k] = Math.sqrt(variance);
            }
        }
        if (!offsets.isEmpty()) {
            removeOffsets(course);
        }
    }

    /** A course that fails its test, or has had none, would put the movement of other gaps into an offset. */
    private void removeOffsets(Course course) {
        boolean trusted = course.isConfirmed();
        for (int k = 0; k < zero.length; k++) {
            Fit.Estimate sum = course.sum(term -> 0);
            double jumped = 0;
            double jumpVariance = 0;
            int before = zero[k];
            for (int e = before + 1; before >= 0 && e < times.length; e++) {
                if (Double.isNaN(values[e][k])) {
                    continue;
                }
                List<Term> crossed = between(before, e);
                if (!crossed.isEmpty()) {
                    List<Term> passed = between(zero[k], e);
                    sum = course.sum(term -> passed.contains(term) ? 1 : 0);
                    double jump = series.places().get(e).value()[k]
                            - series.places().get(before).value()[k];
                    double variance = variance(before, k) + variance(e, k);
                    jumped += jump;
                    jumpVariance += variance;
                    if (!trusted && crossed.size() == 1) {
                        Fit.Estimate known = jumps.computeIfAbsent(crossed.get(0), course::amount);
                        known.value()[k] = jump;
                        known.covariance()[k][k] = variance;
                    }
                }
                values[e][k] -= trusted ? sum.value()[k] : jumped;
                fitted[e][k] -= sum.value()[k];
                deviations[e][k] = Math.hypot(deviations[e][k], trusted ? sum.deviation(k) : Math.sqrt(jumpVariance));
                before = e;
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

    /** The size by which an offset is taken out, where that is not its amount in the course. */
    Optional<Fit.Estimate> jump(Term offset) {
        return Optional.ofNullable(jumps.get(offset));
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
        if (whole < 0 || !between(whole, last).isEmpty()) {
            return Double.NaN;
        }
        double[] displacement = DenseAlgebra.difference(
                series.last().value(), series.places().get(whole).value());
        DenseAlgebra.addMultiple(displacement, 1, values[whole]);
        double[][] directions = DenseAlgebra.eigen(series.last().weight()).vectors();
        return VectorColumns.length(
                Arrays.stream(directions, directions.length - series.last().rank(), directions.length)
                        .mapToDouble(direction -> DenseAlgebra.dot(direction, displacement))
                        .toArray());
    }

    /** The time of the last value along one of its axes; negative infinity if there is none. */
    double latest(int axis) {
        int place = times.length - 1;
        while (place >= 0 && Double.isNaN(values[place][axis])) {
            place--;
        }
        return place < 0 ? Double.NEGATIVE_INFINITY : times[place];
    }

    boolean hasValue(int place) {
        return !Double.isNaN(VectorColumns.length(values[place]));
    }
}
