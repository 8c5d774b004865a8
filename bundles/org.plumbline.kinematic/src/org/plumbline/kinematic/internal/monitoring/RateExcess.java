package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.OwnNoise;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/**
 * What centring, noise in time and a course that does not fit add to the covariance of one mover's velocity, at the scale of the joint
 * adjustment.
 *
 * @param bySegment for each segment between some breaks
 */
record RateExcess(Mover mover, List<double[][]> bySegment) {
    /** The joint adjustment weighs the epochs as if independent. Under a walk, its rate then has this many times the least variance. */
    private static final double PLAIN_FIT = 1.2;

    /** The noise in time never has fewer for a rate, unless the stated variances stand in for it. */
    private static final int FEWEST_DEGREES = 4;

    /** Empty if it has no series, or nothing is added. */
    static Optional<RateExcess> of(Monitored monitored, int index, double[] breaks) {
        Mover mover = monitored.visits().mover(index);
        return Optional.ofNullable(monitored.epochs().datum().get(index))
                .map(series -> Course.plain(new Fit(series, monitored.plan().straight(mover)), monitored.noise()))
                .or(() -> monitored.track(index).map(track -> givenCourse(monitored, track)))
                .map(line -> Arrays.equals(breaks, mover.breaks()) ? line : broken(line, breaks, monitored.noise()))
                .map(line -> new RateExcess(
                        mover,
                        IntStream.rangeClosed(0, breaks.length)
                                .mapToObj(
                                        segment -> covariance(monitored, index, line, Segments.start(breaks, segment)))
                                .toList()))
                .filter(excess -> excess.bySegment.stream().anyMatch(one -> GeneralInverse.largestDiagonal(one) > 0));
    }

    /** With other breaks in place of its own. */
    private static Course broken(Course line, double[] breaks, Noise noise) {
        List<Term> terms = Stream.concat(
                        line.terms().stream().filter(term -> !(term instanceof Drift)),
                        IntStream.rangeClosed(0, breaks.length)
                                .mapToObj(segment -> new Drift(Segments.start(breaks, segment))))
                .toList();
        return Course.plain(new Fit(line.fit().series(), terms), noise);
    }

    /** Without its searched terms, for which its scatter or its noise then stands. */
    private static Course givenCourse(Monitored monitored, Track track) {
        if (track.series().hasOwnNoise() && !track.line().terms().equals(track.givenTerms())) {
            return Course.plain(
                    new Fit(OwnNoise.beside(track.series(), track.givenTerms()), track.givenTerms()),
                    monitored.noise());
        }
        return track.moves() && !track.series().hasOwnNoise()
                ? Course.choose(track.series(), track.givenTerms(), Set.of(), monitored.noise(), monitored.levels())
                : track.line();
    }

    private static double[][] covariance(Monitored monitored, int index, Course line, double start) {
        Series series = line.fit().series();
        double reference = monitored.timeline().referenceTime;
        double scale = 1 / monitored.noise().varianceFactor();
        double[][] unit = {{1}};
        Series even = new Series(
                1,
                series.places().stream()
                        .map(place -> Place.of(place.time(), new double[1], unit, 1))
                        .toList(),
                false);
        double share = scale
                * Course.plain(new Fit(even, line.terms()), Noise.STATED)
                        .rate(start, reference)
                        .covariance()[0][0];
        double[][] excess = new double[series.axes()][series.axes()];
        for (int k = 0; k < excess.length; k++) {
            excess[k][k] = monitored.visits().isCentred(index, k)
                    ? share * Math.pow(monitored.noise().centring(), 2)
                    : 0;
        }
        Arrays.stream(line.scatter()).forEach(error -> addSquare(excess, share, error));
        if (line.colour().isPresent()) {
            double[][] more = line.rate(start, reference).covariance();
            double[][] white =
                    line.on(series.asIndependent()).rate(start, reference).covariance();
            Arrays.setAll(more, k -> DenseAlgebra.difference(more[k], white[k]));
            DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(more);
            // A variance that is known only roughly raises the test by the variance of Student's t.
            double factor = scale * PLAIN_FIT / (1 - 2 / Math.max(FEWEST_DEGREES, line.degrees()));
            for (int k = 0; k < excess.length; k++) {
                addSquare(excess, factor * Math.max(0, eigen.values()[k]), eigen.vectors()[k]);
            }
        }
        return excess;
    }

    private static void addSquare(double[][] sum, double factor, double[] vector) {
        for (int k = 0; k < sum.length; k++) {
            DenseAlgebra.addMultiple(sum[k], factor * vector[k], vector);
        }
    }
}
