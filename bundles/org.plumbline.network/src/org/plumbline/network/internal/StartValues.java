package org.plumbline.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.text.Messages;
import org.plumbline.model.internal.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.internal.approximate.Approximation;

/** Start values for all slots: the given ones where they suit the observations, and computed ones elsewhere. */
final class StartValues {
    static final String REVERSED = "The coordinates fit only if the angles turn the other way: check angles=\"left-handed\" or \"right-handed\" and axes-xy, and that x and y are not swapped.";
    /** An observation does not suit the start values if it is off by these metres plus this share of its sight. */
    private static final double LEEWAY = 0.5;
    private static final double LEEWAY_SHARE = 0.03;

    private final Measuring measuring;
    private final NetworkData data;
    private final ObservationStore observations;
    private final Selection selection;
    private final int[] used;

    StartValues(Measuring measuring, Selection selection) {
        this.measuring = measuring; this.selection = selection;
        data = measuring.data();
        observations = data.observations();
        used = selection.used();
    }

    /** For a plan. Heights that only levelling or vectors touch do not affect it, and may be missing. */
    double[] planned() {
        double[] slots = given();
        BitSet shaping = new BitSet();
        for (int i : used) if (observations.kind(i).needsHeight() && observations.kind(i).needsPosition()) { shaping.set(observations.from(i)); shaping.set(observations.to(i)); }
        for (int point = 0; point < data.points().size(); point++) if (Double.isNaN(slots[3 * point + 2]) && !shaping.get(point)) slots[3 * point + 2] = 0;
        Arrays.fill(slots, 3 * data.points().size(), slots.length, 0);
        return slots;
    }

    double[] find(Messages messages) {
        double[] given = given();
        double[] kept = completed(measuring, given.clone());
        int[] misfits = misfits(measuring, kept);
        if (misfits.length > 0 && fitsOnlyReversed(kept))
            throw new AdjustmentException(AdjustmentException.Reason.NOT_ADJUSTABLE, List.of(Diagnostic.error("sense-of-angles", new Location(data.surveys().get(0).name(), 0), misfits.length + " observations contradict the coordinates. " + REVERSED)));
        double[] best = misfits.length == 0 ? kept : recomputed(given, kept, misfits, messages);
        List<String> invented = IntStream.range(0, 3 * data.points().size())
                .filter(slot -> Double.isNaN(given[slot]) && !Double.isNaN(best[slot]) && selection.status(Selection.partOfSlot(slot)) == Status.CONSTRAINED)
                .map(slot -> slot / 3).distinct().mapToObj(data::id).toList();
        if (!invented.isEmpty()) messages.warn("datum-computed", new Location(data.surveys().get(0).name(), 0), "the constrained points " + Words.list(invented) + " have no coordinates, so computed ones stand in; give coordinates if they are to define the datum");
        return best;
    }

    /** Whether much does not fit, and next to nothing once the angles are reversed. */
    boolean fitsOnlyReversed(double[] slots) {
        int asStated = misfits(measuring, slots).length;
        long turning = Arrays.stream(used).filter(i -> observations.kind(i).compareTo(Kind.AZIMUTH) <= 0).count();
        if (asStated < Math.max(2, turning / 20) || turning == 0) return false;
        Measuring reversed = new Measuring(data, true);
        double[] other = completed(reversed, given());
        return count(other) >= count(slots) && 4 * misfits(reversed, other).length < asStated;
    }

    private long count(double[] slots) { return Arrays.stream(slots).filter(value -> !Double.isNaN(value)).count(); }

    /** Computes afresh from the points that define the datum, and takes the outcome if it fits better. */
    private double[] recomputed(double[] given, double[] kept, int[] misfits, Messages messages) {
        int[] votes = new int[data.points().size()];
        for (int i : used) for (int end = 0; end < observations.pointCount(i); end++) votes[observations.point(i, end)]++;
        for (int i : misfits) for (int end = 0; end < observations.pointCount(i); end++) votes[observations.point(i, end)] -= 2;
        double[] fresh = given.clone();
        for (int slot = 0; slot < 3 * votes.length; slot++) {
            Status status = selection.status(Selection.partOfSlot(slot));
            if (status == Status.ADJUSTED || status == Status.CONSTRAINED && votes[slot / 3] < 0) fresh[slot] = Double.NaN;
        }
        Approximation.complete(measuring, selection, fresh, false);
        for (int slot = 0; slot < 3 * votes.length; slot++) if (Double.isNaN(fresh[slot])) fresh[slot] = given[slot];
        completed(measuring, fresh);
        if (misfits(measuring, fresh).length >= misfits.length || count(fresh) < count(kept)) return kept;
        int[] moved = IntStream.range(0, 3 * votes.length).filter(slot -> Math.abs(fresh[slot] - given[slot]) > LEEWAY).map(slot -> slot / 3).distinct().toArray();
        if (moved.length > 0) messages.warn("poor-start", data.points().get(moved[0]).location(), "the start values of " + Words.list(Arrays.stream(moved).mapToObj(data::id), moved.length) + " do not suit the observations, and were recomputed; check that these are the points meant");
        return fresh;
    }

    private double[] given() {
        double[] slots = new double[data.slotCount()];
        Arrays.setAll(slots, slot -> slot < 3 * data.points().size() && selection.isActive(Selection.partOfSlot(slot)) ? data.points().get(slot / 3).coordinate(slot % 3) : Double.NaN);
        return slots;
    }

    private double[] completed(Measuring sense, double[] slots) {
        Approximation.complete(sense, selection, slots, true);
        int[] directions = Arrays.stream(used).filter(i -> observations.kind(i) == Kind.DIRECTION).toArray();
        for (int first = 0, last = 0; first < directions.length; first = last) {
            int slot = data.orientationSlot(directions[first]);
            while (last < directions.length && data.orientationSlot(directions[last]) == slot) last++;
            slots[slot] = 0;
            double[] candidates = Arrays.stream(directions, first, last).mapToDouble(i -> sense.computed(i, index -> slots[index]) - observations.value(i)).filter(Double::isFinite).toArray();
            slots[slot] = candidates.length == 0 ? Double.NaN : Angles.median(candidates);
        }
        return slots;
    }

    /** Linear observations are not judged: no start value is too poor for them. */
    private int[] misfits(Measuring sense, double[] slots) {
        return Arrays.stream(used).parallel().filter(i -> {
            if (observations.kind(i).axis() >= 0) return false;
            double length = sense.sightLength(i, slot -> slots[slot]);
            double misclosure = Math.abs(sense.misclosure(i, observations.value(i), slot -> slots[slot]));
            return length < 1e-6 || misclosure * (observations.kind(i).isAngular() ? length : 1) > LEEWAY + LEEWAY_SHARE * length;
        }).toArray();
    }
}
