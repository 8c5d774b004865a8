package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.model.Diagnostic;

/** The search for the stable points among the candidates (D3). */
final class StableSet {
    /** With more visits of candidates, all that fail clearly and share no observation are freed in one step. */
    private static final int MOST_SINGLY = 600;

    /** A far larger motion can make distant points seem to move. */
    private static final double LEAST_SHARE = 0.1;

    /** Tests that differ by less than this share are the same test, seen from two points. */
    private static final double ALIKE = 1e-3;

    /** More equal tests than this come from symmetric motion, and are not tried one by one. */
    private static final int MOST_RIVALS = 3;

    /** A scatter of this many times the observations' variance is worth a search for motion that hides in it. */
    private static final double WIDE_SCATTER = 2;

    /** Beyond ten times their deviation it is hardly centring, and a small network is searched from several starts. */
    private static final double SUSPICIOUS_SCATTER = 100;

    /** Dropping the worst few of equal points seldom halves their deviation, which is this factor in the variance. */
    private static final double UNMASKED = 4;

    /** That search frees one in so many of the points at each step, and so does a batch at most. */
    private static final int STEPS_TO_ALL = 8;

    private final Congruence.Comparison comparison;
    private final Visits visits;

    /** The movers that stay held whatever their tests say. */
    private final BitSet kept;

    private final List<Diagnostic> doubts = new ArrayList<>();

    /** The outcome, and what the user must know of how it was reached. */
    record Found(Congruence congruence, List<Diagnostic> doubts) {
        /** Its stable movers, but for some. */
        private BitSet without(BitSet movers) {
            BitSet rest = (BitSet) congruence.ties.movers().clone();
            rest.andNot(movers);
            return rest;
        }
    }

    private StableSet(Congruence.Comparison comparison, BitSet kept) {
        this.kept = kept;
        this.comparison = comparison;
        visits = comparison.candidates().visits;
    }

    /** Starts from the comparison on all candidates. */
    static Found search(Congruence.Comparison comparison, Congruence first, BitSet kept) {
        StableSet search = new StableSet(comparison, kept);
        Found found = new Found(search.unmasked(search.withoutFailing(first)), search.doubts);
        return first.pool.isInForce() || found.congruence.pool.isInForce()
                ? challenged(found, first, comparison, kept)
                : found;
    }

    /**
     * Many points that move can pass for the noise of all. So the search is made once more as if the epochs were independent. If those
     * that pass even then are too quiet to have one noise with the rest, it was movement.
     */
    private static Found challenged(Found found, Congruence all, Congruence.Comparison comparison, BitSet kept) {
        Congruence.Comparison white = comparison.asWhite();
        Found plain = search(white, all.in(white), kept);
        if (plain.congruence.ties.movers().equals(found.congruence.ties.movers())) {
            return found;
        }
        Congruence quiet = plain.congruence.in(comparison);
        // The last few of observed points would be judged by their own noise. Set free, they are judged by that of all.
        boolean few = comparison.candidates().areObserved()
                && 2 * found.congruence.ties.movers().cardinality()
                        < all.ties.movers().cardinality();
        if (!few && !comparison.colouring().othersStandOut(quiet, all.ties.movers())) {
            return withAlternative(found, quiet, comparison.candidates().visits);
        }
        StableSet search = new StableSet(comparison, kept);
        search.doubts.addAll(plain.doubts);
        Congruence chosen = search.withoutFailing(search.withNeedless(quiet, all.ties.movers()));
        BitSet held = chosen.ties.movers();
        BitSet overruled = found.without(held);
        if (!comparison.candidates().areObserved()
                && !chosen.pool.isInForce()
                && overruled.cardinality() >= held.cardinality()) {
            search.doubts.add(SeriesMessages.QUIET_FEW.with(
                    search.visits.names(overruled.stream()), search.visits.names(held.stream())));
        }
        return new Found(chosen, search.doubts);
    }

    /** If most of the held points show no wander without the rest, that explanation is as good, and the user must hear of it. */
    private static Found withAlternative(Found found, Congruence quiet, Visits visits) {
        BitSet still = quiet.ties.movers();
        BitSet excused = found.without(still);
        if (quiet.pool.isInForce() || still.cardinality() <= excused.cardinality()) {
            return found;
        }
        Diagnostic doubt =
                SeriesMessages.WANDER_OR_MOTION.with(visits.names(excused.stream()), visits.names(still.stream()));
        return new Found(
                found.congruence,
                Stream.concat(found.doubts.stream(), Stream.of(doubt)).toList());
    }

    private Congruence changing(Congruence from, int... movers) {
        BitSet held = (BitSet) from.ties.movers().clone();
        Arrays.stream(movers).forEach(held::flip);
        return new Congruence(comparison, comparison.candidates().holding(held));
    }

    private Congruence withoutFailing(Congruence start) {
        boolean singly = start.ties.visits().cardinality() <= MOST_SINGLY;
        Congruence freed = freeing(start, singly);
        Congruence again = singly || freed == start ? freed : withNeedless(freed, start.ties.movers());
        return again == freed ? freed : freeing(again, false);
    }

    private Congruence freeing(Congruence start, boolean singly) {
        Congruence now = start;
        while (true) {
            int[] failing = Arrays.stream(now.failing())
                    .filter(now::canSpare)
                    .filter(mover -> !kept.get(mover))
                    .toArray();
            if (failing.length == 0) {
                return now;
            }
            int[] batch = singly ? new int[] {failing[0]} : clearAndApart(now, failing);
            Congruence next = batch.length == 1 ? withoutWorst(now, failing) : changing(now, batch);
            // Each of a batch could be spared, but perhaps not all of them.
            now = batch.length > 1
                            && next.ties.lost().cardinality() > now.ties.lost().cardinality()
                    ? withoutWorst(now, failing)
                    : next;
        }
    }

    /** Of two benchmarks that disagree, either could be to blame. Then the other points say which, and the user is told. */
    private Congruence withoutWorst(Congruence now, int[] failing) {
        double worst = now.tests.get(failing[0]).surprise();
        int[] rivals = Arrays.stream(failing)
                .filter(mover -> now.tests.get(mover).surprise() >= worst - ALIKE * Math.abs(worst))
                .sorted()
                .toArray();
        Congruence best = changing(now, rivals[0]);
        if (rivals.length == 1 && isBareDatum(best)) {
            // Nothing is left to check this choice, so any other that also leaves the rest in agreement is as good.
            double widest = WIDE_SCATTER * Math.max(1, best.scatter);
            rivals = IntStream.concat(
                            IntStream.of(failing[0]),
                            Arrays.stream(failing).skip(1).filter(mover -> isAsGood(changing(now, mover), widest)))
                    .toArray();
        }
        if (rivals.length == 1
                || rivals.length > MOST_RIVALS
                || best.tests.get(rivals[1]).moves()) {
            return best;
        }
        int chosen = rivals[0];
        long fewest = movingCount(best);
        for (int rival : Arrays.copyOfRange(rivals, 1, rivals.length)) {
            Congruence other = changing(now, rival);
            long count = movingCount(other);
            if (count < fewest) {
                best = other;
                chosen = rival;
                fewest = count;
            }
        }
        doubts.add(SeriesMessages.REFERENCES_AMBIGUOUS.with(
                visits.names(Arrays.stream(rivals)), visits.mover(chosen).id()));
        return best;
    }

    /** Points that agree only under a wider scatter hide a movement in it, and would win by making all tests blunt. */
    private static boolean isAsGood(Congruence other, double widestScatter) {
        return isBareDatum(other) && other.scatter <= widestScatter;
    }

    /** Whether the held points agree, and none of them can be spared. */
    private static boolean isBareDatum(Congruence congruence) {
        return congruence.failing().length == 0
                && congruence.ties.movers().stream().noneMatch(congruence::canSpare);
    }

    private long movingCount(Congruence congruence) {
        return congruence.tests(congruence.whole(comparison.free()).series()).stream()
                .filter(MotionTest::moves)
                .count();
    }

    private int[] clearAndApart(Congruence now, int[] failing) {
        BitSet busy = new BitSet();
        IntStream.Builder chosen = IntStream.builder();
        // Where one station sees all, no two share an observation, and yet each of them shifts all others.
        int most = Math.max(1, now.ties.movers().cardinality() / STEPS_TO_ALL);
        int count = 0;
        for (int mover : failing) {
            if (count == most
                    || now.tests.get(mover).surprise()
                            < LEAST_SHARE * now.tests.get(failing[0]).surprise()) {
                break;
            }
            int[] equations = visits.of(mover).flatMap(visits::equations).toArray();
            if (Arrays.stream(equations).noneMatch(busy::get)) {
                chosen.add(mover);
                count++;
            }
            Arrays.stream(equations).forEach(busy::set);
        }
        return count == 0 ? new int[] {failing[0]} : chosen.build().toArray();
    }

    /** Holds those of some movers again that show no motion now that they are free. */
    private Congruence withNeedless(Congruence now, BitSet among) {
        int[] needless = among.stream()
                .filter(mover ->
                        !now.ties.movers().get(mover) && !now.tests.get(mover).moves())
                .toArray();
        return needless.length == 0 ? now : changing(now, needless);
    }

    /**
     * Several points that move can raise the centring or the variance factor so far that none of them fails. Freeing the worst then
     * makes the scatter collapse, which it does not if all scatter alike.
     */
    private Congruence unmasked(Congruence masked) {
        Noise noise = masked.noise;
        if (masked.scatter < WIDE_SCATTER || !(noise.pooled() || noise.centring() > 0)) {
            return masked;
        }
        int starts = masked.scatter > SUSPICIOUS_SCATTER && masked.ties.visits().cardinality() <= MOST_SINGLY
                ? MOST_RIVALS
                : 1;
        for (int start = 0; start < starts; start++) {
            Optional<Congruence> collapsed = collapsed(masked, start);
            if (collapsed.isPresent()) {
                return unmasked(collapsed.get());
            }
        }
        return masked;
    }

    /**
     * Where nearly half move, the worst need not be one of them. So it goes on beyond the half, and takes the innocent back.
     *
     * @param spared how many of the worst the first step passes over
     */
    private Optional<Congruence> collapsed(Congruence masked, int spared) {
        int count = masked.ties.movers().cardinality();
        Congruence trial = masked;
        for (int step = 0; step < STEPS_TO_ALL; step++) {
            int[] worst = Arrays.stream(trial.ranked())
                    .filter(trial::canSpare)
                    .filter(mover -> !kept.get(mover))
                    .skip(step == 0 ? spared : 0)
                    .limit(Math.max(1, count / STEPS_TO_ALL))
                    .toArray();
            if (worst.length == 0) {
                break;
            }
            trial = changing(trial, worst);
            if (masked.noise.centring() > 0 && trial.noise.centringDegrees() < Noise.FEWEST_FOR_CENTRING) {
                break;
            }
            if (UNMASKED * trial.scatter < masked.scatter) {
                Congruence held = withNeedless(withoutFailing(trial), masked.ties.movers());
                int left = held.ties.movers().cardinality();
                return left < count && 2 * left >= count ? Optional.of(withoutFailing(held)) : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
