package org.plumbline.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.approximate.Approximation;

/** Start values for all slots: the given ones where they suit the observations, and computed ones elsewhere. */
final class StartValues {
    static final String REVERSED =
            "The coordinates fit only if the angles turn the other way: check angles=\"left-handed\" or \"right-handed\" and axes-xy, and that x and y are not swapped.";
    /** An observation does not suit the start values if it is off by these metres plus this share of its sight. */
    private static final double LEEWAY = 0.5;

    private static final double LEEWAY_SHARE = 0.03;
    private static final double WILD_SHARE = 0.3;
    /** Metres. */
    private static final double WILD_DATUM = 5;

    private final Measuring measuring;
    private final NetworkData data;
    private final ObservationStore observations;
    private final Selection selection;
    private final int[] used;
    private final boolean free;

    StartValues(Measuring measuring, Selection selection) {
        this.measuring = measuring;
        this.selection = selection;
        data = measuring.data();
        observations = data.observations();
        used = selection.used();
        free = data.points().stream()
                .anyMatch(point -> point.position() == Status.CONSTRAINED || point.height() == Status.CONSTRAINED);
    }

    /** For a plan. Heights that only levelling or vectors touch do not affect it, and may be missing. */
    double[] planned() {
        double[] slots = given();
        BitSet shaping = new BitSet();
        for (int i : used) {
            if (observations.kind(i).needsHeight() && observations.kind(i).needsPosition()) {
                shaping.set(observations.from(i));
                shaping.set(observations.to(i));
            }
        }
        for (int point = 0; point < data.points().size(); point++) {
            if (Double.isNaN(slots[3 * point + 2]) && !shaping.get(point)) {
                slots[3 * point + 2] = 0;
            }
        }
        Arrays.fill(slots, 3 * data.points().size(), slots.length, 0);
        return slots;
    }

    double[] find(DiagnosticLog messages) {
        double[] given = given();
        double[] kept = completed(measuring, withoutPlaceholders(given));
        int[] misfits = misfits(measuring, kept);
        if (misfits.length > 0 && fitsOnlyReversed(kept)) {
            throw new AdjustmentException(
                    AdjustmentException.Reason.NOT_ADJUSTABLE,
                    List.of(Diagnostic.error(
                            "sense-of-angles",
                            new Location(data.surveys().get(0).name(), 0),
                            misfits.length + " observations contradict the coordinates. " + REVERSED)));
        }
        double[] best = recomputed(given, kept, misfits, messages);
        List<String> invented = IntStream.range(0, 3 * data.points().size())
                .filter(slot -> Double.isNaN(given[slot])
                        && !Double.isNaN(best[slot])
                        && selection.status(Selection.partOfSlot(slot)) == Status.CONSTRAINED)
                .map(slot -> slot / 3)
                .distinct()
                .mapToObj(data::id)
                .toList();
        if (!invented.isEmpty()) {
            messages.warn(
                    "datum-computed",
                    new Location(data.surveys().get(0).name(), 0),
                    "the constrained points " + Words.list(invented)
                            + " have no coordinates, so computed ones stand in; give coordinates if they are to define the datum");
        }
        return best;
    }

    /** Whether much does not fit, and next to nothing once the angles are reversed. */
    boolean fitsOnlyReversed(double[] slots) {
        int asStated = misfits(measuring, slots).length;
        long turning = Arrays.stream(used)
                .filter(i -> observations.kind(i).compareTo(Kind.AZIMUTH) <= 0)
                .count();
        if (asStated < Math.max(2, turning / 20) || turning == 0) {
            return false;
        }
        Measuring reversed = new Measuring(data, true);
        double[] other = completed(reversed, given());
        return count(other) >= count(slots) && 4 * misfits(reversed, other).length < asStated;
    }

    private long count(double[] slots) {
        return Arrays.stream(slots).filter(value -> !Double.isNaN(value)).count();
    }

    /** Unknown points that share one place, such as 0, 0, were given no real start values. */
    private double[] withoutPlaceholders(double[] given) {
        double[] slots = given.clone();
        for (int i : used) {
            int from = 3 * observations.from(i);
            int to = 3 * observations.to(i);
            if (observations.kind(i).axis() >= 0
                    || observations.kind(i).needsHeight() && given[from + 2] != given[to + 2]
                    || given[from] != given[to]
                    || given[from + 1] != given[to + 1]) {
                continue;
            }
            for (int slot : new int[] {from, to}) {
                if (data.points().get(slot / 3).position() == Status.ADJUSTED) {
                    Arrays.fill(
                            slots,
                            slot,
                            slot + (data.points().get(slot / 3).height() == Status.ADJUSTED ? 3 : 2),
                            Double.NaN);
                }
            }
        }
        return slots;
    }

    /**
     * Distrusts ever more: the unknown points that most of their observations contradict, then all unknown points, then also
     * such constrained ones. An attempt must halve the misfits, so that a gross error cannot unseat sound start values.
     */
    private double[] recomputed(double[] given, double[] kept, int[] misfits, DiagnosticLog messages) {
        double[] best = kept;
        int[] left = misfits;
        for (int attempt = 0; attempt < 3 && left.length > 0; attempt++) {
            BitSet outvoted = outvoted(left);
            double[] fresh = given.clone();
            for (int slot = 0; slot < 3 * data.points().size(); slot++) {
                Status status = selection.status(Selection.partOfSlot(slot));
                if (status == Status.ADJUSTED && (attempt > 0 || outvoted.get(slot / 3))
                        || status == Status.CONSTRAINED && attempt == 2 && outvoted.get(slot / 3)) {
                    fresh[slot] = Double.NaN;
                }
            }
            recompute(fresh, given);
            int[] remaining = misfits(measuring, fresh);
            if (2 * remaining.length < left.length && count(fresh) >= count(kept) - 3L * outvoted.cardinality()) {
                best = fresh;
                left = remaining;
            }
        }
        double[] chosen = best;
        int[] moved = IntStream.range(0, 3 * data.points().size())
                .filter(slot -> Math.abs(chosen[slot] - given[slot])
                        > (selection.status(Selection.partOfSlot(slot)) == Status.CONSTRAINED ? 0 : LEEWAY))
                .map(slot -> slot / 3)
                .distinct()
                .toArray();
        if (moved.length > 0) {
            messages.warn(
                    "poor-start",
                    data.points().get(moved[0]).location(),
                    "the start values of " + Words.list(Arrays.stream(moved).mapToObj(data::id), moved.length)
                            + " do not suit the observations, and were recomputed; check that these are the points meant");
        }
        return chosen;
    }

    /** Where the observations allow two places the given value chooses, unless it is near neither. */
    private void recompute(double[] slots, double[] given) {
        Approximation.complete(measuring, selection, slots, false);
        BitSet restored = new BitSet();
        for (int slot = 0; slot < 3 * data.points().size(); slot++) {
            if (Double.isNaN(slots[slot])) {
                slots[slot] = given[slot];
                restored.set(slot);
            }
        }
        completed(measuring, slots);
        int[] wild = Arrays.stream(used)
                .filter(i -> isOff(measuring, i, slots, WILD_SHARE))
                .toArray();
        for (int i : wild) {
            for (int end = 0; end < observations.pointCount(i); end++) {
                for (int slot = 3 * observations.point(i, end); slot < 3 * observations.point(i, end) + 3; slot++) {
                    if (restored.get(slot) && selection.status(Selection.partOfSlot(slot)) == Status.ADJUSTED) {
                        slots[slot] = Double.NaN;
                    }
                }
            }
        }
        if (wild.length > 0) {
            completed(measuring, slots);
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

    /** Whether any observation is far from what the slots give. */
    boolean hasMisfits(double[] slots) {
        return misfits(measuring, slots).length > 0;
    }

    private double[] given() {
        double[] slots = new double[data.slotCount()];
        Arrays.setAll(
                slots,
                slot -> slot < 3 * data.points().size() && selection.isActive(Selection.partOfSlot(slot))
                        ? data.points().get(slot / 3).coordinate(slot % 3)
                        : Double.NaN);
        return slots;
    }

    private double[] completed(Measuring sense, double[] slots) {
        Approximation.complete(sense, selection, slots, true);
        int[] directions = Arrays.stream(used)
                .filter(i -> observations.kind(i) == Kind.DIRECTION)
                .toArray();
        for (int first = 0, last = 0; first < directions.length; first = last) {
            int slot = data.orientationSlot(directions[first]);
            while (last < directions.length && data.orientationSlot(directions[last]) == slot) {
                last++;
            }
            slots[slot] = 0;
            double[] candidates = Arrays.stream(directions, first, last)
                    .mapToDouble(i -> sense.computed(i, index -> slots[index]) - observations.value(i))
                    .filter(Double::isFinite)
                    .toArray();
            slots[slot] = candidates.length == 0 ? Double.NaN : Angles.median(candidates);
        }
        return slots;
    }

    private int[] misfits(Measuring sense, double[] slots) {
        return Arrays.stream(used)
                .parallel()
                .filter(i -> isOff(sense, i, slots, LEEWAY_SHARE))
                .toArray();
    }

    private boolean isOff(Measuring sense, int index, double[] slots, double share) {
        double misclosure = Math.abs(sense.misclosure(index, observations.value(index), slot -> slots[slot]));
        // No start value is too poor for a linear observation, but in a free network it would shift the datum.
        if (observations.kind(index).axis() >= 0) {
            return free && misclosure > WILD_DATUM;
        }
        double length = sense.sightLength(index, slot -> slots[slot]);
        return length < 1e-6
                || misclosure * (observations.kind(index).isAngular() ? length : 1) > LEEWAY + share * length;
    }
}
