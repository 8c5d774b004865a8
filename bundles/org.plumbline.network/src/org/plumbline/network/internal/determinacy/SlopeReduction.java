package org.plumbline.network.internal.determinacy;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.model.Diagnostic;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Reduces the slope distances of a plane job one by one, where auxiliary heights would not fit. Whoever wants no heights often records
 * none for instrument and target, and each distance is then still right with its own zenith angle.
 */
public final class SlopeReduction {
    /** In standard deviations. Rises that close worse than this were not measured between the same two heights. */
    private static final double CLOSES = 5;

    /** If one closure in so many fails, the fault is common, and no single error. */
    private static final int COMMON = 3;

    /** In years. Over more than a week the points may rise or sink. */
    private static final double ONE_SURVEY = 7 / 365.0;

    /** The usual coefficient of refraction. It changes a reduction on a curved Earth by far less than a millimetre. */
    private static final double REFRACTION = 0.13;

    private final NetworkData data;
    private final ObservationStore all;

    /** The zenith or vertical angle of each slope distance in a plane piece: the nearest in the input that has the same ends. */
    private final Map<Integer, Integer> angles = new LinkedHashMap<>();

    public SlopeReduction(AuxiliaryHeights auxiliary, IntPredicate switchedOn) {
        data = auxiliary.data();
        all = data.observations();
        IntStream.range(0, auxiliary.plane().isEmpty() ? 0 : all.size())
                .filter(i -> all.kind(i).isSloping()
                        && (auxiliary.plane().get(all.from(i))
                                || auxiliary.plane().get(all.to(i))))
                .filter(switchedOn)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(all.from(i), all.to(i), all.set(i), all.lift(i)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(sight -> {
                    for (int distance : sight) {
                        sight.stream()
                                .filter(i -> all.kind(distance) == Kind.SLOPE_DISTANCE
                                        && all.kind(i).isAngular()
                                        && !all.isPlumb(i))
                                .min(Comparator.comparingInt(i -> Math.abs(i - distance)))
                                .ifPresent(angle -> angles.put(distance, angle));
                    }
                });
    }

    private double zenith(int angle) {
        return all.kind(angle) == Kind.ZENITH_ANGLE
                ? Math.acos(Math.cos(all.value(angle)))
                : Math.PI / 2 - all.value(angle);
    }

    /** The zenith angle in the middle of the sight. */
    private double slope(int distance, int angle) {
        return zenith(angle)
                - (data.frame().isCartesian()
                        ? 0
                        : (1 - REFRACTION)
                                * all.value(distance)
                                * Math.sin(zenith(angle))
                                / (2 * EllipsoidalFrame.MEAN_RADIUS));
    }

    /** The network with horizontal distances; empty if the auxiliary heights serve. */
    public Optional<Network> ifNeeded(Network network, Function<Network, NetworkData> contents) {
        DoubleSummaryStatistics times = angles.keySet().stream()
                .mapToDouble(data::time)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean epochs = times.getMax() - times.getMin() > ONE_SURVEY;
        if (angles.isEmpty() || (!epochs && heightsClose())) {
            return Optional.empty();
        }
        Diagnostic warning = NetworkMessages.SLOPES_REDUCED.at(
                data.location(Collections.min(angles.keySet())),
                epochs ? "there are several epochs" : "the sights' rises do not close");
        Network reduced = network.edit()
                .observations((index, given) -> {
                    Integer angle = angles.get(index);
                    if (angle == null) {
                        return given;
                    }
                    double slope = slope(index, angle);
                    return given.withReading(Kind.DISTANCE, given.value() * Math.sin(slope))
                            .withHeights(0, 0)
                            .withDeviation(Math.hypot(
                                    given.deviation(), given.value() * Math.cos(slope) * all.deviation(angle)));
                })
                .build()
                .withMessages(Stream.concat(network.messages().stream(), Stream.of(warning))
                        .toList());
        ObservationStore level = contents.apply(reduced).observations();
        angles.forEach((distance, angle) -> level.noteReduction(distance, angle, Math.sin(slope(distance, angle))));
        return Optional.of(reduced);
    }

    /** Carries heights along a tree of the sights, and holds the other sights against them. */
    private boolean heightsClose() {
        int[] sights = angles.keySet().stream().mapToInt(Integer::intValue).toArray();
        Groups ends = Groups.byLabel(
                IntStream.range(0, 2 * sights.length)
                        .map(end -> all.point(sights[end / 2], end % 2))
                        .toArray(),
                data.points().size());
        double[] heights = new double[ends.count()];
        double[] variances = new double[ends.count()];
        BitSet reached = new BitSet();
        BitSet walked = new BitSet();
        int closures = 0;
        int failed = 0;
        for (int root = 0; root < ends.count(); root = reached.nextClearBit(root)) {
            reached.set(root);
            for (Deque<Integer> frontier = new ArrayDeque<>(List.of(root)); !frontier.isEmpty(); ) {
                int point = frontier.remove();
                for (int end : ends.of(point)) {
                    if (walked.get(end / 2)) {
                        continue;
                    }
                    walked.set(end / 2);
                    int sight = sights[end / 2];
                    int angle = angles.getOrDefault(sight, sight);
                    int other = all.point(sight, 1 - end % 2);
                    double height = heights[point]
                            + (end % 2 == 0 ? 1 : -1)
                                    * (all.value(sight) * Math.cos(slope(sight, angle)) - all.lift(sight));
                    double variance = variances[point]
                            + Math.pow(all.value(sight) * all.deviation(angle), 2)
                            + Math.pow(all.deviation(sight) * Math.cos(zenith(angle)), 2);
                    if (reached.get(other)) {
                        closures++;
                        failed += Math.abs(height - heights[other])
                                        > CLOSES
                                                * Math.sqrt(variance
                                                        - variances[point]
                                                        + Math.abs(variances[other] - variances[point]))
                                ? 1
                                : 0;
                    } else {
                        reached.set(other);
                        heights[other] = height;
                        variances[other] = variance;
                        frontier.add(other);
                    }
                }
            }
        }
        return failed == 0 || COMMON * failed < closures;
    }
}
