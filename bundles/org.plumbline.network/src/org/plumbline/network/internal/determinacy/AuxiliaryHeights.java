package org.plumbline.network.internal.determinacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Gives a height to the points that have only a position, where a slope distance needs one and another observation can supply it.
 *
 * @param data the network in which those heights are adjusted. In each piece that no true height ties, one of them is fixed
 * @param plane those of the points in whose piece no true height is to be estimated
 * @param keptOut the zenith angles at those points that lie beside horizontal distances, and the slope distances between two pieces
 */
public record AuxiliaryHeights(NetworkData data, BitSet points, BitSet plane, BitSet keptOut) {
    public static AuxiliaryHeights none(NetworkData data) {
        return new AuxiliaryHeights(data, new BitSet(), new BitSet(), new BitSet());
    }

    boolean keepsOut(int observation) {
        return keptOut.get(observation);
    }

    /** The network as a plane job, if it has slope distances but nothing that its heights could hang on; empty otherwise. */
    public static Optional<Network> withoutLooseHeights(Network network, NetworkData data) {
        ObservationStore all = data.observations();
        List<NetworkPoint> loose = data.points().stream()
                .filter(point -> point.height() != Status.UNUSED)
                .toList();
        if (loose.isEmpty()
                || loose.stream().anyMatch(point -> point.height() != Status.ADJUSTED)
                || IntStream.range(0, all.size()).noneMatch(i -> all.kind(i) == Kind.SLOPE_DISTANCE)
                || IntStream.range(0, all.size())
                        .anyMatch(i -> all.kind(i).isCoordinate() || all.kind(i).isGeocentric())) {
            return Optional.empty();
        }
        NetworkEdit plane = network.edit();
        network.points().forEach(point -> plane.point(point.withHeight(Status.UNUSED, point.z())));
        return Optional.of(plane.build()
                .withMessages(Stream.concat(
                                network.messages().stream(),
                                Stream.of(NetworkMessages.HEIGHTS_LOOSE.at(
                                        loose.get(0).location())))
                        .toList()));
    }

    /** The same number for both ways along an observation's line. */
    static long lineOf(ObservationStore observations, int index) {
        return (long) Math.min(observations.from(index), observations.to(index)) << Integer.SIZE
                | Math.max(observations.from(index), observations.to(index));
    }

    public static AuxiliaryHeights of(NetworkData data, IntPredicate switchedOn, DiagnosticLog messages) {
        ObservationStore all = data.observations();
        IntPredicate placed = point -> data.points().get(point).position() != Status.UNUSED;
        IntPredicate real = point -> data.points().get(point).height() != Status.UNUSED;
        IntPredicate usable = i -> switchedOn.test(i)
                && (!all.kind(i).needsPosition()
                        || (placed.test(all.from(i)) && (all.to(i) < 0 || placed.test(all.to(i)))));
        int[] slopes = IntStream.range(0, all.size())
                .filter(i -> all.kind(i) == Kind.SLOPE_DISTANCE && !(real.test(all.from(i)) && real.test(all.to(i))))
                .filter(usable)
                .toArray();
        if (slopes.length == 0) {
            return none(data);
        }
        BitSet wanted = new BitSet();
        Arrays.stream(slopes)
                .flatMap(i -> IntStream.of(all.from(i), all.to(i)))
                .filter(real.negate())
                .forEach(wanted::set);
        Set<Long> level = IntStream.range(0, all.size())
                .filter(i -> all.kind(i).isDistance() && !all.kind(i).isSloping())
                .filter(usable)
                .mapToObj(i -> lineOf(all, i))
                .collect(Collectors.toCollection(HashSet::new));
        Arrays.stream(slopes).forEach(i -> level.remove(lineOf(all, i)));
        BitSet points = new BitSet();
        BitSet keptOut = new BitSet();
        DisjointSets pieces = new DisjointSets(data.points().size());
        BitSet tied = new BitSet();
        IntStream.range(0, all.size())
                .filter(i -> all.kind(i).needsHeight() && all.kind(i) != Kind.SLOPE_DISTANCE)
                .filter(usable)
                .forEach(i -> {
                    int[] ends = IntStream.range(0, all.pointCount(i))
                            .map(end -> all.point(i, end))
                            .toArray();
                    if (Arrays.stream(ends).noneMatch(wanted::get)
                            || !Arrays.stream(ends).allMatch(real.or(wanted::get))) {
                        return;
                    }
                    if (all.kind(i).isSloping() && level.contains(lineOf(all, i))) {
                        keptOut.set(i);
                        return;
                    }
                    Arrays.stream(ends).filter(wanted::get).forEach(points::set);
                    pieces.join(ends[0], ends[ends.length - 1]);
                    Arrays.stream(ends).filter(real.or(any -> ends.length == 1)).forEach(tied::set);
                });
        keptOut.stream()
                .filter(i -> !IntStream.of(all.from(i), all.to(i)).allMatch(real.or(points::get)))
                .boxed()
                .toList()
                .forEach(keptOut::clear);
        if (points.isEmpty()) {
            return none(data);
        }
        Groups groups = pieces.groups();
        // Each piece that no true height ties hangs at a height of its own, so nothing says by how much a sight between
        // two rises.
        int[] anchors = new int[data.points().size()];
        for (int piece = 0; piece < groups.count(); piece++) {
            int[] members = groups.of(piece);
            int anchor = points.get(members[0]) && Arrays.stream(members).noneMatch(tied::get) ? piece + 1 : 0;
            Arrays.stream(members).forEach(point -> anchors[point] = anchor);
        }
        Arrays.stream(slopes)
                .filter(i -> anchors[all.from(i)] != anchors[all.to(i)])
                .forEach(keptOut::set);
        return anchored(data, points, keptOut, groups, tied, messages);
    }

    private static AuxiliaryHeights anchored(
            NetworkData data, BitSet points, BitSet keptOut, Groups pieces, BitSet tied, DiagnosticLog messages) {
        List<NetworkPoint> widened = new ArrayList<>(data.points());
        points.stream()
                .forEach(point -> widened.set(point, widened.get(point).withHeight(Status.ADJUSTED, Double.NaN)));
        BitSet plane = new BitSet();
        double anyHeight = data.frame() instanceof EllipsoidalFrame frame ? frame.meanHeight() : 0;
        for (int piece = 0; piece < pieces.count(); piece++) {
            int[] members = pieces.of(piece);
            if (Arrays.stream(members)
                    .allMatch(point ->
                            points.get(point) || data.points().get(point).height() == Status.FIXED)) {
                Arrays.stream(members).filter(points::get).forEach(plane::set);
            }
            if (!points.get(members[0]) || Arrays.stream(members).anyMatch(tied::get)) {
                continue;
            }
            // On a curved Earth the height sets the scale, so a stated one serves best.
            int anchor = Arrays.stream(members)
                    .filter(point -> Part.HEIGHT.isStatedBy(data.points().get(point)))
                    .findFirst()
                    .orElse(members[0]);
            NetworkPoint given = data.points().get(anchor);
            widened.set(anchor, given.withHeight(Status.FIXED, Double.isNaN(given.z()) ? anyHeight : given.z()));
            if (Double.isNaN(given.z()) && data.earth().crs() != null) {
                messages.accept(
                        EarthMessages.HEIGHT_ASSUMED.at(given.location(), given.id(), Words.fixed(anyHeight, 1)));
            }
        }
        messages.accept(NetworkMessages.AUXILIARY_HEIGHT.at(
                widened.get(points.nextSetBit(0)).location(),
                Words.list(points.stream().mapToObj(data::id), points.cardinality())));
        return new AuxiliaryHeights(data.withPoints(List.copyOf(widened)), points, plane, keptOut);
    }
}
