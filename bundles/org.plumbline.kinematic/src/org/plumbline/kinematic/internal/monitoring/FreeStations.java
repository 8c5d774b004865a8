package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.epoch.EpochSeries;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.result.Unit;

/**
 * Tells stations that are set up anew at each epoch from marks that move. A tripod stands some decimetres from where it stood before,
 * in any direction, while the points around it stay. Its places are no movement.
 */
final class FreeStations {
    /** In metres. Nobody sets up closer than this by eye, and a mark under a station seldom moves as far between two surveys. */
    private static final double LEAST_JUMP = 0.1;

    /** Its jumps must be this many times the largest displacement of any target, or it may be riding on the same slide. */
    private static final int BEYOND_TARGETS = 10;

    /** A path whose ends lie apart by more than this share of its length has a direction, as a slide does. */
    private static final double STRAIGHT = 0.7;

    private FreeStations() {}

    /** Their names: those that the user gives, or else those that are recognised, with a warning. */
    static Set<String> among(Visits visits, EpochSeries epochs, Settings settings, Context context) {
        List<String> named = settings.list(KinematicOptions.FREE_STATIONS);
        if (!named.isEmpty()) {
            return named(visits, settings);
        }
        Map<String, BitSet> occupied = new HashMap<>();
        int[] ofEquations = visits.timeline.epochs.ofEquations();
        Catalogue catalogue = context.catalogue();
        for (int i = 0; i < ofEquations.length; i++) {
            if (catalogue.unit(i) != Unit.METRE) {
                occupied.computeIfAbsent(catalogue.station(i), id -> new BitSet())
                        .set(ofEquations[i]);
            }
        }
        BitSet stations = visits.movers(m -> visits.mover(m).hasPlan()
                && visits.mover(m).state() == ParameterBlock.State.FREE
                && !epochs.ties().movers().get(m)
                && occupied.getOrDefault(visits.mover(m).id(), new BitSet()).cardinality()
                        == visits.mover(m).seen().length);
        double targets = IntStream.range(0, visits.moverCount())
                .filter(m -> !stations.get(m) && epochs.tests().get(m).moves())
                .mapToDouble(
                        m -> Arrays.stream(jumps(epochs.series().get(m))).max().orElse(0))
                .max()
                .orElse(0);
        Set<String> found = new LinkedHashSet<>();
        for (int mover :
                stations.stream().filter(m -> epochs.tests().get(m).moves()).toArray()) {
            Series series = epochs.series().get(mover);
            double[] jumps = jumps(series);
            double typical = typicalJump(series);
            if (typical > Math.max(LEAST_JUMP, BEYOND_TARGETS * targets)
                    && (jumps.length == 1
                            || apart(series.first(), series.last())
                                    < STRAIGHT * Arrays.stream(jumps).sum())) {
                found.add(visits.mover(mover).id());
                context.report(
                        SeriesMessages.FREE_STATION.with(visits.mover(mover).id(), Unit.METRE.describe(typical)));
            }
        }
        return found;
    }

    private static Set<String> named(Visits visits, Settings settings) {
        List<String> ids = visits.timeline.movers.stream().map(Mover::id).toList();
        List<String> named = settings.list(KinematicOptions.FREE_STATIONS);
        if (named.equals(List.of("none"))) {
            return Set.of();
        }
        named.forEach(id -> settings.indexAmong(KinematicOptions.FREE_STATIONS, id, ids));
        return new LinkedHashSet<>(named);
    }

    /** The median distance between successive places, or zero. */
    static double typicalJump(Series series) {
        double[] jumps = Arrays.stream(jumps(series)).sorted().toArray();
        return jumps.length == 0 ? 0 : jumps[(jumps.length - 1) / 2];
    }

    private static double[] jumps(Series series) {
        List<Place> complete =
                series.places().stream().filter(Place::isComplete).toList();
        return IntStream.range(1, complete.size())
                .mapToDouble(e -> apart(complete.get(e - 1), complete.get(e)))
                .toArray();
    }

    private static double apart(Place first, Place second) {
        return VectorColumns.length(DenseAlgebra.difference(first.value(), second.value()));
    }
}
