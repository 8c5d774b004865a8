package org.plumbline.testkit.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/**
 * A mistake in the field, planted in a simulated network with formulas of its own. One with a size is planted at a multiple of the
 * size that its own test would detect (R5). The others have no size to choose.
 */
public enum Mishap {
    CIRCLE_TURNED("A circle turns in mid-set", "circle-turned", Simulation.Kind.PLANE),
    INSTRUMENT_HEIGHT("A wrong instrument height", "instrument-height", Simulation.Kind.SPATIAL),
    TARGET_HEIGHT("A wrong target height on one point", "target-height", Simulation.Kind.SPATIAL),
    SCALE("A scale in the distances", "distance-scale", Simulation.Kind.PLANE),
    CONSTANT("A wrong prism constant", "prism-constant", Simulation.Kind.PLANE),
    REFRACTION("Curvature or refraction", "refraction-suspect", Simulation.Kind.SPATIAL),
    INDEX_ERROR("An index error", "index-error", Simulation.Kind.SPATIAL),
    FIXED_POSITION("A wrong fixed position", "fixed-point-suspect", Simulation.Kind.PLANE),
    BENCHMARK("A wrong benchmark", "fixed-point-suspect", Simulation.Kind.LEVELLING),
    GNSS_CONTROL("A wrong fixed point among correlated vectors", "fixed-point-suspect", Simulation.Kind.GNSS),
    OFF_THE_MARK("A set-up beside its mark", "one-name-two-places", Simulation.Kind.PLANE),
    MOVED_POINT("A point that moves between two epochs", "point-moved", Simulation.Kind.PLANE),
    DATUM_POINT("A wrong constrained point", "datum-point-suspect", Simulation.Kind.PLANE),
    SWAPPED_AXES("x and y of a fixed point swapped", "swapped-axes", Simulation.Kind.PLANE),
    SWAPPED_NAMES("Two targets swapped", "swapped-names", Simulation.Kind.PLANE),
    DEGREES("Degrees read as gon", "reading-unit", Simulation.Kind.PLANE),
    FEET("Feet read as metres", "reading-unit", Simulation.Kind.PLANE),
    SENSE("A wrong sense of angles", "sense-of-angles", Simulation.Kind.PLANE),
    ONE_NAME("One name for two points", "one-name-two-places", Simulation.Kind.PLANE),
    REVERSED_VECTOR("A reversed vector", "reversed-line", Simulation.Kind.GNSS),
    REVERSED_RISE("A reversed height difference", "reversed-line", Simulation.Kind.LEVELLING);

    /** The non-centrality of a test at 0.1% with a power of 80% (R4). */
    private static final double DETECTABLE = 4.1321;

    /** In metres. */
    private static final double EARTH_DIAMETER = 12_742_000;

    /** In metres: so small a step is in proportion to its effects. */
    private static final double STEP = 1e-3;

    /** In metres: the precision of a constrained point's given coordinates. */
    private static final double GIVEN_PRECISION = 1e-3;

    public final String title;
    public final String code;
    private final Simulation.Kind kind;

    Mishap(String title, String code, Simulation.Kind kind) {
        this.title = title;
        this.code = code;
        this.kind = kind;
    }

    /**
     * A spoilt network.
     *
     * @param culprit the point that a right account names; empty if it names none
     * @param size in metres, in radians or as a share; NaN if it has none
     */
    public record Spoilt(Network network, String culprit, double size) {}

    /** A sound network of 12 to 40 points in which this could happen. */
    public Simulation simulation(long seed) {
        return new Simulation(kind, 12 + new SplittableRandom(seed).nextInt(29), seed)
                .epochs(this == MOVED_POINT ? 2 : 1);
    }

    /** With the mistake at a multiple of its detectable size, and perhaps an unrelated error of 30 standard deviations. */
    public Spoilt plant(long seed, double multiple, boolean blunder) {
        return plant(simulation(seed), multiple, blunder);
    }

    /** The same in any simulation of the right kind. */
    public Spoilt plant(Simulation simulation, double multiple, boolean blunder) {
        Network sound = simulation.network();
        SplittableRandom random = new SplittableRandom(~simulation.seed);
        Scene scene = new Scene(simulation, sound, random);
        Spoilt spoilt =
                switch (this) {
                    case DATUM_POINT -> displacedDatum(scene, multiple);
                    case SWAPPED_AXES ->
                        new Spoilt(
                                scene.moving(
                                        scene.control, point -> point.withPosition(Status.FIXED, point.y(), point.x())),
                                scene.control,
                                Double.NaN);
                    case SWAPPED_NAMES ->
                        gross(
                                scene,
                                scene.station,
                                (i, old) -> !old.from().equals(scene.station)
                                        ? old
                                        : old.withPoints(id -> id.equals(scene.target(0))
                                                ? scene.target(3)
                                                : id.equals(scene.target(3)) ? scene.target(0) : id));
                    case DEGREES ->
                        gross(scene, "", (i, old) -> old.kind().isAngular() ? valued(old, old.value() * 0.9) : old);
                    case FEET ->
                        gross(scene, "", (i, old) -> old.kind().isDistance() ? valued(old, old.value() / 0.3048) : old);
                    case SENSE ->
                        gross(
                                scene,
                                "",
                                (i, old) -> old.kind().isAngular() ? valued(old, 2 * Math.PI - old.value()) : old);
                    case ONE_NAME -> oneName(scene);
                    case REVERSED_VECTOR, REVERSED_RISE ->
                        gross(
                                scene,
                                scene.line.from(),
                                (i, old) -> old.from().equals(scene.line.from())
                                                && old.to().equals(scene.line.to())
                                        ? valued(old, -old.value())
                                        : old);
                    default -> sized(scene, multiple);
                };
        int wrong = random.ints(0, spoilt.network.observationCount())
                .filter(i -> spoilt.culprit.isEmpty()
                        || !List.of(
                                        spoilt.network.observation(i).from(),
                                        spoilt.network.observation(i).to())
                                .contains(spoilt.culprit))
                .findFirst()
                .orElseThrow();
        return !blunder
                ? spoilt
                : new Spoilt(
                        spoilt.network
                                .edit()
                                .observations(
                                        (i, old) -> i == wrong ? valued(old, old.value() + 30 * old.deviation()) : old)
                                .build(),
                        spoilt.culprit,
                        spoilt.size);
    }

    /** Where it happens. */
    private static final class Scene {
        final Simulation simulation;
        final Network sound;
        final String station;
        final String control;
        final Observation line;
        final double[] heading;
        final int cut;

        Scene(Simulation simulation, Network sound, SplittableRandom random) {
            this.simulation = simulation;
            this.sound = sound;
            station = Simulation.id(random.ints(0, simulation.positions.length)
                    .filter(point -> !simulation.control.get(point))
                    .findFirst()
                    .orElseThrow());
            control = Simulation.id(
                    simulation.control.stream().toArray()[random.nextInt(simulation.control.cardinality())]);
            line = sound.observation(random.nextInt(sound.observationCount()));
            double bearing = random.nextDouble(2 * Math.PI);
            heading = simulation.has(0)
                    ? new double[] {Math.cos(bearing), Math.sin(bearing), 0}
                    : new double[] {0, 0, Math.signum(Math.cos(bearing))};
            cut = 2 + random.nextInt(3);
        }

        String target(int place) {
            return Simulation.id(simulation.targets[number(station)][place]);
        }

        Network moving(String id, UnaryOperator<NetworkPoint> change) {
            return sound.edit()
                    .point(change.apply(sound.points().stream()
                            .filter(point -> point.id().equals(id))
                            .findFirst()
                            .orElseThrow()))
                    .build();
        }

        /** What a reading gains if its target lies further by a vector. */
        double gain(Observation old, double[] shift, double share) {
            return reading(old, shift, share) - reading(old, shift, 0);
        }

        private double reading(Observation old, double[] shift, double share) {
            double[] sight = IntStream.range(0, 3)
                    .mapToDouble(axis -> simulation.positions[number(old.to())][axis]
                            - simulation.positions[number(old.from())][axis]
                            + share * shift[axis])
                    .toArray();
            double level = Math.hypot(sight[0], sight[1]);
            double rise = sight[2] + old.targetHeight() - old.instrumentHeight();
            return switch (old.kind()) {
                case DIRECTION -> Math.atan2(sight[1], sight[0]);
                case DISTANCE -> level;
                case SLOPE_DISTANCE -> Math.hypot(level, rise);
                case ZENITH_ANGLE -> Math.atan2(level, rise);
                default -> sight[old.kind().axis()];
            };
        }
    }

    private static int number(String id) {
        return Integer.parseInt(id.substring(1)) - 1;
    }

    private static Observation valued(Observation old, double value) {
        return old.withReading(old.kind(), value);
    }

    private static Spoilt gross(Scene scene, String culprit, BiFunction<Integer, Observation, Observation> change) {
        return new Spoilt(scene.sound.edit().observations(change).build(), culprit, Double.NaN);
    }

    /** What a mistake of some size adds to a reading. */
    private double error(Scene scene, int index, double size) {
        Observation old = scene.sound.observation(index);
        double[] up = {0, 0, 1};
        double error =
                switch (this) {
                    case CIRCLE_TURNED ->
                        old.kind() == Kind.DIRECTION
                                        && old.from().equals(scene.station)
                                        && IntStream.range(0, scene.cut).noneMatch(place -> scene.target(place)
                                                .equals(old.to()))
                                ? size
                                : 0;
                    case INSTRUMENT_HEIGHT -> old.from().equals(scene.station) ? scene.gain(old, up, -size) : 0;
                    case TARGET_HEIGHT -> old.to().equals(scene.target(0)) ? scene.gain(old, up, size) : 0;
                    case SCALE -> old.kind().isDistance() ? size * old.value() : 0;
                    case CONSTANT -> old.kind().isDistance() ? size : 0;
                    case REFRACTION ->
                        old.kind() == Kind.ZENITH_ANGLE
                                ? -size
                                        * Math.hypot(
                                                scene.simulation.positions[number(old.to())][0]
                                                        - scene.simulation.positions[number(old.from())][0],
                                                scene.simulation.positions[number(old.to())][1]
                                                        - scene.simulation.positions[number(old.from())][1])
                                        / EARTH_DIAMETER
                                : 0;
                    case INDEX_ERROR -> old.kind() == Kind.ZENITH_ANGLE ? size : 0;
                    case OFF_THE_MARK -> old.from().equals(scene.station) ? scene.gain(old, scene.heading, -size) : 0;
                    case MOVED_POINT ->
                        scene.sound.surveyOf(index).epoch() > Simulation.FIRST_EPOCH
                                ? displaced(scene, old, scene.station, size)
                                : 0;
                    default -> displaced(scene, old, scene.control, size);
                };
        return old.kind().isAngular() ? Math.IEEEremainder(error, 2 * Math.PI) : error;
    }

    private static double displaced(Scene scene, Observation old, String point, double size) {
        return scene.gain(
                old, scene.heading, old.to().equals(point) ? size : old.from().equals(point) ? -size : 0);
    }

    private Spoilt sized(Scene scene, double multiple) {
        double[] column = IntStream.range(0, scene.sound.observationCount())
                .mapToDouble(index -> error(scene, index, STEP) / STEP)
                .toArray();
        Solution solution =
                Adjustment.using(List.of()).run(scene.sound.problem()).solution();
        double size = multiple * DETECTABLE / Math.sqrt(DenseAlgebra.dot(column, solution.testMatrixTimes(column)));
        String culprit =
                switch (this) {
                    case SCALE, CONSTANT, REFRACTION, INDEX_ERROR -> "";
                    case TARGET_HEIGHT -> scene.target(0);
                    case FIXED_POSITION, BENCHMARK, GNSS_CONTROL -> scene.control;
                    default -> scene.station;
                };
        return new Spoilt(
                scene.sound
                        .edit()
                        .observations((index, old) -> valued(old, old.value() + error(scene, index, size)))
                        .build(),
                culprit,
                size);
    }

    /** The control and two more points define the datum. The detectable size is that of the point's offset from the others' datum. */
    private static Spoilt displacedDatum(Scene scene, double multiple) {
        SplittableRandom random = new SplittableRandom(scene.simulation.seed);
        Set<String> datum = new HashSet<>(List.of(scene.station, scene.target(5)));
        scene.simulation.control.stream().mapToObj(Simulation::id).forEach(datum::add);
        Map<String, NetworkPoint> given = new HashMap<>();
        datum.stream()
                .sorted()
                .forEach(id -> given.put(
                        id,
                        NetworkPoint.named(id)
                                .withPosition(
                                        Status.CONSTRAINED,
                                        scene.simulation.positions[number(id)][0]
                                                + GIVEN_PRECISION * random.nextGaussian(),
                                        scene.simulation.positions[number(id)][1]
                                                + GIVEN_PRECISION * random.nextGaussian())));
        NetworkEdit edit = scene.sound.edit();
        given.values().forEach(edit::point);
        NetworkPoint point = Objects.requireNonNull(given.get(scene.control));
        Problem free = edit.point(point.withPosition(Status.ADJUSTED, point.x(), point.y()))
                .build()
                .problem();
        double[][] covariance = Adjustment.using(List.of())
                .run(free)
                .solution()
                .covariance(free.catalogue().points().stream()
                        .filter(one -> one.id().equals(scene.control))
                        .findFirst()
                        .orElseThrow()
                        .parameters());
        double[] heading = Arrays.copyOf(scene.heading, 2);
        double size = multiple
                * DETECTABLE
                * Math.sqrt(DenseAlgebra.dot(heading, DenseAlgebra.times(covariance, heading))
                        + GIVEN_PRECISION * GIVEN_PRECISION);
        return new Spoilt(
                edit.point(point.withPosition(
                                Status.CONSTRAINED, point.x() + size * heading[0], point.y() + size * heading[1]))
                        .build(),
                scene.control,
                size);
    }

    /** A free station, which nothing sights, gets the name of a point that it does not sight. */
    private static Spoilt oneName(Scene scene) {
        Set<String> near = IntStream.range(0, 6).mapToObj(scene::target).collect(Collectors.toSet());
        String other = IntStream.range(0, scene.simulation.positions.length)
                .filter(point -> !scene.simulation.control.get(point))
                .mapToObj(Simulation::id)
                .filter(id -> !id.equals(scene.station) && !near.contains(id))
                .findFirst()
                .orElseThrow();
        return new Spoilt(
                scene.sound
                        .edit()
                        .only(index -> !scene.sound.observation(index).to().equals(scene.station))
                        .build()
                        .edit()
                        .observations((index, old) -> old.withPoints(id -> id.equals(scene.station) ? other : id))
                        .point(NetworkPoint.named(scene.station))
                        .build(),
                other,
                Double.NaN);
    }
}
