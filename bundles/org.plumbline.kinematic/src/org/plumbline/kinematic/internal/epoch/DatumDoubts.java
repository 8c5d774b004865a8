package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.trajectory.WeightedProblem;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.text.Words;

/** What speaks against the stable points that have been found. */
record DatumDoubts(Congruence stable, Congruence.Comparison comparison, SideShots allShots) {
    /** Below this p-value, the stable points scatter more than the stated deviations allow. */
    private static final double MISFIT_LEVEL = 0.01;

    /** The tests are those of all movers. */
    List<Diagnostic> ofChoice(List<MotionTest> tests) {
        Candidates candidates = comparison.candidates();
        Visits visits = candidates.visits;
        List<Diagnostic> doubts = new ArrayList<>();
        BitSet held = stable.ties.movers();
        if (stable.failing().length > 0) {
            doubts.add(SeriesMessages.DATUM_DISAGREES.with(
                    visits.names(stable.failing().length > 1 ? Arrays.stream(stable.failing()) : held.stream())));
        }
        if (candidates.needs.areNone()) {
            return doubts;
        }
        BitSet moving =
                visits.movers(mover -> !held.get(mover) && tests.get(mover).moves());
        boolean most = 2 * moving.cardinality() > visits.timeline.repeated().size();
        if (candidates.areAll() && most) {
            doubts.add(KinematicMessages.FEW_STABLE_POINTS.with());
        }
        boolean unchecked = most && held.stream().noneMatch(stable::canSpare);
        if ((candidates.areAll() || unchecked) && moving.cardinality() > 1 && areRigid(moving)) {
            doubts.add(
                    held.stream().allMatch(mover -> visits.mover(mover).fixed()) && !candidates.areAll()
                            ? KinematicMessages.FIXED_POINT_SUSPECT.with(
                                    visits.names(held.stream()), held.cardinality(), moving.cardinality())
                            : SeriesMessages.RIGID_GROUP.with(
                                    visits.names(moving.stream()), visits.names(held.stream())));
        }
        return doubts;
    }

    /** Whether some movers would pass as the stable set, without a wider scatter to excuse them. */
    private boolean areRigid(BitSet movers) {
        if (comparison.candidates().replacedBy(movers).ties.lost().cardinality()
                > stable.ties.lost().cardinality()) {
            return false;
        }
        Congruence.Comparison others = comparison.among(movers, allShots, 1);
        Congruence trial = new Congruence(others, others.candidates().ties);
        return trial.ranked().length > 0
                && trial.failing().length == 0
                && trial.scatter < 2 * Math.max(1, stable.scatter);
    }

    /**
     * Where a few stable points alone give the noise, one that has moved passes for noise and blunts all tests. Only the stated
     * deviations can show that.
     */
    Optional<Diagnostic> ofScatter(WeightedProblem stated) {
        if (!stable.noise.pooled()
                || stable.noise.degrees() >= FreeEpochs.ENOUGH_REDUNDANCY
                || stable.failing().length > 0) {
            return Optional.empty();
        }
        Model weights = stated.only(comparison.core().problem().equations()).model();
        Solution solution = stable.stable
                .solution
                .model()
                .withComponents(weights.components())
                .solve();
        return solution.globalTest().pValue() < MISFIT_LEVEL
                ? Optional.of(SeriesMessages.SCATTER_OR_MOTION.with(
                        comparison.candidates().visits.names(stable.ties.movers().stream()),
                        Words.number(Math.sqrt(solution.varianceFactor()))))
                : Optional.empty();
    }
}
