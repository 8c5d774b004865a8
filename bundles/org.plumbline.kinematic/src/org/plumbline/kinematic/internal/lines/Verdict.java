package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.text.Words;

/**
 * Which movers move, and what the user must know of how that was decided.
 *
 * @param state the movers that are free in the final model, and the estimates of all
 * @param held the rates that are zero in the final model
 */
record Verdict(StableSearch.State state, BitSet moving, BitSet held, double level, List<Diagnostic> doubts) {

    static Verdict reach(
            List<Mover> movers,
            Solution free,
            MotionCriterion criterion,
            Settings settings,
            BitSet earlier,
            Progress progress) {
        StableSearch search = new StableSearch(movers, free, criterion, progress);
        List<Diagnostic> doubts = new ArrayList<>();
        BitSet fixed = where(movers, i -> movers.get(i).fixed());
        List<String> named = settings.list(KinematicOptions.REFERENCE);
        named.forEach(id -> settings.indexAmong(
                KinematicOptions.REFERENCE, id, movers.stream().map(Mover::id).toList()));
        BitSet trusted =
                where(movers, i -> fixed.get(i) || named.contains(movers.get(i).id()));
        BitSet others = where(movers, i -> !trusted.get(i));
        String selection = settings.text(KinematicOptions.SELECT);
        StableSearch.State state;
        if (!named.isEmpty() || !"points".equals(selection)) {
            state = search.search(others, trusted);
            if (state.free().intersects(trusted)) {
                // Of two that disagree either could be to blame, so all points have a say in which it is.
                BitSet start =
                        search.search(new BitSet(), where(movers, i -> true)).free();
                start.or(others);
                state = search.search(start, trusted);
            }
            if (trusted.isEmpty()) {
                doubts.add(KinematicMessages.VELOCITY_DATUM.with());
            }
        } else {
            state = amongAll(movers, criterion, search, earlier, fixed, doubts);
        }
        StableSearch.State found = state;
        BitSet moving = where(
                movers,
                i -> found.free().get(i) && criterion.pValue(found.estimates().get(i)) < search.keepingLevel());
        for (int i : trusted.stream().filter(moving::get).toArray()) {
            doubts.add((fixed.get(i) ? KinematicMessages.FIXED_POINT_MOVED : KinematicMessages.REFERENCE_MOVED)
                    .with(movers.get(i).id()));
        }
        if (found.heldTest().pValue(criterion.known()) < search.groupLevel()) {
            doubts.add(KinematicMessages.STABLE_POINTS_DOUBTFUL.with(
                    Words.number(found.heldTest().pValue(criterion.known()))));
        }
        if ("rates".equals(selection)) {
            return byRates(movers, free.model(), criterion, search, found.free(), doubts);
        }
        BitSet held = new BitSet();
        IntStream.range(0, movers.size())
                .filter(i -> !found.free().get(i))
                .forEach(i -> Arrays.stream(movers.get(i).rates()).forEach(held::set));
        return new Verdict(found, moving, held, search.level(), doubts);
    }

    /** Fixed points are candidates too. But while they agree among themselves, the user's word for them stands. */
    private static StableSearch.State amongAll(
            List<Mover> movers,
            MotionCriterion criterion,
            StableSearch search,
            BitSet earlier,
            BitSet fixed,
            List<Diagnostic> doubts) {
        BitSet loose = where(movers, i -> !fixed.get(i));
        StableSearch.State state = search.search(earlier, where(movers, i -> true));
        if (state.free().intersects(fixed)
                && !(search.evaluate(loose).heldTest().pValue(criterion.known()) < criterion.significance())) {
            StableSearch.State obedient = search.search(new BitSet(), loose);
            if (obedient.free().cardinality() > state.free().cardinality()) {
                doubts.add(KinematicMessages.FIXED_POINT_SUSPECT.with(
                        Words.list(state.free().stream()
                                .filter(fixed::get)
                                .mapToObj(i -> movers.get(i).id())
                                .toList()),
                        state.free().cardinality(),
                        obedient.free().cardinality()));
            }
            return obedient;
        }
        if (2 * state.free().cardinality() > movers.size() && fixed.isEmpty()) {
            doubts.add(KinematicMessages.FEW_STABLE_POINTS.with());
        }
        return state;
    }

    private static Verdict byRates(
            List<Mover> movers,
            Model free,
            MotionCriterion criterion,
            StableSearch search,
            BitSet tested,
            List<Diagnostic> doubts) {
        int[] rates = tested.stream()
                .flatMap(i -> Arrays.stream(movers.get(i).rates()))
                .toArray();

        int[] anchored = IntStream.range(0, movers.size())
                .filter(i -> !tested.get(i))
                .flatMap(i -> Arrays.stream(movers.get(i).rates()))
                .toArray();
        List<Integer> significant = SingleRates.select(Rates.holding(free, anchored), rates, criterion);
        BitSet held = new BitSet();
        movers.forEach(mover -> Arrays.stream(mover.rates())
                .filter(rate -> !significant.contains(rate))
                .forEach(held::set));
        BitSet moving = where(movers, i -> !Arrays.stream(movers.get(i).rates()).allMatch(held::get));
        return new Verdict(search.evaluate(moving), moving, held, criterion.significance(), doubts);
    }

    private static BitSet where(List<Mover> movers, IntPredicate condition) {
        BitSet set = new BitSet();
        IntStream.range(0, movers.size()).filter(condition).forEach(set::set);
        return set;
    }
}
