package org.plumbline.tests.network;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.LocalFrame;
import org.plumbline.tests.Cases;

/** Seven points within 3 km, surveyed on a sphere or in its tangent plane. */
final class TrialSurvey {
    /** The real radius, under a grid that is turned and stretched far more than any real one. */
    static final SphericalFrame EARTH = new SphericalFrame(6_380_000, 0.2, 1.1);

    static final double ANGLE = 3e-6;
    static final double LENGTH = 1e-3;
    static final int POINTS = 7;
    static final Set<Kind> LEVELLING = Set.of(Kind.HEIGHT_DIFFERENCE);
    static final Set<Kind> HORIZONTAL = Set.of(Kind.DIRECTION, Kind.DISTANCE);
    static final Set<Kind> TERRESTRIAL = Set.of(Kind.DIRECTION, Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE);
    static final Set<Kind> WITH_VECTORS =
            Set.of(Kind.DIRECTION, Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE, Kind.DX, Kind.DY, Kind.DZ);

    private static final double[] ORIGIN = {200_000, 0, 550};

    final double[][] truth = new double[POINTS][];
    private final boolean curved;
    private final double noise;
    private final Random random = new Random(7);
    private final NetworkBuilder network =
            Network.builder().survey(Survey.named("").withSigma(1, false).withEpoch(2020));
    private int year = 2020;

    /** The noise is in standard deviations. */
    TrialSurvey(boolean curved, double noise) {
        this.curved = curved;
        this.noise = noise;
        for (int i = 0; i < POINTS; i++) {
            truth[i] = moved(
                    ORIGIN,
                    random.nextDouble(-1500, 1500),
                    random.nextDouble(-1500, 1500),
                    random.nextDouble(-150, 150));
        }
    }

    /** A place after a shift on the ground. */
    double[] moved(double[] place, double... shift) {
        return curved ? EARTH.moved(place, shift) : Cases.each(3, axis -> place[axis] + shift[axis]);
    }

    /** So many points are fixed in position and in height. The others start up to 0.2 m off. */
    TrialSurvey declare(int positions, int heights, Status others) {
        return declare(i -> i < positions ? Status.FIXED : others, i -> i < heights ? Status.FIXED : others);
    }

    TrialSurvey declare(IntFunction<Status> position, IntFunction<Status> height) {
        for (int i = 0; i < POINTS; i++) {
            double off = isUnknown(position.apply(i)) ? random.nextDouble(-0.2, 0.2) : 0;
            double[] start =
                    moved(truth[i], off, -off / 2, isUnknown(height.apply(i)) ? random.nextDouble(-0.2, 0.2) : 0);
            network.point(NetworkPoint.named("P" + i)
                    .withPosition(position.apply(i), start[0], start[1])
                    .withHeight(height.apply(i), start[2]));
        }
        return this;
    }

    private static boolean isUnknown(Status status) {
        return status == Status.ADJUSTED || status == Status.CONSTRAINED;
    }

    /** Begins the next year's survey, before which P3 has moved. */
    TrialSurvey nextYear(double... shift) {
        network.survey(Survey.named("").withSigma(1, false).withEpoch(++year));
        truth[3] = moved(truth[3], shift);
        return this;
    }

    TrialSurvey observe(Set<Kind> kinds) {
        return observe(kinds, 0, POINTS);
    }

    /** Every line between the points from the first up to the last. */
    TrialSurvey observe(Set<Kind> kinds, int first, int last) {
        for (int from = first; from < last; from++) {
            network.newSet();
            for (int to = first; to < last; to++) {
                line(from == to ? Set.of() : kinds, from, to, 0);
            }
        }
        return this;
    }

    /** One line, with the same gross error in each observation. */
    TrialSurvey line(Set<Kind> kinds, int from, int to, double error) {
        for (Kind kind : new TreeSet<>(kinds)) {
            double deviation = kind.isAngular() ? ANGLE : LENGTH;
            network.add(Observation.of(
                    kind,
                    "P" + from,
                    "P" + to,
                    reading(kind, truth[from], truth[to]) + error + noise * deviation * random.nextGaussian(),
                    deviation));
        }
        return this;
    }

    private double reading(Kind kind, double[] from, double[] to) {
        Function<Line.View, double[]> line =
                view -> curved ? EARTH.parts(view, from, to, 0, 0) : DenseAlgebra.difference(to, from);
        double[] sight = line.apply(Line.View.SIGHT);
        double[] level = line.apply(Line.View.LEVEL);
        return switch (kind) {
            case DIRECTION, AZIMUTH -> Math.atan2(sight[1], sight[0]);
            case ZENITH_ANGLE -> Math.atan2(Math.hypot(sight[0], sight[1]), sight[2]);
            case SLOPE_DISTANCE -> Math.sqrt(DenseAlgebra.dot(sight, sight));
            case DISTANCE -> Math.hypot(level[0], level[1]);
            case HEIGHT_DIFFERENCE -> level[2];
            default -> line.apply(Line.View.BASELINE)[kind.axis()];
        };
    }

    Problem problem() {
        return SphericalFrame.problemIn(curved ? EARTH : new LocalFrame(), network.build(), false);
    }
}
