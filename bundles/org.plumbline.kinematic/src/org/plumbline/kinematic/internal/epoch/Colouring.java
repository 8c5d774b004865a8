package org.plumbline.kinematic.internal.epoch;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.course.Contrast;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Family;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.course.NoiseRule;
import org.plumbline.kinematic.internal.course.OwnNoise;
import org.plumbline.kinematic.internal.course.Pool;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Decides whose noise each series has (N5).
 *
 * @param isObserved whether a mover's coordinates are observed, and nothing else
 * @param given for a mover and its series, the terms that always stay in its course
 */
public record Colouring(
        Visits visits,
        NoiseMode mode,
        Set<Family> searched,
        BiFunction<Integer, Series, List<Term>> given,
        IntPredicate isObserved) {
    /** The first pool is small or chosen for its quiet. The second is fair, and admits nearly all that belong. */
    private static final int ADMISSIONS = 2;

    /** All series, each under its noise, and the pool of the short ones. */
    record Coloured(List<Series> series, Pool pool) {}

    Colouring asWhite() {
        return new Colouring(visits, NoiseMode.WHITE, searched, given, isObserved);
    }

    /** That of some movers. */
    Pool pool(List<Series> series, BitSet members, Levels levels) {
        return mode == NoiseMode.WHITE ? Pool.NONE : Pool.of(members(series, members), mode, levels);
    }

    /** Whether the other candidates stray too far to have one noise with those that are held. */
    boolean othersStandOut(Congruence congruence, BitSet candidates) {
        BitSet others = (BitSet) candidates.clone();
        others.andNot(congruence.ties.movers());
        return Contrast.isPlain(
                members(congruence.series, congruence.ties.movers()), members(congruence.series, others), mode);
    }

    private List<Pool.Member> members(List<Series> series, BitSet movers) {
        return movers.stream()
                .mapToObj(mover -> member(mover, series.get(mover)))
                .toList();
    }

    /** The seasons and the regressors that the user has named are no noise, if they leave half of the epochs. Breaks would take up the walk. */
    private Pool.Member member(int mover, Series series) {
        if (series.hasOwnNoise()) {
            return member(mover, series, series.colour().orElseThrow().terms());
        }
        List<Term> terms = series.size() < Series.FEWEST_FOR_NOISE
                ? List.of()
                : given.apply(mover, series).stream()
                        .filter(term -> !(term instanceof Drift))
                        .toList();
        return member(mover, series, 2 * terms.size() < series.size() ? terms : visits.offsets(mover));
    }

    private Pool.Member member(int mover, Series series, List<Term> terms) {
        return new Pool.Member(series.asIndependent(), visits.mover(mover).axes(), terms, isObserved.test(mover));
    }

    /** Whether any series would take a pool's noise. */
    static boolean anyShort(List<Series> series) {
        return series.stream().anyMatch(one -> one.size() > 1 && !one.isLong());
    }

    /** A mover's series under its own noise or the pool's, or else as it is. */
    Series of(int mover, Series series, Pool pool, Noise noise, Levels levels) {
        if (mode == NoiseMode.WHITE || series.size() < 2 || series.colour().isPresent()) {
            return series;
        }
        return series.isLong()
                ? OwnNoise.search(
                        series,
                        given.apply(mover, series),
                        searched,
                        NoiseRule.of(mode, isObserved.test(mover)),
                        levels)
                : pool.colouring(series, visits.mover(mover).axes(), noise.testDegrees());
    }

    /** For the search among the stable points. A long series that seems still as it is needs no excuse, and is spared the estimate. */
    MotionTest test(int mover, Series series, Pool pool, Noise noise, Levels levels) {
        MotionTest plain = MotionTest.of(series, visits.offsets(mover), noise, levels);
        Series coloured = series.isLong() && !plain.moves() ? series : of(mover, series, pool, noise, levels);
        return coloured.colour().isEmpty()
                ? plain
                : MotionTest.of(coloured, visits.offsets(mover), noise, levels).rankedAs(plain);
    }

    /**
     * All movers' series, once the stable points are known.
     *
     * @param observed whether they are all of observed coordinates
     */
    Coloured all(List<Series> plain, Congruence stable, boolean observed, Levels levels) {
        Noise noise = stable.noise;
        List<Series> owned = each(plain, Pool.NONE, noise, levels);
        if (mode == NoiseMode.WHITE || !anyShort(plain)) {
            return new Coloured(owned, Pool.NONE);
        }
        BitSet held = stable.ties.movers();
        Pool pool = stable.pool.isEmpty() ? pool(owned, held, levels) : stable.pool;
        if (observed || pool.isInForce() || (pool.isEmpty() && mode != NoiseMode.AUTO)) {
            pool = ofLines(owned, held, noise, levels);
        } else if (pool.isEmpty()) {
            // A sole benchmark has no series. The points that seem still against it stand in.
            pool = pool(owned, where(owned, mover -> isStill(mover, owned.get(mover), noise, levels)), levels);
        }
        // Without a stable point, only the pool has tried the stated deviations. So its scatter holds even if it is
        // white.
        boolean inAnyCase = observed && held.isEmpty() && !pool.isEmpty() && !pool.isSmooth();
        return new Coloured(inAnyCase ? applied(owned, pool, noise) : each(owned, pool, noise, levels), pool);
    }

    private List<Series> applied(List<Series> series, Pool pool, Noise noise) {
        return IntStream.range(0, series.size())
                .mapToObj(mover ->
                        series.get(mover).isLong() ? series.get(mover) : applied(mover, series.get(mover), pool, noise))
                .toList();
    }

    private Series applied(int mover, Series series, Pool pool, Noise noise) {
        return pool.applied(series.asIndependent(), visits.mover(mover).axes(), noise.testDegrees());
    }

    private List<Series> each(List<Series> series, Pool pool, Noise noise, Levels levels) {
        return IntStream.range(0, series.size())
                .parallel()
                .mapToObj(mover -> of(mover, series.get(mover), pool, noise, levels))
                .toList();
    }

    private boolean isStill(int mover, Series series, Noise noise, Levels levels) {
        return !MotionTest.of(series, visits.offsets(mover), noise, levels).moves();
    }

    /**
     * A few stable points tell the noise only roughly, and observed coordinates may all move, as stations on one plate do. So every series
     * that follows a line joins the pool, which begins with the stable and the long ones, or else with the quieter half.
     */
    private Pool ofLines(List<Series> series, BitSet held, Noise noise, Levels levels) {
        BitSet trusted = where(
                series,
                mover -> held.get(mover)
                        || (series.get(mover).hasOwnNoise()
                                && line(mover, series.get(mover), noise).fits()));
        BitSet others =
                where(series, mover -> !trusted.get(mover) && !series.get(mover).isLong());
        if (trusted.intersects(held)) {
            return grown(series, trusted, others, noise, levels);
        }
        BitSet quieter = new BitSet();
        others.stream()
                .mapToObj(mover -> Map.entry(
                        mover, line(mover, series.get(mover), noise).fit().misfit()))
                .sorted(Comparator.comparingDouble(
                        entry -> entry.getValue().form() / entry.getValue().degrees()))
                .limit((others.cardinality() + 1) / 2)
                .forEach(entry -> quieter.set(entry.getKey()));
        Pool own = grown(series, quieter, others, noise, levels);
        if (trusted.isEmpty()) {
            return own;
        }
        // The long series may come from another kind of instrument.
        Pool withLong = grown(series, trusted, others, noise, levels);
        return own.rulesOut(withLong) ? own : withLong;
    }

    private Pool grown(List<Series> series, BitSet first, BitSet candidates, Noise noise, Levels levels) {
        BitSet members = (BitSet) first.clone();
        BitSet others = (BitSet) candidates.clone();
        Pool pool = pool(series, members, levels);
        for (int round = 0; round < ADMISSIONS && !pool.isEmpty() && !pool.isSmooth(); round++) {
            Pool present = pool;
            others.andNot(members);
            int[] admitted = others.stream()
                    .filter(mover -> line(mover, applied(mover, series.get(mover), present, noise), noise)
                            .isConfirmed())
                    .toArray();
            if (admitted.length == 0) {
                break;
            }
            IntStream.of(admitted).forEach(members::set);
            pool = pool(series, members, levels);
        }
        return pool;
    }

    private Course line(int mover, Series series, Noise noise) {
        return Course.plain(new Fit(series, member(mover, series).withRate()), noise);
    }

    /** Among the series that have epochs enough to tell of their noise. */
    private BitSet where(List<Series> series, IntPredicate condition) {
        return visits.movers(mover -> series.get(mover).size() >= Series.FEWEST_FOR_NOISE && condition.test(mover));
    }
}
