package org.plumbline.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/** A monitored site with a known truth, surveyed again and again. Its references are the points whose names begin with R. */
public final class Campaigns {
    /** One millimetre. */
    public static final double MM = 1e-3;

    /** In metres, as the coefficient of refraction defines it. */
    private static final double EARTH_RADIUS = 6_371_000;

    /** In radians: 0.3 mgon. */
    private static final double ANGLE_DEVIATION = 0.3 * Math.PI / 200e3;

    public final Map<String, double[]> points = new LinkedHashMap<>();
    public final List<Sight> sights = new ArrayList<>();
    public double[] times = {};

    /** The role of the references. */
    public Status references = Status.CONSTRAINED;

    /** A factor on the noise of the readings; zero gives exact ones. */
    public double noise = 1;

    /** In metres: how far each mark is set up beside its place, in x and y or in a levelled height. */
    public double centring;

    /** At a time: the scale of the distances, and the coefficient of refraction. */
    public DoubleFunction<double[]> weather = time -> new double[2];

    /** How often each reading is made at an epoch; zero leaves it out. */
    public ToIntFunction<Reading> repeats = reading -> 1;

    /** The gross error of a reading, in metres or radians. */
    public ToDoubleFunction<Reading> errors = reading -> 0;

    /** The stated deviation of each kind that is read along a sight. */
    private final Map<Kind, Double> deviations;

    private final List<Motion> motions = new ArrayList<>();
    private final long seed;

    /** From a station to a target. */
    public record Sight(String from, String to) {}

    /** One kind along one sight, at an epoch counted from 0. */
    public record Reading(int epoch, String from, String to, Kind kind) {}

    private record Motion(String point, DoubleUnaryOperator course, double[] direction) {}

    private Campaigns(Map<Kind, Double> deviations, long seed) {
        this.deviations = new EnumMap<>(deviations);
        this.seed = seed;
    }

    /** Seven pillars, four of which are stations, around the nine points C1 to C9 on the crest of an arch. */
    public static Campaigns dam(long seed) {
        Campaigns site = new Campaigns(Map.of(Kind.DIRECTION, ANGLE_DEVIATION, Kind.DISTANCE, 0.8 * MM), seed);
        double[][] pillars = {{1185, 840}, {1210, 1165}, {905, 800}, {880, 1215}, {770, 1010}, {1060, 735}, {1045, 1280}
        };
        for (int k = 0; k < pillars.length; k++) {
            site.points.put("R" + (k + 1), Arrays.copyOf(pillars[k], 3));
        }
        for (int k = 1; k <= 9; k++) {
            double angle = Math.toRadians(12.0 * (k - 5));
            site.points.put("C" + k, new double[] {930 + 170 * Math.cos(angle), 1000 + 170 * Math.sin(angle), 0});
        }
        List.of("R1", "R2", "R3", "R4").forEach(site::seeAll);
        return site;
    }

    /** The total station S, eight reference prisms around it, and some more from P1 on. No epoch has any redundancy. */
    public static Campaigns slope(int prisms, long seed) {
        Campaigns site = new Campaigns(
                Map.of(
                        Kind.DIRECTION,
                        ANGLE_DEVIATION,
                        Kind.SLOPE_DISTANCE,
                        0.8 * MM,
                        Kind.ZENITH_ANGLE,
                        ANGLE_DEVIATION),
                seed);
        site.points.put("S", new double[] {0, 0, 100});
        for (int k = 0; k < 8; k++) {
            double angle = Math.toRadians(20 + 45.0 * k);
            double reach = 180 + 110 * (k * 3 % 4);
            site.points.put(
                    "R" + (k + 1),
                    new double[] {reach * Math.cos(angle), 100 + reach * Math.sin(angle), 90 + k % 3 * 12});
        }
        for (int k = 0; k < prisms; k++) {
            int row = k / 7;
            site.points.put("P" + (k + 1), new double[] {300 + 35 * row, k % 7 * 45, 110 + 12 * row});
        }
        site.seeAll("S");
        return site;
    }

    /** Some benchmarks and some bolts from P1 on, with a levelled line of 0.3 mm between any two. */
    public static Campaigns levelling(int benchmarks, int bolts, long seed) {
        Campaigns site = new Campaigns(Map.of(Kind.HEIGHT_DIFFERENCE, 0.3 * MM), seed);
        for (int k = 0; k < benchmarks + bolts; k++) {
            String name = k < benchmarks ? "R" + (k + 1) : "P" + (k - benchmarks + 1);
            site.points.keySet().forEach(earlier -> site.sights.add(new Sight(earlier, name)));
            site.points.put(name, new double[] {0, 0, 100 + k / 4.0});
        }
        return site;
    }

    /** Adds a prism that the station S sees, at some metres from it. */
    public Campaigns prism(String name, double... offset) {
        double[] place = Objects.requireNonNull(points.get("S")).clone();
        DenseAlgebra.addMultiple(place, 1, offset);
        points.put(name, place);
        sights.add(new Sight("S", name));
        return this;
    }

    private void seeAll(String station) {
        points.keySet().stream().filter(id -> !id.equals(station)).forEach(id -> sights.add(new Sight(station, id)));
    }

    /** From 2015 on, over some years, each up to 0.4 gaps early or late. */
    public Campaigns irregular(int epochs, double years) {
        SplittableRandom random = new SplittableRandom(~seed);
        times = IntStream.range(0, epochs)
                .mapToDouble(k -> 2015 + (k + random.nextDouble(-0.4, 0.4)) * years / (epochs - 1))
                .toArray();
        return this;
    }

    /** From 2024 on, with a gap in years. */
    public Campaigns regular(int epochs, double gap) {
        times = IntStream.range(0, epochs).mapToDouble(k -> 2024 + k * gap).toArray();
        return this;
    }

    /** Adds to some points' motion a function of the decimal year times a vector in metres. */
    public Campaigns move(Collection<String> names, DoubleUnaryOperator course, double... direction) {
        names.forEach(name -> motions.add(new Motion(name, course, Arrays.copyOf(direction, 3))));
        return this;
    }

    /** The same for a step at an epoch, where -1 is the last. */
    public Campaigns step(Collection<String> names, int epoch, double... shift) {
        double onset = times[Math.floorMod(epoch, times.length)];
        return move(names, time -> time >= onset ? 1 : 0, shift);
    }

    /** Lets every mark wander in x and y by a deviation in metres, with some correlation from each epoch to the next. */
    public Campaigns wander(double deviation, double correlation) {
        SplittableRandom random = new SplittableRandom(seed).split();
        for (String name : points.keySet()) {
            for (double[] direction : new double[][] {{deviation}, {0, deviation}}) {
                double[] shifts = new double[times.length];
                for (int epoch = 0; epoch < shifts.length; epoch++) {
                    double kept = epoch == 0 ? 0 : correlation;
                    shifts[epoch] =
                            kept * shifts[Math.max(0, epoch - 1)] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
                }
                move(List.of(name), time -> shifts[Arrays.binarySearch(times, time)], direction);
            }
        }
        return this;
    }

    /** Lets every mark walk at random in x and y, or in a levelled height, by so many metres over the root of a year. */
    public Campaigns walk(double size) {
        return walk(points.keySet(), size);
    }

    /** The same for some marks. */
    public Campaigns walk(Collection<String> names, double size) {
        boolean plan = deviations.keySet().stream().anyMatch(Kind::needsPosition);
        return walk(names, plan ? new double[][] {{size}, {0, size}} : new double[][] {{0, 0, size}});
    }

    /** The same along some vectors, each of which is the size of a walk of its own. */
    public Campaigns walk(Collection<String> names, double[]... directions) {
        SplittableRandom random = new SplittableRandom(seed).split();
        for (String name : names) {
            for (double[] direction : directions) {
                double[] shifts = new double[times.length];
                for (int epoch = 1; epoch < shifts.length; epoch++) {
                    shifts[epoch] =
                            shifts[epoch - 1] + Math.sqrt(times[epoch] - times[epoch - 1]) * random.nextGaussian();
                }
                move(List.of(name), time -> shifts[Arrays.binarySearch(times, time)], direction);
            }
        }
        return this;
    }

    /** A point's true place at a time. */
    public double[] place(String name, double time) {
        double[] place = Objects.requireNonNull(points.get(name)).clone();
        motions.stream()
                .filter(motion -> motion.point.equals(name))
                .forEach(
                        motion -> DenseAlgebra.addMultiple(place, motion.course.applyAsDouble(time), motion.direction));
        return place;
    }

    /** The noise depends on the seed alone, so two networks that differ in their repeats have the same readings. */
    public Network network() {
        NetworkBuilder network = Network.builder();
        boolean plan = deviations.keySet().stream().anyMatch(Kind::needsPosition);
        boolean height = deviations.keySet().stream().anyMatch(Kind::needsHeight);
        points.forEach((name, place) -> {
            Status status = name.startsWith("R") ? references : Status.ADJUSTED;
            NetworkPoint point =
                    plan ? NetworkPoint.named(name).withPosition(status, place[0], place[1]) : NetworkPoint.named(name);
            network.point(height ? point.withHeight(status, place[2]) : point);
        });
        SplittableRandom random = new SplittableRandom(seed);
        for (int epoch = 0; epoch < times.length; epoch++) {
            Map<String, double[]> marks = new HashMap<>();
            for (String name : points.keySet()) {
                double[] mark = place(name, times[epoch]);
                for (int axis : plan ? new int[] {0, 1} : new int[] {2}) {
                    mark[axis] += centring * random.nextGaussian();
                }
                marks.put(name, mark);
            }
            survey(epoch, marks, network, random);
        }
        return network.build();
    }

    private void survey(int epoch, Map<String, double[]> marks, NetworkBuilder network, SplittableRandom random) {
        double[] air = weather.apply(times[epoch]);
        String station = "";
        double zero = 0;
        for (Sight sight : sights) {
            if (!sight.from.equals(station)) {
                network.newSet();
                station = sight.from;
                zero = random.nextDouble(2 * Math.PI);
            }
            double[] line = DenseAlgebra.difference(
                    Objects.requireNonNull(marks.get(sight.to)), Objects.requireNonNull(marks.get(sight.from)));
            double level = Math.hypot(line[0], line[1]);
            for (Map.Entry<Kind, Double> kind : deviations.entrySet()) {
                Reading reading = new Reading(epoch, sight.from, sight.to, kind.getKey());
                double value = noise * kind.getValue() * random.nextGaussian()
                        + errors.applyAsDouble(reading)
                        + switch (kind.getKey()) {
                            case DIRECTION -> Math.atan2(line[1], line[0]) + Math.PI + zero;
                            case DISTANCE -> (1 + air[0]) * level;
                            case SLOPE_DISTANCE -> (1 + air[0]) * Math.hypot(level, line[2]);
                            case ZENITH_ANGLE -> Math.atan2(level, line[2]) - air[1] * level / (2 * EARTH_RADIUS);
                            default -> line[2];
                        };
                int count = repeats.applyAsInt(reading);
                // Equal readings together have the weight of one.
                for (int k = 0; k < count; k++) {
                    network.add(Observation.of(
                                    kind.getKey(),
                                    sight.from,
                                    sight.to,
                                    kind.getKey() == Kind.DIRECTION ? value % (2 * Math.PI) : value,
                                    kind.getValue() * Math.sqrt(count))
                            .withTime(times[epoch]));
                }
            }
        }
    }

    /** A table of one regressor, for each day from a year before the first epoch to one after the last. */
    public Table regressor(String name, DoubleUnaryOperator values) {
        IntToDoubleFunction day = row -> times[0] - 1 + row / 365.0;
        return Table.of(
                name,
                name,
                Table.Subject.OTHER,
                (int) (365 * (times[times.length - 1] - times[0] + 2)),
                Column.of("date", "Date", Quantity.TIME, day),
                Column.of(name, name, Quantity.NUMBER, row -> values.applyAsDouble(day.applyAsDouble(row))));
    }
}
