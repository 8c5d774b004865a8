package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * The observations reduced to plane geometry: bundles of rays from a station, and ranges between two points. Angles turn
 * from +x towards +y. A set of directions is a bundle, and so is an angle; an azimuth or a vector is an absolute one.
 */
final class Sights {

    /** In metres. A vertical vector or a plumb sight still needs a circle with a radius. */
    private static final double SHORTEST_RANGE = 1e-4;

    record Ray(int bundle, int station, int target, double angle) {}

    record Range(int first, int second, double length) {
        int other(int point) {
            return point == first ? second : first;
        }
    }

    final int pointCount;
    final List<List<Ray>> bundles = new ArrayList<>();
    final BitSet absolute = new BitSet();
    final List<Range> ranges = new ArrayList<>();
    final List<List<Integer>> bundlesAt = new ArrayList<>();
    final List<List<Ray>> raysTo = new ArrayList<>();
    final List<List<Range>> rangesAt = new ArrayList<>();

    Sights(FunctionalModel model, int[] used, Slopes slopes, Coordinates start) {
        pointCount = model.data().points().size();
        for (int point = 0; point < pointCount; point++) {
            bundlesAt.add(new ArrayList<>(1));
            raysTo.add(new ArrayList<>());
            rangesAt.add(new ArrayList<>());
        }
        ObservationStore observations = model.data().observations();
        Map<Integer, Integer> bundleOfSet = new HashMap<>();
        for (int i : used) {
            int from = observations.from(i);
            int to = observations.to(i);
            double value = observations.value(i);
            switch (observations.kind(i)) {
                case DIRECTION ->
                    ray(
                            bundleOfSet.computeIfAbsent(observations.set(i), set -> bundle(from, false)),
                            from,
                            to,
                            model.sense(i) * value);
                case ANGLE -> angle(from, observations.backsight(i), to, model.sense(i) * value);
                case AZIMUTH -> ray(bundle(from, true), from, to, model.sense(i) * (value - model.northToX(i)));
                case DISTANCE -> range(from, to, value);
                case ZENITH_ANGLE -> {
                    if (observations.isPlumb(i)) {
                        ray(bundle(from, true), from, to, 0);
                        range(from, to, SHORTEST_RANGE);
                    }
                }
                case SLOPE_DISTANCE -> {
                    double level = value * Math.abs(Math.sin(slopes.zenithAngle(i)));
                    if (Double.isNaN(level)) {
                        level = Math.sqrt(
                                value * value - Math.pow(start.z(to) - start.z(from) + observations.lift(i), 2));
                    }
                    range(from, to, Math.max(SHORTEST_RANGE, level));
                }
                case DX -> {
                    if (i + 1 < observations.size()
                            && observations.kind(i + 1) == Kind.DY
                            && observations.to(i + 1) == to) {
                        ray(bundle(from, true), from, to, Math.atan2(observations.value(i + 1), value));
                        range(from, to, Math.max(SHORTEST_RANGE, Math.hypot(value, observations.value(i + 1))));
                    }
                }
                default -> {
                    /* says nothing of positions */
                }
            }
        }
    }

    /** An angle that shares a leg with earlier ones at its station extends their bundle. */
    private void angle(int station, int backsight, int target, double turn) {
        for (int leg = 0; leg < 2; leg++) {
            for (Ray known : raysTo.get(leg == 0 ? backsight : target)) {
                if (known.station == station && !absolute.get(known.bundle)) {
                    ray(known.bundle, station, leg == 0 ? target : backsight, known.angle + (leg == 0 ? turn : -turn));
                    return;
                }
            }
        }
        int bundle = bundle(station, false);
        ray(bundle, station, backsight, 0);
        ray(bundle, station, target, turn);
    }

    private int bundle(int station, boolean isAbsolute) {
        absolute.set(bundles.size(), isAbsolute);
        bundlesAt.get(station).add(bundles.size());
        bundles.add(new ArrayList<>());
        return bundles.size() - 1;
    }

    private void ray(int bundle, int station, int target, double angle) {
        Ray ray = new Ray(bundle, station, target, angle);
        bundles.get(bundle).add(ray);
        raysTo.get(target).add(ray);
    }

    private void range(int first, int second, double length) {
        if (Double.isNaN(length)) {
            return;
        }
        Range range = new Range(first, second, length);
        ranges.add(range);
        rangesAt.get(first).add(range);
        rangesAt.get(second).add(range);
    }
}
