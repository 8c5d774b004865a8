package org.plumbline.network.internal.start.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.determinacy.PointParts;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.ObservationStore;

/** Fills in missing coordinates. Positions and heights help each other, so they are tried in turns. */
public final class Approximation {
    /** With fewer than one missing coordinate in so many points, their surroundings are searched first. The whole would take seconds. */
    private static final int FEW_MISSING = 500;

    /** In sights: to the stations that see a point, and on to those whose reciprocal sights orient them. */
    private static final int REACH = 2;

    private Approximation() {}

    /**
     * Replaces NaN in the active parts where it can.
     *
     * @param mayInventDatum whether a free piece that nothing places may be put anywhere
     */
    public static void complete(
            FunctionalModel model, UsableObservations selection, Coordinates start, boolean mayInventDatum) {
        if (missing(model.data().points().size(), selection, start) == 0) {
            return;
        }
        int[] used = selection.used();
        if (model.frame() instanceof EllipsoidalFrame
                || Arrays.stream(used)
                        .anyMatch(i -> model.data().observations().kind(i) == Kind.VERTICAL_ANGLE
                                || (model.data().observations().kind(i) == Kind.SLOPE_DISTANCE
                                        && !model.nuisances().isEmpty()))) {
            new ReducedSearch(model, selection).complete(start, mayInventDatum);
        } else {
            search(model, used, selection, start, mayInventDatum);
        }
    }

    /** The same from some observations of a flat Earth's kinds, taken as they are. */
    static void search(
            FunctionalModel model,
            int[] used,
            UsableObservations selection,
            Coordinates start,
            boolean mayInventDatum) {
        int pointCount = model.data().points().size();
        if (missing(pointCount, selection, start) < pointCount / FEW_MISSING) {
            searchAmong(model, aroundMissing(model, used, selection, start), selection, start, false);
        }
        if (missing(pointCount, selection, start) > 0) {
            searchAmong(model, used, selection, start, mayInventDatum);
        }
    }

    private static int[] aroundMissing(
            FunctionalModel model, int[] used, UsableObservations selection, Coordinates start) {
        ObservationStore observations = model.data().observations();
        BitSet near = new BitSet();
        Arrays.stream(start.pointsWhere((point, axis) -> isMissing(point, axis, selection, start)))
                .forEach(near::set);
        for (int step = 0; ; step++) {
            int[] touching = Arrays.stream(used)
                    .filter(i -> touches(observations, i, near))
                    .toArray();
            if (step == REACH) {
                return touching;
            }
            for (int i : touching) {
                IntStream.range(0, observations.pointCount(i)).forEach(end -> near.set(observations.point(i, end)));
            }
        }
    }

    private static boolean touches(ObservationStore observations, int index, BitSet points) {
        for (int end = 0; end < observations.pointCount(index); end++) {
            if (points.get(observations.point(index, end))) {
                return true;
            }
        }
        return false;
    }

    private static void searchAmong(
            FunctionalModel model,
            int[] used,
            UsableObservations selection,
            Coordinates start,
            boolean mayInventDatum) {
        int pointCount = model.data().points().size();
        int missing = missing(pointCount, selection, start);
        ObservationStore observations = model.data().observations();
        for (int i : used) {
            Kind kind = observations.kind(i);
            if (kind.isCoordinate() && Double.isNaN(start.coordinate(observations.from(i), kind.axis()))) {
                start.set(observations.from(i), kind.axis(), observations.value(i));
            }
        }
        Slopes slopes = new Slopes(observations, used);
        Heights heights = new Heights(model.data(), used, slopes, start);
        // Each level admits a rougher means, and is used only while the finer ones are stuck.
        for (int level = 0; missing > 0 && level < (mayInventDatum ? 3 : 2); ) {
            boolean invent = level == 2;
            PointParts.Condition free = (point, part) ->
                    invent && selection.status(point, part) == Status.CONSTRAINED && selection.isActive(point, part);
            heights.spread(point -> free.test(point, Part.HEIGHT));
            if (level > 0) {
                heights.trilaterate();
            }
            new LocalSystems(new Sights(model, used, slopes, start), start)
                    .place(point -> free.test(point, Part.POSITION));
            heights.spread(point -> false);
            if (level == 1 && missing(pointCount, selection, start) == missing) {
                MirrorSearch.complete(model.data(), used, start);
            }
            int left = missing(pointCount, selection, start);
            level = left < missing ? 0 : level + 1;
            missing = left;
        }
    }

    private static int missing(int pointCount, UsableObservations selection, Coordinates start) {
        int missing = 0;
        for (int point = 0; point < pointCount; point++) {
            for (int axis = 0; axis < Places.AXES; axis++) {
                missing += isMissing(point, axis, selection, start) ? 1 : 0;
            }
        }
        return missing;
    }

    private static boolean isMissing(int point, int axis, UsableObservations selection, Coordinates start) {
        return Double.isNaN(start.coordinate(point, axis)) && selection.isActive(point, Part.of(axis));
    }
}
