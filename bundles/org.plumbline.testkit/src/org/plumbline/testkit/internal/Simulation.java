package org.plumbline.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.network.Network;

/** A simulated survey on a jittered grid, with x north and clockwise angles. Set it up, then take its network. */
public final class Simulation {

    /** A decimal year. The later epochs follow a year apart. */
    public static final double FIRST_EPOCH = 2020;

    /** What is measured. */
    public enum Kind {
        LEVELLING,
        PLANE,
        SPATIAL,
        GNSS
    }

    /** Which points are joined. */
    public enum Shape {
        /** Each point to its nearest neighbours. */
        GRID,
        /** The same, in a strip three points wide. */
        CORRIDOR,
        /** Five stations to everything, each point from three of them. */
        HUBS,
        /** A grid whose observations are all correlated in one chain. */
        CLUSTER,
        /** A grid with coordinates for its control points only. */
        BARE
    }

    /** Each point's true x, y and z at the first epoch, and its velocity, in metres and years. */
    public final double[][] positions;

    public final double[][] velocities;
    /** The planted error of each spoilt observation, by its number; filled when the network is made. */
    public final Map<Integer, Double> blunders = new TreeMap<>();

    public final BitSet control = new BitSet();

    final Kind kind;
    final long seed;
    final Shape shape;
    final int[][] targets;
    final Map<String, Double> varianceFactors = new HashMap<>();
    final Map<Integer, Double> planted = new HashMap<>();
    boolean free;
    int epochs = 1;
    int blunderCount;
    double blunderSize;

    public Simulation(Kind kind, int points, long seed) {
        this(kind, Shape.GRID, points, seed);
    }

    public Simulation(Kind kind, Shape shape, int points, long seed) {
        this.kind = kind;
        this.shape = shape;
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed);
        int columns = shape == Shape.CORRIDOR ? 3 : (int) Math.ceil(Math.sqrt(points));
        double spacing =
                switch (kind) {
                            case LEVELLING -> 1000;
                            case PLANE -> 300;
                            case SPATIAL -> 80;
                            case GNSS -> 5000;
                        }
                        * (shape == Shape.HUBS ? 3.0 / columns : 1);
        double[][] places = new double[points][];
        for (int i = 0; i < points; i++) {
            double x = spacing * (Math.floorDiv(i, columns) + random.nextDouble(-0.35, 0.35));
            double y = spacing * (i % columns + random.nextDouble(-0.35, 0.35));
            places[i] = new double[] {100_000 + x, 50_000 + y, 400 + 12 * (Math.sin(x / 170) + Math.cos(y / 230))};
        }
        positions = places;
        velocities = new double[points][3];
        targets = IntStream.range(0, points)
                .parallel()
                .mapToObj(i -> shape == Shape.HUBS ? hubTargets(i, points) : neighbours(places, i, columns, kind))
                .toArray(int[][]::new);
        int pairs = shape == Shape.CORRIDOR ? 2 + points / 1500 : Math.max(2, (int) Math.sqrt(points) / 8);
        for (int pair = 0; pair < pairs; pair++) {
            int point = pair == 0 ? 0 : pair == 1 ? points - 2 : random.nextInt(points - 1);
            control.set(point, point + 2);
        }
    }

    private static int[] hubTargets(int point, int points) {
        int stride = points / 5;
        return point % stride != 0 || point / stride >= 5
                ? new int[0]
                : IntStream.range(0, points)
                        .filter(other -> other != point && (other % stride == 0 || (other + point / stride) % 5 < 3))
                        .toArray();
    }

    /** A total station sights its six nearest; a levelled or GNSS line is measured once, and always to the next in the grid. */
    private static int[] neighbours(double[][] places, int point, int columns, Kind kind) {
        boolean once = kind == Kind.LEVELLING || kind == Kind.GNSS;
        int reach = once ? 1 : 2;
        Stream<Integer> near = IntStream.rangeClosed(-reach, reach)
                .flatMap(row -> IntStream.rangeClosed(-reach, reach)
                        .filter(column -> point % columns + column >= 0 && point % columns + column < columns)
                        .map(column -> point + row * columns + column))
                .filter(other -> other >= 0 && other < places.length && other != point)
                .boxed();
        if (once) {
            return near.filter(other -> other > point && (other != point + columns - 1 || other == places.length - 1))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return near.sorted(Comparator.comparingDouble(
                        other -> Math.hypot(places[other][0] - places[point][0], places[other][1] - places[point][1])))
                .limit(6)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public static String id(int point) {
        return "P" + (point + 1);
    }

    /** Constrains the points that have coordinates, in place of fixing the control points. */
    public Simulation free(boolean isFree) {
        free = isFree;
        return this;
    }

    /** A year apart. */
    public Simulation epochs(int count) {
        epochs = count;
        return this;
    }

    /** True over stated variance for one of Gama's elements. */
    public Simulation varianceFactor(String element, double factor) {
        varianceFactors.put(element, factor);
        return this;
    }

    /** Plants errors of so many stated standard deviations, in all epochs together. */
    public Simulation blunders(int count, double size) {
        blunderCount = count;
        blunderSize = size;
        return this;
    }

    /** Plants one error, in metres or radians. */
    public Simulation plant(int number, double error) {
        planted.put(number, error);
        return this;
    }

    /** Sets some points that are not control moving, at a speed in metres per year. */
    public Simulation moving(int count, double speed) {
        Random random = new Random(seed);
        List<Integer> candidates = new ArrayList<>(IntStream.range(0, positions.length)
                .filter(i -> !control.get(i))
                .boxed()
                .toList());
        Collections.shuffle(candidates, random);
        for (int point : candidates.subList(0, count)) {
            double[] heading = IntStream.range(0, 3)
                    .mapToDouble(axis -> has(axis) ? random.nextGaussian() : 0)
                    .toArray();
            Arrays.setAll(velocities[point], axis -> speed * heading[axis] / Math.sqrt(Kernels.dot(heading, heading)));
        }
        return this;
    }

    /** Whether the network determines x, y or z. */
    public boolean has(int axis) {
        return kind != (axis == 2 ? Kind.PLANE : Kind.LEVELLING);
    }

    public Set<String> movingIds() {
        return IntStream.range(0, positions.length)
                .filter(i -> Kernels.dot(velocities[i], velocities[i]) > 0)
                .mapToObj(Simulation::id)
                .collect(Collectors.toSet());
    }

    /** The same set-up always gives the same noise, whatever errors are planted. */
    public Network network() {
        return new FieldWork(this).measure();
    }

    /** The same with a quarter of its stations in a group b, whose readings scatter so many times as much as is stated. */
    public Network withNoisyGroup(double factor) {
        Network sound = network();
        Map<String, Double> given = new HashMap<>(varianceFactors);
        IntStream.range(0, sound.observationCount())
                .forEach(index -> varianceFactor(sound.observation(index).kind().element(), factor * factor));
        Network noisy = network();
        varianceFactors.clear();
        varianceFactors.putAll(given);
        Set<String> stations = IntStream.range(positions.length / 2, 3 * positions.length / 4)
                .mapToObj(Simulation::id)
                .collect(Collectors.toSet());
        return sound.edit()
                .observations((index, old) ->
                        stations.contains(old.from()) ? noisy.observation(index).withNames("b", "") : old)
                .build();
    }
}
