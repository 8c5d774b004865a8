package org.plumbline.network.internal.approximate;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.network.Status;
import org.plumbline.network.internal.Measuring;
import org.plumbline.network.internal.ObservationStore;
import org.plumbline.network.internal.Selection;

/** Fills in missing coordinates. Positions and heights help each other, so they are tried in turns. */
public final class Approximation {
    private Approximation() {}

    /**
     * Replaces NaN in the active slots where it can.
     *
     * @param mayInventDatum whether a free piece that nothing places may be put anywhere
     */
    public static void complete(Measuring measuring, Selection selection, double[] slots, boolean mayInventDatum) {
        int missing = missing(measuring, selection, slots);
        if (missing == 0) {
            return;
        }
        ObservationStore observations = measuring.data().observations();
        int[] used = selection.used();
        for (int i : used) {
            if (observations.kind(i).isCoordinate()
                    && Double.isNaN(slots[
                            3 * observations.from(i) + observations.kind(i).axis()])) {
                slots[3 * observations.from(i) + observations.kind(i).axis()] = observations.value(i);
            }
        }
        Slopes slopes = new Slopes(observations, used);
        Heights heights = new Heights(measuring.data(), used, slopes, slots);
        // Each level admits a rougher means, and is used only while the finer ones are stuck.
        for (int level = 0; missing > 0 && level < (mayInventDatum ? 3 : 2); ) {
            IntPredicate free = level < 2
                    ? part -> false
                    : part -> selection.status(part) == Status.CONSTRAINED && selection.isActive(part);
            heights.spread(point -> free.test(2 * point + 1));
            if (level > 0) {
                heights.trilaterate();
            }
            new Pieces(new Sights(measuring, used, slopes, slots), slots).place(point -> free.test(2 * point));
            heights.spread(point -> false);
            int left = missing(measuring, selection, slots);
            level = left < missing ? 0 : level + 1;
            missing = left;
        }
    }

    private static int missing(Measuring measuring, Selection selection, double[] slots) {
        return (int) IntStream.range(0, 3 * measuring.data().points().size())
                .filter(slot -> Double.isNaN(slots[slot]) && selection.isActive(Selection.partOfSlot(slot)))
                .count();
    }
}
