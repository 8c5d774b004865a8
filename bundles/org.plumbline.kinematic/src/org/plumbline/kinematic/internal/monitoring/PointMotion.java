package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Deformation;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Colour;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.lines.RateModel;
import org.plumbline.kinematic.internal.table.PointRow;
import org.plumbline.kinematic.internal.table.PointTimes;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Ellipse;

/**
 * What is known of one point, whose position and height may be movers of their own.
 *
 * @param tracks those of its movers that have one
 * @param path its displacements, by ascending time
 * @param fitted the same for its course
 * @param outdated whether the latest survey lacks it in some direction
 * @param leastDisplacement what its last epoch shows, if that sees it too obliquely for a displacement; otherwise NaN
 */
record PointMotion(
        PointRow row,
        List<Track> tracks,
        List<PointTimes.Row> path,
        List<PointTimes.Row> fitted,
        boolean outdated,
        double leastDisplacement) {
    /** A velocity that is this many times less precise in one direction than in another is not observed there. */
    private static final double UNOBSERVED = 1e4;

    /** One mover's rate, and its test. */
    private record Rate(
            Mover mover,
            Fit.Estimate estimate,
            double degrees,
            boolean byAxis,
            double share,
            double pValue,
            boolean moves) {}

    /** One for each point that takes part. The selected movers count as moving, whatever their series say. */
    static List<PointMotion> of(Monitored monitored, RateModel model, BitSet selected, LatestSurvey survey) {
        Visits visits = monitored.visits();
        Map<String, List<Integer>> parts = IntStream.range(0, visits.moverCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> visits.mover(index).id(), LinkedHashMap::new, Collectors.toList()));
        BitSet untracked = monitored.untracked();
        BitSet dependent = untracked.isEmpty() ? new BitSet() : model.solution().datumDependent();
        double limit = model.settings().number(KinematicOptions.LIMIT, Double.NaN);
        Map<Double, Double> ellipseScales = new HashMap<>();
        List<PointMotion> points = new ArrayList<>();

        parts.forEach((id, indices) -> {
            List<Track> tracks = indices.stream()
                    .flatMap(index -> monitored.track(index).stream())
                    .toList();
            List<Rate> rates = new ArrayList<>();
            Map<Integer, Series> datum = monitored.epochs().datum();
            indices.stream().filter(datum::containsKey).forEach(index -> rates.add(ofDatum(index, monitored)));
            tracks.stream()
                    .filter(track -> !datum.containsKey(track.index()))
                    .forEach(track -> rates.add(new Rate(
                            track.mover(),
                            track.line().rate(Double.POSITIVE_INFINITY, monitored.timeline().referenceTime),
                            track.line().degrees(),
                            track.line().colour().isPresent(),
                            track.test().rateShare(),
                            track.test().pValue(),
                            track.moves() || selected.get(track.index()))));
            indices.stream().filter(untracked::get).forEach(index -> joint(
                            visits.mover(index), model, dependent, monitored)
                    .ifPresent(rates::add));
            // A sole benchmark is the datum: it cannot be tested, and it is what all others move against.
            boolean judged = !rates.isEmpty()
                    || indices.stream().anyMatch(monitored.epochs().ties().movers()::get);
            points.add(of(
                    velocity(id, rates, monitored.levels(), ellipseScales),
                    judged,
                    tracks,
                    tracks.stream().anyMatch(survey::lacks),
                    limit));
        });
        return points;
    }

    /** What the rate of a point that carries the datum would be, if the other points that seem stable were held instead. */
    private static Rate ofDatum(int index, Monitored monitored) {
        Mover mover = monitored.visits().mover(index);
        Series series = Objects.requireNonNull(monitored.epochs().datum().get(index));
        List<Term> offsets = monitored.visits().offsets(index);
        List<Term> terms = series.colour()
                .filter(Colour::own)
                .map(Colour::terms)
                .orElseGet(() -> monitored.plan().straight(mover));
        Course line = Course.plain(new Fit(series, terms), monitored.noise());
        MotionTest own = monitored.epochs().tests().get(index);
        MotionTest test = own.moves() ? own : MotionTest.of(series, offsets, monitored.noise(), monitored.levels());
        return new Rate(
                mover,
                line.rate(Double.POSITIVE_INFINITY, monitored.timeline().referenceTime),
                line.degrees(),
                line.colour().isPresent(),
                test.rateShare(),
                test.pValue(),
                own.moves());
    }

    /** The rate of a mover without a series, if the joint adjustment determines it. */
    private static Optional<Rate> joint(Mover mover, RateModel model, BitSet dependent, Monitored monitored) {
        Solution solution = model.solution();
        int[] rates = mover.ratesIn(mover.segments() - 1);
        if (Arrays.stream(mover.rates()).anyMatch(rate -> solution.model().isHeld(rate) || dependent.get(rate))) {
            return Optional.empty();
        }
        double[] values = Arrays.stream(rates).mapToDouble(solution::parameter).toArray();
        double[][] covariance = solution.covariance(rates);
        for (double[] row : covariance) {
            Arrays.setAll(row, k -> row[k] * monitored.noise().varianceFactor());
        }
        GeneralInverse weight = GeneralInverse.of(covariance, 0);
        double degrees = monitored.noise().testDegrees();
        double pValue = Noise.pValue(new Drop(DenseAlgebra.dot(values, weight.times(values)), weight.rank()), degrees);
        return Optional.of(new Rate(
                mover,
                new Fit.Estimate(values, covariance),
                degrees,
                false,
                1,
                pValue,
                pValue < monitored.levels().perPoint()));
    }

    private static Deformation.Velocity velocity(
            String id, List<Rate> rates, Levels levels, Map<Double, Double> ellipseScales) {
        double[] components = VectorColumns.undefined();
        double[] deviations = VectorColumns.undefined();
        Ellipse ellipse = Ellipse.UNDEFINED;
        double detectable = rates.isEmpty() ? Double.NaN : 0;
        for (Rate rate : rates) {
            int[] axes = rate.mover.axes();
            double[] variances = DenseAlgebra.eigen(rate.estimate.covariance()).values();
            // Where some direction of its motion is unknown, a figure for it would mislead.
            if (!rate.estimate.isComplete() || variances[axes.length - 1] > UNOBSERVED * UNOBSERVED * variances[0]) {
                detectable = Double.NaN;
                continue;
            }
            for (int k = 0; k < axes.length; k++) {
                components[axes[k]] = rate.estimate.value()[k];
                deviations[axes[k]] = rate.estimate.deviation(k);
            }
            if (axes.length > 1) {
                ellipse = Ellipse.of(
                        rate.estimate.covariance(),
                        ellipseScales.computeIfAbsent(
                                rate.degrees, degrees -> Math.sqrt(Noise.limit(levels.significance(), 2, degrees))));
            }
            detectable = Math.max(
                    detectable,
                    rate.byAxis
                            ? levels.detectableByAxis(rate.share, rate.degrees, rate.estimate.covariance())
                            : levels.detectable(rate.share, axes.length, rate.degrees, variances[axes.length - 1]));
        }
        return new Deformation.Velocity(
                id,
                rates.stream().anyMatch(Rate::moves),
                components,
                deviations,
                ellipse,
                detectable,
                rates.stream().mapToDouble(Rate::pValue).min().orElse(Double.NaN));
    }

    private static PointMotion of(
            Deformation.Velocity velocity, boolean judged, List<Track> tracks, boolean outdated, double limit) {
        PointTimes observed = new PointTimes();
        PointTimes fitted = new PointTimes();
        double[] latest = VectorColumns.undefined();
        double[] lastRate = VectorColumns.undefined();
        for (Track track : tracks) {
            Displacements own = track.displacements();
            int[] axes = track.mover().axes();
            double[] since = VectorColumns.undefined();
            for (int e = 0; e < own.times.length; e++) {
                for (int k = 0; k < axes.length; k++) {
                    if (!Double.isNaN(own.values[e][k])) {
                        PointTimes.Row row = observed.at(velocity.id(), own.times[e]);
                        row.values()[axes[k]] = own.values[e][k];
                        row.deviations()[axes[k]] = own.deviations[e][k];
                        fitted.at(velocity.id(), own.times[e]).values()[axes[k]] = own.fitted[e][k];
                        lastRate[axes[k]] = (own.values[e][k] - latest[axes[k]]) / (own.times[e] - since[k]);
                        latest[axes[k]] = own.values[e][k];
                        since[k] = own.times[e];
                    }
                }
            }
        }
        boolean oblique =
                tracks.stream().anyMatch(track -> track.displacements().endsObliquely());
        double least = oblique
                ? VectorColumns.length(tracks.stream()
                        .mapToDouble(track -> track.displacements().seenAtEnd())
                        .toArray())
                : Double.NaN;
        double lastSpeed = oblique ? Double.NaN : VectorColumns.length(lastRate);
        double displacement = Double.isNaN(lastSpeed) ? Double.NaN : VectorColumns.length(latest);
        return new PointMotion(
                new PointRow(
                        velocity,
                        judged ? PointRow.flag(velocity.moving()) : Double.NaN,
                        flag(
                                tracks.stream().anyMatch(Track::hasAlarm),
                                !outdated
                                        && tracks.stream()
                                                .anyMatch(track -> track.last().isPresent())),
                        flag(displacement > limit || least > limit, !outdated && !Double.isNaN(limit + displacement)),
                        displacement,
                        lastSpeed,
                        outdated
                                ? Double.NaN
                                : tracks.stream()
                                        .mapToDouble(Track::detectableStep)
                                        .max()
                                        .orElse(Double.NaN)),
                tracks,
                observed.byPoint(),
                fitted.byPoint(),
                outdated,
                least);
    }

    /** What holds is said in any case, but its absence only after a full test. */
    private static double flag(boolean holds, boolean tested) {
        return holds || tested ? PointRow.flag(holds) : Double.NaN;
    }

    /** Its last displacement, or as much of it as is seen. */
    double knownDisplacement() {
        return Double.isNaN(leastDisplacement) ? row.displacement() : leastDisplacement;
    }

    String id() {
        return row.id();
    }

    boolean moves() {
        return row.velocity().moving();
    }

    /** The epoch of its largest displacement. */
    Optional<PointTimes.Row> peak() {
        return path.stream().max(Comparator.comparingDouble(epoch -> VectorColumns.length(epoch.values())));
    }

    /** The length of that, or zero. */
    double reach() {
        return peak().map(epoch -> VectorColumns.length(epoch.values())).orElse(0.0);
    }
}
