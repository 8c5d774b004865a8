package org.plumbline.testkit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/** Measures a simulation, with formulas of its own. Points are visited in a shuffled order, as real files have them. */
final class FieldWork {

    /** A centesimal second, in radians. */
    private static final double CC = Math.PI / 200e4;

    /** In metres: approximate coordinates are usually some centimetres off. */
    private static final double START_ERROR = 0.03;

    /** A usual height of a tripod, in metres. */
    private static final double INSTRUMENT = 1.5;

    /** A usual height of a prism pole, in metres. */
    private static final double TARGET = 1.8;
    /** Each error of a vector or a chain takes this share of the white noise of the one before. */
    private static final double CARRY = 0.6;

    private final Simulation simulation;
    private final NetworkBuilder network = Network.builder();
    private final Random noise;
    private final List<Integer> order;
    private final Set<Integer> spoilt = new HashSet<>();
    private double lastWhite;
    private double lastDeviation;

    FieldWork(Simulation simulation) {
        this.simulation = simulation;
        noise = new Random(~simulation.seed * 0x9E3779B97F4A7C15L);
        order = new ArrayList<>(
                IntStream.range(0, simulation.positions.length).boxed().toList());
        // A chain of correlations follows the route. Between random places it would fill the factor, as no survey does.
        if (simulation.shape != Simulation.Shape.CLUSTER) {
            Collections.shuffle(order, noise);
        }
        int perLine =
                switch (simulation.kind) {
                    case LEVELLING -> 1;
                    case PLANE -> 2;
                    case SPATIAL, GNSS -> 3;
                };
        int total = simulation.epochs
                * perLine
                * Arrays.stream(simulation.targets)
                        .mapToInt(targets -> targets.length)
                        .sum();
        new SplittableRandom(simulation.seed + 1)
                .ints(1, total + 1)
                .distinct()
                .limit(simulation.blunderCount)
                .forEach(spoilt::add);
    }

    Network measure() {
        simulation.blunders.clear();
        for (int epoch = 0; epoch < simulation.epochs; epoch++) {
            network.survey(Survey.named("epoch" + (epoch + 1)).withEpoch(Simulation.FIRST_EPOCH + epoch));
            lastDeviation = 0;
            if (epoch == 0) {
                order.forEach(this::declare);
            }
            for (int station : order) {
                if (simulation.shape != Simulation.Shape.CLUSTER) {
                    network.newSet();
                }
                double orientation = noise.nextDouble(2 * Math.PI);
                for (int target : simulation.targets[station]) {
                    line(station, target, epoch, orientation);
                }
            }
        }
        return network.build();
    }

    private void declare(int point) {
        boolean control = simulation.control.get(point);
        boolean given = control || simulation.shape != Simulation.Shape.BARE;
        double[] start = Arrays.stream(simulation.positions[point])
                .map(value -> given ? value + (control ? 0 : START_ERROR) * noise.nextGaussian() : Double.NaN)
                .toArray();
        Status status = simulation.free && given ? Status.CONSTRAINED : control ? Status.FIXED : Status.ADJUSTED;
        NetworkPoint declared = NetworkPoint.named(Simulation.id(point));
        if (simulation.has(0)) {
            declared = declared.withPosition(status, start[0], start[1]);
        }
        network.point(simulation.has(2) ? declared.withHeight(status, start[2]) : declared);
    }

    private void line(int station, int target, int years, double orientation) {
        double[] offset = IntStream.range(0, 3)
                .mapToDouble(axis -> simulation.positions[target][axis]
                        - simulation.positions[station][axis]
                        + years * (simulation.velocities[target][axis] - simulation.velocities[station][axis]))
                .toArray();
        double level = Math.hypot(offset[0], offset[1]);
        double rise = offset[2] + TARGET - INSTRUMENT;
        double ranging = 1.5e-3 + 2e-6 * level;
        if (simulation.shape != Simulation.Shape.CLUSTER) {
            lastDeviation = 0;
        }
        switch (simulation.kind) {
            case LEVELLING -> add(Kind.HEIGHT_DIFFERENCE, station, target, offset[2], 0.7e-3 * Math.sqrt(level / 1000));
            case GNSS -> {
                for (Kind part : List.of(Kind.DX, Kind.DY, Kind.DZ)) {
                    add(
                            part,
                            station,
                            target,
                            offset[part.axis()],
                            (part == Kind.DZ ? 2 : 1) * (3e-3 + 0.5e-6 * level));
                }
            }
            default -> {
                add(
                        Kind.DIRECTION,
                        station,
                        target,
                        (Math.atan2(offset[1], offset[0]) - orientation + 4 * Math.PI) % (2 * Math.PI),
                        5 * CC);
                if (simulation.kind == Simulation.Kind.PLANE) {
                    add(Kind.DISTANCE, station, target, level, ranging);
                    return;
                }
                add(Kind.SLOPE_DISTANCE, station, target, Math.hypot(level, rise), ranging);
                add(Kind.ZENITH_ANGLE, station, target, Math.atan2(level, rise), 8 * CC);
            }
        }
    }

    private void add(Kind kind, int station, int target, double truth, double deviation) {
        int index = network.observationCount();
        double white = noise.nextGaussian();
        double own = Math.sqrt(1 - CARRY * CARRY);
        boolean correlated = kind.axis() >= 0
                && (simulation.kind == Simulation.Kind.GNSS || simulation.shape == Simulation.Shape.CLUSTER);
        double standardised =
                correlated ? own * white + CARRY * (lastDeviation > 0 ? lastWhite : noise.nextGaussian()) : white;
        double blunder = spoilt.contains(index + 1)
                ? (index % 2 * 2 - 1) * simulation.blunderSize * deviation
                : simulation.planted.getOrDefault(index + 1, 0.0);
        if (blunder != 0) {
            simulation.blunders.put(index + 1, blunder);
        }
        Observation observation = Observation.of(
                kind,
                Simulation.id(station),
                Simulation.id(target),
                truth
                        + blunder
                        + standardised
                                * deviation
                                * Math.sqrt(simulation.varianceFactors.getOrDefault(kind.element(), 1.0)),
                deviation);
        network.add(
                kind.needsHeight() && kind.needsPosition() ? observation.withHeights(INSTRUMENT, TARGET) : observation);
        if (correlated && lastDeviation > 0) {
            network.covariance(index - 1, index, own * CARRY * lastDeviation * deviation);
        }
        lastWhite = white;
        lastDeviation = deviation;
    }
}
