package org.plumbline.kinematic.internal.lines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Progress;

/** The search for the stable points (K14). Sets are of indices into the list of movers, all of which have rates. */
final class StableSearch {
    /** Beyond this many, points that share no observation are freed or held in one step. */
    private static final int SINGLY = 200;
    /** A far larger motion can make distant points seem to move. */
    private static final double LEAST_SHARE = 0.1;

    private final List<Mover> movers;
    private final Solution allFree;
    private final MotionCriterion criterion;
    private final Progress progress;
    private final SoftRateConstraints hold;

    /** Made on first use, since only a large search needs it. */
    private @Nullable SparseMatrix neighbours;

    /** Which movers are free, what is known of each, and the test of all that are held. */
    record State(BitSet free, List<SoftRateConstraints.Estimate> estimates, HypothesisTest heldTest, int defect) {}

    StableSearch(List<Mover> movers, Solution allFree, MotionCriterion criterion, Progress progress) {
        this.movers = movers;
        this.allFree = allFree;
        this.criterion = criterion;
        this.progress = progress;
        Model model = allFree.model();
        hold = new SoftRateConstraints(
                model,
                movers.stream()
                        .flatMapToInt(mover -> Arrays.stream(mover.rates()))
                        .toArray());
    }

    /** Has an entry for each pair of movers that share an observation. */
    private SparseMatrix neighbours() {
        if (neighbours == null) {
            Model model = allFree.model();
            SparseMatrix.Builder owners = SparseMatrix.builder(model.parameterCount(), movers.size());
            for (int i = 0; i < movers.size(); i++) {
                owners.add(movers.get(i).rates()[0], i, 1);
            }
            SparseMatrix touched = model.design().times(owners.build());
            neighbours = touched.transpose().times(touched);
        }
        return neighbours;
    }

    /** The significance is shared equally between the test of all stable points together and their single tests. */
    double groupLevel() {
        return criterion.significance() / 2;
    }

    /** The level at which one point's test frees it. */
    double level() {
        return groupLevel() / movers.size();
    }

    /** A free point stays so at the whole significance shared among all points, since the group's test is then past. */
    double keepingLevel() {
        return criterion.significance() / movers.size();
    }

    State evaluate(BitSet free) {
        progress.starting("Searching for stable points");
        Solution soft = hold.solveFreeing(
                free.stream().flatMap(i -> Arrays.stream(movers.get(i).rates())));
        return new State(
                (BitSet) free.clone(),
                movers.stream().map(mover -> hold.estimate(soft, mover.rates())).toList(),
                HypothesisTest.between(soft, allFree),
                soft.defect());
    }

    /**
     * Frees movers until the others agree, and then holds again those that need not be free.
     *
     * @param start the movers that are free at first
     * @param open those that may change sides
     */
    State search(BitSet start, BitSet open) {
        State state = evaluate(start);
        int[] fullRank = state.estimates.stream()
                .mapToInt(SoftRateConstraints.Estimate::rank)
                .toArray();
        while (true) {
            State now = state;
            // Freeing one of the last points that carry the datum would leave the velocities without one.
            int[] held = ranked(
                    now,
                    open.stream()
                            .filter(i -> !now.free.get(i)
                                    && fullRank[i] > 0
                                    && now.estimates.get(i).rank() >= fullRank[i]),
                    -1);
            int[] clear = Arrays.stream(held)
                    .filter(i -> criterion.pValue(now.estimates.get(i)) < level()
                            && now.estimates.get(i).form()
                                    >= LEAST_SHARE * now.estimates.get(held[0]).form())
                    .toArray();
            boolean groupFails = now.heldTest.pValue(criterion.known()) < groupLevel() && movers.size() <= SINGLY;
            if (held.length == 0 || (clear.length == 0 && !groupFails)) {
                break;
            }
            state = evaluate(flipped(now.free, movers.size() <= SINGLY ? new int[] {held[0]} : apart(clear)));
        }
        while (true) {
            State now = state;
            int[] needless = ranked(
                    now,
                    open.stream()
                            .filter(i -> now.free.get(i) && !(criterion.pValue(now.estimates.get(i)) < keepingLevel())),
                    1);
            if (needless.length == 0) {
                return state;
            }
            state = evaluate(flipped(now.free, movers.size() <= SINGLY ? new int[] {needless[0]} : apart(needless)));
        }
    }

    private static int[] ranked(State state, IntStream indices, int sign) {
        return indices.boxed()
                .sorted(Comparator.comparingDouble(
                        i -> sign * state.estimates.get(i).form()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static BitSet flipped(BitSet set, int[] indices) {
        BitSet other = (BitSet) set.clone();
        Arrays.stream(indices).forEach(other::flip);
        return other;
    }

    /** Those that no earlier one is a neighbour of. */
    private int[] apart(int[] ranked) {
        SparseMatrix near = neighbours();
        BitSet shadowed = new BitSet();
        IntStream.Builder chosen = IntStream.builder();
        for (int mover : ranked) {
            if (!shadowed.get(mover)) {
                chosen.add(mover);
            }
            for (int entry = near.start(mover); entry < near.end(mover); entry++) {
                shadowed.set(near.column(entry));
            }
        }
        return chosen.build().toArray();
    }
}
