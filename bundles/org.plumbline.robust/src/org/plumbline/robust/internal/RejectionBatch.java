package org.plumbline.robust.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * Picks observations to reject at once: those that are the worst among all that share a parameter or a correlation with
 * them. One that is picked wrongly returns in a later round.
 */
final class RejectionBatch {
    /** A far larger error can spoil observations that share nothing with it. */
    private static final double LEAST_SHARE = 0.1;
    /** Equal statistics betray twins, of which only one can go. */
    private static final double TWIN = 1e-7;

    /** A batch takes one in so many degrees of freedom at most, so that the rest can still judge. */
    private static final int REDUNDANCY_PER_REJECTION = 4;

    private RejectionBatch() {}

    /** The batch, worst first. */
    static int[] choose(Solution solution, double[] sizes, IntPredicate isCandidate) {
        Model model = solution.model();
        int[] candidates = IntStream.range(0, sizes.length)
                .filter(isCandidate)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        SparseMatrix touched = model.conditions().map(SparseMatrix::transpose).orElse(model.design());
        boolean byParameter = model.conditions().isEmpty();
        BitSet busy = new BitSet();
        BitSet correlated = new BitSet();
        List<Integer> batch = new ArrayList<>();
        double previous = Double.POSITIVE_INFINITY;
        for (int candidate : candidates) {
            if (sizes[candidate] < LEAST_SHARE * sizes[candidates[0]]
                    || batch.size() >= Math.max(1, solution.degreesOfFreedom() / REDUNDANCY_PER_REJECTION)) {
                break;
            }
            boolean alone = !correlated.get(candidate) && sizes[candidate] < (1 - TWIN) * previous;
            for (int entry = touched.start(candidate); entry < touched.end(candidate); entry++) {
                int column = touched.column(entry);
                alone &= !busy.get(column);
                busy.set(column, !(byParameter && model.isHeld(column)));
            }
            for (int entry = model.covariance().start(candidate);
                    entry < model.covariance().end(candidate);
                    entry++) {
                correlated.set(model.covariance().column(entry));
            }
            if (alone) {
                batch.add(candidate);
            }
            previous = sizes[candidate];
        }
        return batch.stream().mapToInt(Integer::intValue).toArray();
    }
}
