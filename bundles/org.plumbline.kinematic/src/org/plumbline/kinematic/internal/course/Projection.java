package org.plumbline.kinematic.internal.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.noise.AxisSeries;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A point's series along one direction, which is an axis wherever the epochs see the whole point, and no axis hangs closely on another.
 *
 * @param direction a unit vector
 * @param places those of the series that see it
 */
public record Projection(double[] direction, int[] places, AxisSeries series) {
    /** Places that see other directions than the rest have no part in a projection. More than this share of them must not be lost. */
    private static final double MOST_UNUSED = 0.1;

    /** A direction adds nothing if less than this share of it lies across the earlier ones. */
    private static final double REPEATED = 1e-3;

    /** Up to this correlation, as in any GNSS position, a test of single axes needs a movement at most 1.6 times as large. */
    private static final double CLOSELY_CORRELATED = 0.6;

    /** So many places tell the usual shape of the errors, whatever a few odd ones have. */
    private static final int SAMPLED = 9;

    /** An epoch with more than so many times the usual variance is poor, and would rule a plain mean square. */
    private static final double POOR = 4;

    /** As a share of the stated deviation: values that differ by less are the same but for arithmetic. */
    private static final double SAME_VALUE = 1e-4;

    /** Along all directions that the series sees. There are none if those would leave much of it unused, or if its values are too coarse to show noise. */
    public static List<Projection> of(Series series) {
        if (series.size() < 2) {
            return List.of();
        }
        List<Projection> all = along(series.places(), directions(series));
        int seen = series.places().stream().mapToInt(Place::rank).sum();
        return all.stream().mapToInt(one -> one.places.length).sum() < (1 - MOST_UNUSED) * seen
                        || all.stream().anyMatch(Projection::isRounded)
                ? List.of()
                : all;
    }

    /** Of a point that is never seen whole, such as one that carries the datum: the axes that are seen, and then what else is. */
    private static double[][] directions(Series series) {
        int axes = series.axes();
        int rank = series.places().stream().mapToInt(Place::rank).max().orElseThrow();
        List<Place> fullest =
                series.places().stream().filter(place -> place.rank() == rank).toList();
        if (rank == axes) {
            return uncorrelated(fullest);
        }
        Stream<double[]> units = IntStream.range(0, axes).mapToObj(axis -> DenseAlgebra.unit(axes, axis));
        Place typical = fullest.get(fullest.size() / 2);
        double[][] seen = DenseAlgebra.eigen(typical.weight()).vectors();
        double[][] all = DenseAlgebra.orthonormal(
                Stream.concat(units.filter(typical.covariance()::determines), Arrays.stream(seen, axes - rank, axes))
                        .toArray(double[][]::new),
                REPEATED);
        return Arrays.copyOf(all, Math.min(rank, all.length));
    }

    /**
     * The axes, with x and y turned where they are closely correlated. A distance is often far more precise than a direction, and x and y
     * alone would lose that along an oblique sight. The height stays apart, since its noise in time is another.
     */
    private static double[][] uncorrelated(List<Place> places) {
        int axes = places.get(0).value().length;
        double[][] directions = new double[axes][];
        Arrays.setAll(directions, axis -> DenseAlgebra.unit(axes, axis));
        if (axes < 2) {
            return directions;
        }
        List<double[][]> sample = IntStream.range(0, SAMPLED)
                .mapToObj(k ->
                        places.get(k * places.size() / SAMPLED).covariance().matrix())
                .toList();
        double along = typical(sample, 0, 0);
        double across = typical(sample, 1, 1);
        double shared = typical(sample, 0, 1);
        if (Math.abs(shared) > CLOSELY_CORRELATED * Math.sqrt(along * across)) {
            double angle = Math.atan(2 * shared / (along - across)) / 2;
            directions[0] = Arrays.copyOf(new double[] {Math.cos(angle), Math.sin(angle)}, axes);
            directions[1] = Arrays.copyOf(new double[] {-Math.sin(angle), Math.cos(angle)}, axes);
        }
        return directions;
    }

    private static double typical(List<double[][]> covariances, int row, int column) {
        return Median.of(covariances.stream()
                .mapToDouble(covariance -> covariance[row][column])
                .toArray());
    }

    /** Without the directions that fewer than two places see. */
    static List<Projection> along(List<Place> places, double[][] directions) {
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
            Projection one = along(places, directions[k], variances[k]);
            if (one.places.length > 1) {
                found.add(one);
            }
        }
        return found;
    }

    private static Projection along(List<Place> places, double[] direction, double[] all) {
        int[] kept = IntStream.range(0, all.length).filter(e -> all[e] > 0).toArray();
        AxisSeries series = new AxisSeries(new double[kept.length], new double[kept.length], new double[kept.length]);
        for (int i = 0; i < kept.length; i++) {
            Place place = places.get(kept[i]);
            series.times()[i] = place.time();
            series.values()[i] = DenseAlgebra.dot(direction, place.value());
            series.variances()[i] = all[kept[i]];
        }
        return new Projection(direction, kept, series);
    }

    /** The coordinate of its series to which it lies nearest. */
    int coordinate() {
        return DenseAlgebra.indexOfLargest(direction.length, k -> Math.abs(direction[k]));
    }

    /** Whether it is no axis. */
    boolean isTurned() {
        return shareIn(coordinate()) < 1;
    }

    /** The share that it has in the variance along one coordinate of its series. */
    public double shareIn(int coordinate) {
        return direction[coordinate] * direction[coordinate];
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
