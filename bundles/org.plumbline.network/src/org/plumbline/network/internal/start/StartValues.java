package org.plumbline.network.internal.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.determinacy.UsableObservations;
import org.plumbline.network.internal.equation.ComputedObservation;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.Angles;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.start.search.Approximation;
import org.plumbline.network.internal.start.search.Coordinates;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Start values for all unknowns: the given ones where they suit the observations, and computed ones elsewhere. */
public final class StartValues {
    public static final String REVERSED =
            "The coordinates fit only if the angles turn the other way: check angles=\"left-handed\" or \"right-handed\" and axes-xy, and that x and y are not swapped.";

    /** In metres. An observation may miss the start values by this much, and the iteration still converges quickly. */
    private static final double LEEWAY = 0.5;

    /** It may also miss them by this share of its sight, within which its equation is all but linear. */
    private static final double LEEWAY_SHARE = 0.03;

    /** Beyond this share of its sight, a given value lies near none of the places that the observations allow. */
    private static final double WILD_SHARE = 0.3;

    /** In metres. In a free network, start values that miss a linear observation by more would shift the datum. */
    private static final double WILD_DATUM = 5;

    /** In metres. The ends of a shorter sight coincide, so they cannot both be right. */
    private static final double NO_SIGHT = 1e-6;

    /** A wrong sense spoils most angles. Fewer misfits than this share of them are single errors. */
    private static final double LEAST_REVERSED_SHARE = 0.05;

    /** Reversing the angles must cut the misfits by this factor, which chance does not. */
    private static final int REVERSAL_GAIN = 4;

    /** Computed start values replace the user's only if they divide the number of misfits by more than this. */
    private static final int RECOMPUTING_GAIN = 2;

    /** Whose given values an attempt drops. */
    private enum Distrust {
        /** The unknown points that most of their observations contradict. */
        OUTVOTED,
        /** All unknown points. */
        ADJUSTED,
        /** Those, and the constrained points that most of their observations contradict. */
        CONSTRAINED
    }

    private final FunctionalModel model;
    private final NetworkData data;
    private final ObservationStore observations;
    private final UsableObservations selection;
    private final int[] used;
    private final boolean free;

    public StartValues(FunctionalModel model, UsableObservations selection) {
        this.model = model;
        this.selection = selection;
        data = model.data();
        observations = data.observations();
        used = selection.used();
        free = data.points().stream()
                .anyMatch(point -> point.position() == Status.CONSTRAINED || point.height() == Status.CONSTRAINED);
    }

    /** For a plan. Heights that only levelling or vectors touch do not affect it, and may be missing. */
    public Coordinates planned() {
        Coordinates start = given();
        BitSet shaping = new BitSet();
        for (int i : used) {
            if (observations.kind(i).isSloping()) {
                shaping.set(observations.from(i));
                shaping.set(observations.to(i));
            }
        }
        double anyHeight = model.frame() instanceof EllipsoidalFrame frame ? frame.meanHeight() : 0;
        for (int point = 0; point < data.points().size(); point++) {
            if (!start.has(point, Part.HEIGHT) && !shaping.get(point) && !selection.isHeld(point, Part.HEIGHT)) {
                start.set(point, Places.Z, anyHeight);
            }
        }
        IntStream.range(0, observations.setCount()).forEach(set -> start.setOrientation(set, 0));
        return start;
    }

    public Coordinates find(DiagnosticLog messages) {
        Coordinates given = given();
        Coordinates kept = completed(model, withoutPlaceholders(given));
        int[] misfits = misfits(model, kept);
        if (misfits.length > 0 && fitsOnlyReversed(kept)) {
            throw NetworkMessages.ANGLES_REVERSED.refusalAt(data.firstFile(), misfits.length, REVERSED);
        }
        Coordinates best = recomputed(given, kept, misfits);
        int[] moved =
                best.pointsWhere((point, axis) -> Math.abs(best.coordinate(point, axis) - given.coordinate(point, axis))
                        > (status(point, axis) == Status.CONSTRAINED ? 0 : LEEWAY));
        if (moved.length > 0) {
            messages.accept(
                    NetworkMessages.POOR_START.at(data.points().get(moved[0]).location(), names(moved)));
        }
        int[] invented = best.pointsWhere((point, axis) -> Double.isNaN(given.coordinate(point, axis))
                && !Double.isNaN(best.coordinate(point, axis))
                && status(point, axis) == Status.CONSTRAINED);
        if (invented.length > 0) {
            messages.accept(NetworkMessages.DATUM_COMPUTED.at(data.firstFile(), names(invented)));
        }
        return best;
    }

    /** Whether much does not fit, and next to nothing once the angles are reversed. */
    public boolean fitsOnlyReversed(Coordinates start) {
        int asStated = misfits(model, start).length;
        long turning = Arrays.stream(used)
                .mapToObj(observations::kind)
                .filter(kind -> kind.isAngular() && !kind.needsHeight() && !kind.isCoordinate())
                .count();
        if (asStated < Math.max(2, (long) (LEAST_REVERSED_SHARE * turning)) || turning == 0) {
            return false;
        }
        FunctionalModel reversed = model.reversed();
        Coordinates other = completed(reversed, given());
        return other.knownCount() >= start.knownCount() && REVERSAL_GAIN * misfits(reversed, other).length < asStated;
    }

    /** Whether any observation is far from what the start values give. */
    public boolean hasMisfits(Coordinates start) {
        return misfits(model, start).length > 0;
    }

    private Coordinates given() {
        return Coordinates.declared(data, selection::isActive);
    }

    private Status status(int point, int axis) {
        return selection.status(point, Part.of(axis));
    }

    private String names(int[] points) {
        return Words.list(Arrays.stream(points).mapToObj(data::id), points.length);
    }

    /** Unknown points that share one place, such as 0, 0, were given no real start values. */
    private Coordinates withoutPlaceholders(Coordinates given) {
        Coordinates start = given.copy();
        for (int i : used) {
            int from = observations.from(i);
            int to = observations.to(i);
            if (observations.kind(i).axis() >= 0
                    || (observations.kind(i).needsHeight() && given.z(from) != given.z(to))
                    || given.x(from) != given.x(to)
                    || given.y(from) != given.y(to)) {
                continue;
            }
            for (int point : new int[] {from, to}) {
                if (selection.status(point, Part.POSITION) == Status.ADJUSTED) {
                    start.forget(point, Part.POSITION);
                    if (selection.status(point, Part.HEIGHT) == Status.ADJUSTED) {
                        start.forget(point, Part.HEIGHT);
                    }
                }
            }
        }
        return start;
    }

    /** Distrusts ever more. An attempt must halve the misfits, so that a gross error cannot unseat sound start values. */
    private Coordinates recomputed(Coordinates given, Coordinates kept, int[] misfits) {
        Coordinates best = kept;
        int[] left = misfits;
        for (Distrust distrust : Distrust.values()) {
            // Without constrained points, the last attempt would repeat the one before.
            if (left.length == 0 || (distrust == Distrust.CONSTRAINED && !free)) {
                break;
            }
            BitSet outvoted = outvoted(left);
            Coordinates fresh = Coordinates.declared(
                    data,
                    (point, part) -> selection.isActive(point, part)
                            && !isDropped(distrust, selection.status(point, part), outvoted.get(point)));
            recompute(fresh, given);
            int[] remaining = misfits(model, fresh);
            if (RECOMPUTING_GAIN * remaining.length < left.length
                    && fresh.knownCount() >= kept.knownCount() - (long) Places.AXES * outvoted.cardinality()) {
                best = fresh;
                left = remaining;
            }
        }
        return best;
    }

    private static boolean isDropped(Distrust distrust, Status status, boolean outvoted) {
        return (status == Status.ADJUSTED && (outvoted || distrust != Distrust.OUTVOTED))
                || (status == Status.CONSTRAINED && outvoted && distrust == Distrust.CONSTRAINED);
    }

    /** Where the observations allow two places the given value chooses, unless it is near neither. */
    private void recompute(Coordinates start, Coordinates given) {
        Approximation.complete(model, selection, start, false);
        Coordinates found = start.copy();
        for (int point = 0; point < data.points().size(); point++) {
            for (int axis = 0; axis < Places.AXES; axis++) {
                if (Double.isNaN(found.coordinate(point, axis))) {
                    start.set(point, axis, given.coordinate(point, axis));
                }
            }
        }
        int[] wild = offBy(WILD_SHARE, model, completed(model, start));
        for (int i : wild) {
            for (int end = 0; end < observations.pointCount(i); end++) {
                int point = observations.point(i, end);
                for (int axis = 0; axis < Places.AXES; axis++) {
                    if (Double.isNaN(found.coordinate(point, axis)) && status(point, axis) == Status.ADJUSTED) {
                        start.set(point, axis, Double.NaN);
                    }
                }
            }
        }
        if (wild.length > 0) {
            completed(model, start);
        }
    }

    /** The points at which at least half of the observations misfit. */
    private BitSet outvoted(int[] misfits) {
        int[] votes = new int[data.points().size()];
        for (int i : used) {
            for (int end = 0; end < observations.pointCount(i); end++) {
                votes[observations.point(i, end)]++;
            }
        }
        BitSet outvoted = new BitSet();
        for (int i : misfits) {
            for (int end = 0; end < observations.pointCount(i); end++) {
                votes[observations.point(i, end)] -= 2;
                outvoted.set(observations.point(i, end), votes[observations.point(i, end)] <= 0);
            }
        }
        return outvoted;
    }

    /** Fills in the missing coordinates, and orients every set. */
    private Coordinates completed(FunctionalModel sensed, Coordinates start) {
        Approximation.complete(sensed, selection, start, true);
        ComputedObservation evaluation = sensed.at(start);
        int[] directions = Arrays.stream(used)
                .filter(i -> observations.kind(i) == Kind.DIRECTION)
                .toArray();
        for (int first = 0, last = 0; first < directions.length; first = last) {
            int set = observations.set(directions[first]);
            while (last < directions.length && observations.set(directions[last]) == set) {
                last++;
            }
            start.setOrientation(set, 0);
            double[] candidates = Arrays.stream(directions, first, last)
                    .mapToDouble(i -> evaluation.computed(i) - observations.value(i))
                    .filter(Double::isFinite)
                    .toArray();
            start.setOrientation(set, candidates.length == 0 ? Double.NaN : Angles.median(candidates));
        }
        return start;
    }

    private int[] misfits(FunctionalModel sensed, Coordinates start) {
        return offBy(LEEWAY_SHARE, sensed, start);
    }

    /** The observations that miss the start values by more than the leeway and a share of their sight. */
    private int[] offBy(double share, FunctionalModel sensed, Coordinates start) {
        boolean[] off = new boolean[used.length];
        Parallel.rows(used.length, (first, last) -> {
            ComputedObservation evaluation = sensed.at(start);
            for (int row = first; row < last; row++) {
                off[row] = isOff(evaluation, used[row], share);
            }
        });
        return IntStream.range(0, used.length)
                .filter(row -> off[row])
                .map(row -> used[row])
                .toArray();
    }

    private boolean isOff(ComputedObservation evaluation, int index, double share) {
        double misclosure = Math.abs(evaluation.misclosure(index, observations.value(index)));
        // No start value is too poor for a linear observation, but in a free network it would shift the datum.
        if (observations.kind(index).axis() >= 0) {
            return free
                    && misclosure * (observations.kind(index).isAngular() ? evaluation.sightLength(index) : 1)
                            > WILD_DATUM;
        }
        double length = evaluation.sightLength(index);
        return length < NO_SIGHT
                || misclosure * (observations.kind(index).isAngular() ? length : 1) > LEEWAY + share * length;
    }
}
