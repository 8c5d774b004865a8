package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.linalg.DenseAlgebra;

/**
 * The directions in which a series is tested, each alone. A distance is often far more precise than an angle, and the bare axes would lose
 * that along an oblique or a steep sight.
 *
 * @param all unit vectors
 * @param spanning so many come first, are at right angles, and span what the series sees. Any other is slanting
 */
record Directions(double[][] all, int spanning) {
    /** A direction adds nothing if less than this share of it lies across the earlier ones. */
    private static final double REPEATED = 1e-3;

    /** Up to this correlation, as in any GNSS position, a test of single axes needs a movement at most 1.6 times as large. */
    private static final double CLOSELY_CORRELATED = 0.6;

    /** So many places tell the usual shape of the errors, whatever a few odd ones have. */
    private static final int SAMPLED = 9;

    /** The index of z, which follows x and y. */
    static final int HEIGHT = 2;

    static Directions of(Series series) {
        int rank = series.places().stream().mapToInt(Place::rank).max().orElseThrow();
        List<Place> fullest =
                series.places().stream().filter(place -> place.rank() == rank).toList();
        if (rank < series.axes()) {
            double[][] seen = seenBy(fullest.get(fullest.size() / 2));
            return new Directions(seen, seen.length);
        }
        List<double[][]> sample = IntStream.range(0, SAMPLED)
                .mapToObj(k ->
                        fullest.get(k * fullest.size() / SAMPLED).covariance().matrix())
                .toList();
        return new Directions(
                Stream.concat(Arrays.stream(uncorrelatedInPlan(sample)), slanting(sample).stream())
                        .toArray(double[][]::new),
                rank);
    }

    static Directions of(List<Projection> projections) {
        return new Directions(projections.stream().map(Projection::direction).toArray(double[][]::new), (int)
                projections.stream().filter(one -> !one.slanting()).count());
    }

    /** Of a point that is never seen whole, such as one that carries the datum: the axes that are seen, and then what else is. */
    private static double[][] seenBy(Place typical) {
        int axes = typical.value().length;
        Stream<double[]> units = IntStream.range(0, axes).mapToObj(axis -> DenseAlgebra.unit(axes, axis));
        double[][] seen = DenseAlgebra.eigen(typical.weight()).vectors();
        double[][] all = DenseAlgebra.orthonormal(
                Stream.concat(
                                units.filter(typical.covariance()::determines),
                                Arrays.stream(seen, axes - typical.rank(), axes))
                        .toArray(double[][]::new),
                REPEATED);
        return Arrays.copyOf(all, Math.min(typical.rank(), all.length));
    }

    /** The axes, with x and y turned where they are closely correlated. The height stays apart, since its noise in time is another. */
    private static double[][] uncorrelatedInPlan(List<double[][]> covariances) {
        int axes = covariances.get(0).length;
        double[][] directions = new double[axes][];
        Arrays.setAll(directions, axis -> DenseAlgebra.unit(axes, axis));
        if (axes < 2) {
            return directions;
        }
        double along = typical(covariances, 0, 0);
        double across = typical(covariances, 1, 1);
        double shared = typical(covariances, 0, 1);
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

    /**
     * The height less what the plan predicts of its error, each over its deviation, if the two are closely correlated. It comes from one
     * place, since medians of single entries need not be a covariance.
     */
    private static Optional<double[]> slanting(List<double[][]> covariances) {
        if (covariances.get(0).length <= HEIGHT) {
            return Optional.empty();
        }
        Prediction usual = covariances.stream()
                .map(Prediction::ofHeight)
                .sorted(Comparator.comparingDouble(Prediction::correlation))
                .toList()
                .get(covariances.size() / 2);
        double[] direction = {-usual.factors[0], -usual.factors[1], usual.correlation};
        double length = Math.sqrt(DenseAlgebra.dot(direction, direction));
        return usual.correlation > CLOSELY_CORRELATED
                ? Optional.of(
                        Arrays.stream(direction).map(part -> part / length).toArray())
                : Optional.empty();
    }

    /** The error of a height from those of x and y: their factors, and how closely it follows them. */
    private record Prediction(double[] factors, double correlation) {
        static Prediction ofHeight(double[][] covariance) {
            double[][] plan = {Arrays.copyOf(covariance[0], HEIGHT), Arrays.copyOf(covariance[1], HEIGHT)};
            double[] shared = Arrays.copyOf(covariance[HEIGHT], HEIGHT);
            double[] factors = GeneralInverse.of(plan, 0).times(shared);
            return new Prediction(
                    factors, Math.sqrt(Math.max(0, DenseAlgebra.dot(factors, shared)) / covariance[HEIGHT][HEIGHT]));
        }
    }
}
