package org.plumbline.diagnosis.internal.closure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/**
 * The readings and the control on one plane. Those of a flat network are taken as they are. On a curved Earth, or with a stated scale, each
 * is what the approximate coordinates give on the plane, plus what it misses them by in the network's own model.
 */
final class Readings {
    final Network network;
    private final Map<String, NetworkPoint> points = new HashMap<>();
    private final Map<String, double[]> places = new HashMap<>();
    private final boolean plain;

    /** By the index of the observation; NaN where there is none. */
    private final double[] misclosures;

    /** The problem is missing if the network could not be made into one. */
    Readings(Network network, Optional<Problem> problem) {
        this.network = network;
        List<Nuisance> effects = Stream.concat(
                        network.nuisances().stream(),
                        network.surveys().stream().flatMap(survey -> survey.nuisances().stream()))
                .toList();
        plain = network.crs().isEmpty() && effects.isEmpty();
        network.points().forEach(point -> points.put(point.id(), point));
        misclosures = new double[network.observationCount()];
        Arrays.fill(misclosures, Double.NaN);
        problem.filter(any -> !plain).ifPresent(given -> {
            Catalogue catalogue = given.catalogue();
            double[] start = given.model().origin();
            double[] own = given.model().misclosures();
            IntStream.range(0, own.length).forEach(row -> misclosures[catalogue.number(row) - 1] = own[row]);
            catalogue.points().stream()
                    .filter(point -> point.axes().startsWith("xy"))
                    .forEach(point -> places.put(
                            point.id(),
                            Arrays.stream(point.parameters(), 0, 2)
                                    .mapToDouble(parameter -> catalogue.planeCoordinate(parameter, i -> start[i]))
                                    .toArray()));
        });
    }

    boolean isFixed(String id, int axis) {
        NetworkPoint point = points.get(id);
        return point != null && point.status(axis) == Status.FIXED;
    }

    /** The given coordinate, or NaN. */
    double given(String id, int axis) {
        NetworkPoint point = points.get(id);
        return point == null ? Double.NaN : point.coordinate(axis);
    }

    /** Whether all of a sum can be held against the control. */
    boolean areReduced(Sum sum) {
        return plain || sum.partials().keySet().stream().noneMatch(i -> Double.isNaN(misclosures[i]) && !isSlope(i));
    }

    private boolean isSlope(int index) {
        Kind kind = network.observation(index).kind();
        return kind.isSloping() && kind.isAngular();
    }

    boolean isPlain() {
        return plain;
    }

    /** What an observation misses the approximate coordinates by; NaN if that is not known, as in a plain network. */
    double misclosure(int index) {
        return misclosures[index];
    }

    /** From one point to another on the plane: x and y, or NaN. */
    double[] line(String from, String to) {
        return DenseAlgebra.difference(place(to), place(from));
    }

    private double[] place(String id) {
        return plain
                ? new double[] {given(id, 0), given(id, 1)}
                : places.getOrDefault(id, new double[] {Double.NaN, Double.NaN});
    }

    double length(String from, String to) {
        double[] line = line(from, to);
        return Math.hypot(line[0], line[1]);
    }

    double bearing(String from, String to) {
        double[] line = line(from, to);
        return Math.atan2(line[1], line[0]);
    }

    /** A direction, an angle or an azimuth, turning from +x towards +y. An azimuth counts from +x. */
    Sum turn(int index, Observation observation, boolean reduced) {
        Survey survey = network.surveyOf(index);
        Axes axes = survey.axes();
        double sense = axes.isLeftHanded() == survey.isClockwise() ? 1 : -1;
        if (reduced) {
            double back = observation.kind() == Kind.ANGLE ? bearing(observation.from(), observation.backsight()) : 0;
            return Sum.of(
                    bearing(observation.from(), observation.to()) - back + sense * misclosures[index], index, sense);
        }
        double northToX =
                "azimuth".equals(observation.kind().element()) ? (axes.isLeftHanded() ? 1 : -1) * axes.azimuthOfX() : 0;
        return Sum.of(sense * observation.value() - northToX, index, sense);
    }

    /** A horizontal length from its readings, which have these values and derivatives. */
    Sum level(Sum raw, String from, String to) {
        // The network's model has no angle where it has itself reduced the distance to the horizontal.
        boolean horizontal =
                !plain && raw.partials().keySet().stream().anyMatch(i -> Double.isNaN(misclosures[i]) && isSlope(i));
        double reduced = length(from, to)
                + raw.partials().entrySet().stream()
                        .filter(partial -> !horizontal || !isSlope(partial.getKey()))
                        .mapToDouble(partial -> (horizontal ? 1 : partial.getValue()) * misclosures[partial.getKey()])
                        .sum();
        return Double.isNaN(reduced) ? raw : new Sum(reduced).dependOn(1, raw);
    }

    double covariance(Sum first, Sum second) {
        SparseMatrix between = network.covariances();
        double sum = 0;
        for (Map.Entry<Integer, Double> partial : first.partials().entrySet()) {
            int index = partial.getKey();
            double other = second.partials().getOrDefault(index, 0.0);
            double product =
                    other == 0 ? 0 : other * Math.pow(network.observation(index).deviation(), 2);
            for (int entry = between.start(index); entry < between.end(index); entry++) {
                product += between.value(entry) * second.partials().getOrDefault(between.column(entry), 0.0);
            }
            sum += partial.getValue() * product;
        }
        return sum;
    }
}
