package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.linalg.Partition;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.estimator.Catalogue;

/**
 * Which visits of the stable points tie an epoch to the others. An epoch counts only if it shares enough stable points with the rest,
 * directly or through other epochs. Otherwise their common positions would come from that epoch itself, and prove nothing.
 *
 * @param movers the stable set
 * @param visits those at which a stable mover is held at its common position
 * @param lostPlan the epochs that are not tied in x and y
 * @param lostHeight those that are not tied in height
 * @param given whether fixed points are held at their given coordinates, as is needed where epochs share none of them
 */
public record Ties(BitSet movers, BitSet visits, BitSet lostPlan, BitSet lostHeight, boolean given) {
    /** A mark between two of its offsets. */
    private record Mark(int mover, int segment) {}

    /** Epochs that are tied to each other. */
    private static final class Chain {
        final Set<Mark> marks = new HashSet<>();
        final BitSet epochs = new BitSet();
        boolean absolute;
    }

    static Ties of(Visits all, Needs needs, BitSet movers, boolean given) {
        BitSet lostPlan = lost(all, needs.plan(), movers, Mover::hasPlan, given);
        BitSet lostHeight = lost(all, needs.height(), movers, Mover::hasHeight, given);
        BitSet visits = new BitSet();
        Ties ties = new Ties((BitSet) movers.clone(), visits, lostPlan, lostHeight, given);
        for (int mover : movers.stream().toArray()) {
            int[] kept = all.of(mover).filter(visit -> ties.reaches(all, visit)).toArray();
            int[] counts = new int[all.offsets(mover).size() + 1];
            Arrays.stream(kept).forEach(visit -> counts[all.segmentOf(visit)]++);
            Arrays.stream(kept)
                    .filter(visit -> counts[all.segmentOf(visit)] > 1 || (given && isGiven(all, visit)))
                    .forEach(visits::set);
        }
        return ties;
    }

    /**
     * For each epoch, the number of stable points that place it; none with observed coordinates, and -1 if it has no such coordinates.
     */
    record Needs(int[] plan, int[] height) {
        static Needs of(Visits visits) {
            int[] plan = new int[visits.timeline.epochs.count()];
            Arrays.fill(plan, -1);
            int[] height = plan.clone();
            for (int visit = 0; visit < visits.count(); visit++) {
                Mover mover = visits.mover(visits.moverOf(visit));
                int epoch = visits.epochOf(visit);
                plan[epoch] = mover.hasPlan() ? 2 : plan[epoch];
                height[epoch] = mover.hasHeight() ? 1 : height[epoch];
            }
            Catalogue catalogue = visits.still.catalogue();
            int[] epochs = visits.timeline.epochs.ofEquations();
            SparseMatrix vertical = catalogue.verticalPart(epochs.length);
            for (int i = 0; i < epochs.length; i++) {
                int need =
                        switch (catalogue.kind(i)) {
                            case "coordinates" -> 0;
                            case "vec", "azimuth" -> 1;
                            default -> Integer.MAX_VALUE;
                        };
                // A geocentric part is of both.
                if (vertical.get(i, i) > 0) {
                    height[epochs[i]] = Math.min(need, height[epochs[i]]);
                }
                if (vertical.get(i, i) < 1) {
                    plan[epochs[i]] = Math.min(need, plan[epochs[i]]);
                }
            }
            return new Needs(plan, height);
        }

        /** Whether observed coordinates place every epoch. */
        boolean areNone() {
            return IntStream.concat(Arrays.stream(plan), Arrays.stream(height)).allMatch(need -> need <= 0);
        }
    }

    static boolean isGiven(Visits all, int visit) {
        return all.mover(all.moverOf(visit)).fixed() && all.segmentOf(visit) == 0;
    }

    /** The epochs outside the longest chain; of equal ones, the latest counts. */
    private static BitSet lost(Visits all, int[] needs, BitSet movers, Predicate<Mover> hasPart, boolean given) {
        int[] held = movers.stream()
                .filter(mover -> hasPart.test(all.mover(mover)))
                .flatMap(all::of)
                .toArray();
        Partition byEpoch =
                Partition.byLabel(Arrays.stream(held).map(all::epochOf).toArray(), needs.length);
        List<Chain> chains = new ArrayList<>();
        BitSet lost = new BitSet();
        for (int epoch = 0; epoch < needs.length; epoch++) {
            int[] visits =
                    Arrays.stream(byEpoch.members(epoch)).map(k -> held[k]).toArray();
            lost.set(epoch, needs[epoch] >= 0);
            if (needs[epoch] < 0 || visits.length < needs[epoch]) {
                continue;
            }
            Chain own = new Chain();
            own.epochs.set(epoch);
            own.absolute = needs[epoch] == 0
                    || (given
                            && Arrays.stream(visits)
                                            .filter(visit -> isGiven(all, visit))
                                            .count()
                                    >= needs[epoch]);
            Arrays.stream(visits).forEach(visit -> own.marks.add(new Mark(all.moverOf(visit), all.segmentOf(visit))));
            chains.add(joined(own, chains, Math.max(1, needs[epoch])));
        }
        chains.stream()
                .max(Comparator.<Chain>comparingInt(chain -> chain.epochs.cardinality())
                        .thenComparingInt(chain -> chain.epochs.length()))
                .ifPresent(longest -> lost.andNot(longest.epochs));
        return lost;
    }

    /** Takes the chains that one is tied to out of the list, and returns all of them as one. */
    private static Chain joined(Chain own, List<Chain> chains, int need) {
        for (int k = 0; k < chains.size(); k++) {
            Chain other = chains.get(k);
            if ((own.absolute && other.absolute)
                    || own.marks.stream()
                                    .filter(other.marks::contains)
                                    .limit(need)
                                    .count()
                            >= need) {
                chains.remove(k);
                other.marks.addAll(own.marks);
                other.epochs.or(own.epochs);
                other.absolute |= own.absolute;
                return joined(other, chains, need);
            }
        }
        return own;
    }

    /** Whether a visit's epoch is tied in all that its mover has. */
    boolean reaches(Visits all, int visit) {
        Mover mover = all.mover(all.moverOf(visit));
        int epoch = all.epochOf(visit);
        return !(mover.hasPlan() && lostPlan.get(epoch)) && !(mover.hasHeight() && lostHeight.get(epoch));
    }

    /** The epochs that are not tied in some coordinates. */
    public BitSet lost() {
        BitSet lost = (BitSet) lostPlan.clone();
        lost.or(lostHeight);
        return lost;
    }
}
