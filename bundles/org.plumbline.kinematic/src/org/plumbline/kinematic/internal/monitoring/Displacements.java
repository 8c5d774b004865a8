package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.List;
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

    Displacements(Series series, Course course, List<Term> offsets) {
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
            removeOffsets(course, offsets);
        }
    }

    private void removeOffsets(Course course, List<Term> offsets) {
        for (int k = 0; k < zero.length; k++) {
            List<Term> passed = List.of();
            Fit.Estimate sum = course.sum(term -> 0);
            for (int e = zero[k]; e >= 0 && e < times.length; e++) {
                double start = times[zero[k]];
                double time = times[e];
                List<Term> now = offsets.stream()
                        .filter(offset -> offset.at(time) != offset.at(start))
                        .toList();
                if (!now.equals(passed)) {
                    passed = now;
                    sum = course.sum(term -> now.contains(term) ? 1 : 0);
                }
                values[e][k] -= sum.value()[k];
                fitted[e][k] -= sum.value()[k];
                deviations[e][k] = Math.hypot(deviations[e][k], sum.deviation(k));
            }
        }
    }

    boolean hasValue(int place) {
        return !Double.isNaN(VectorColumns.length(values[place]));
    }
}
