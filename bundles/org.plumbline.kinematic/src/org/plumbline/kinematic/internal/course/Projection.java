package org.plumbline.kinematic.internal.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.noise.AxisSeries;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A point's series along one direction, which is an axis wherever the epochs see the whole point, and no axis hangs closely on another.
 *
 * @param direction a unit vector
 * @param slanting whether it is the one in which the errors of plan and height cancel, as along a steep sight. It comes on top of those that
 *     span the point, so it is tested like them but has amounts of its own, which are not reported
 * @param places those of the series that see it
 */
public record Projection(double[] direction, boolean slanting, int[] places, AxisSeries series) {
    /** Places that see other directions than the rest have no part in a projection. More than this share of them must not be lost. */
    private static final double MOST_UNUSED = 0.1;

    /** An epoch with more than so many times the usual variance is poor, and would rule a plain mean square. */
    private static final double POOR = 4;

    /** As a share of the stated deviation: values that differ by less are the same but for arithmetic. */
    private static final double SAME_VALUE = 1e-4;

    /** Along all directions that the series sees. There are none if those would leave much of it unused, or if its values are too coarse to show noise. */
    public static List<Projection> of(Series series) {
        if (series.size() < 2) {
            return List.of();
        }
        List<Projection> all = along(series.places(), Directions.of(series));
        List<Projection> spanning = all.stream().filter(one -> !one.slanting).toList();
        int seen = series.places().stream().mapToInt(Place::rank).sum();
        return spanning.stream().mapToInt(one -> one.places.length).sum() < (1 - MOST_UNUSED) * seen
                        || spanning.stream().anyMatch(Projection::isRounded)
                ? List.of()
                : all;
    }

    /** Without the directions that fewer than two places see. */
    static List<Projection> along(List<Place> places, Directions chosen) {
        double[][] directions = chosen.all();
        double[][] variances = new double[directions.length][places.size()];
        for (int e = 0; e < places.size(); e++) {
            GeneralInverse covariance = places.get(e).covariance();
            for (int k = 0; k < directions.length; k++) {
                variances[k][e] = covariance.determines(directions[k])
                        ? DenseAlgebra.dot(directions[k], covariance.times(directions[k]))
                        : 0;
            }
        }
        List<Projection> found = new ArrayList<>();
        for (int k = 0; k < directions.length; k++) {
            Projection one = along(places, directions[k], k >= chosen.spanning(), variances[k]);
            if (one.places.length > 1) {
                found.add(one);
            }
        }
        return found;
    }

    private static Projection along(List<Place> places, double[] direction, boolean slanting, double[] all) {
        int[] kept = IntStream.range(0, all.length).filter(e -> all[e] > 0).toArray();
        AxisSeries series = new AxisSeries(new double[kept.length], new double[kept.length], new double[kept.length]);
        for (int i = 0; i < kept.length; i++) {
            Place place = places.get(kept[i]);
            series.times()[i] = place.time();
            series.values()[i] = DenseAlgebra.dot(direction, place.value());
            series.variances()[i] = all[kept[i]];
        }
        return new Projection(direction, slanting, kept, series);
    }

    Projection withValues(double[] values) {
        return new Projection(direction, slanting, places, series.withValues(values));
    }

    /** The coordinate of its series to which it lies nearest. */
    int coordinate() {
        return DenseAlgebra.indexOfLargest(direction.length, k -> Math.abs(direction[k]));
    }

    /** Whether it stands in for an axis, and is none. */
    boolean isTurned() {
        return !slanting && shareIn(coordinate()) < 1;
    }

    /** The share that it has in the variance along one coordinate of its series. */
    public double shareIn(int coordinate) {
        return slanting ? 0 : direction[coordinate] * direction[coordinate];
    }

    Likelihood.Regression on(List<Term> terms) {
        return new Likelihood.Regression(
                series,
                terms.stream()
                        .map(term -> Arrays.stream(series.times()).map(term::at).toArray())
                        .toList());
    }

    /** Whether most epochs repeat the one before, so that its last digit and not its noise makes its changes. */
    private boolean isRounded() {
        double same = SAME_VALUE * Math.sqrt(series.typicalVariance());
        double[] values = series.values();
        long changes = IntStream.range(1, values.length)
                .filter(e -> Math.abs(values[e] - values[e - 1]) > same)
                .count();
        return changes > 0 && 2 * changes < values.length - 1;
    }

    /** That of a value for each of its places. */
    public double mean(double[] values) {
        return mean(values, weights());
    }

    /** All epochs count alike, but for the poor ones. */
    double[] weights() {
        double poor = POOR * series.typicalVariance();
        double[] weights = new double[places.length];
        Arrays.setAll(weights, e -> Math.min(1, poor / series.variances()[e]));
        return weights;
    }

    static double mean(double[] values, double[] weights) {
        return DenseAlgebra.dot(values, weights) / Arrays.stream(weights).sum();
    }
}
