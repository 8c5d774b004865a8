package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Regressor;
import org.plumbline.kinematic.internal.trajectory.Season;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Tests a constant place against a rate, a step in each gap, and anything at all (D3, N6).
 *
 * @param pValue the least of the three, each divided by its share of the point's level; NaN if nothing can be tested
 * @param surprise ranks the points that move
 * @param rateShare the share of the point's level at which its rate is tested
 * @param stepShare the same for each step
 * @param beyondNoise whether it moves only because no noise may excuse it. The p-value is then that with independent epochs
 */
public record MotionTest(
        boolean moves, double pValue, double surprise, double rateShare, double stepShare, boolean beyondNoise) {
    /** The steps get this much between them, and so does the test of anything. */
    static final double OTHER_SHARE = 0.25;

    /** Steady motion is the most common kind, so its test gets half of the level. */
    static final double RATE_SHARE = 0.5;

    private static final MotionTest NONE = new MotionTest(false, Double.NaN, 0, 1, 1, false);

    public static MotionTest of(Series series, List<Term> offsets, Noise noise, Levels levels) {
        if (series.size() < 2) {
            return NONE;
        }
        Fit constant = new Fit(series, offsets);
        if (constant.misfit().degrees() <= 0) {
            return NONE;
        }
        MotionTest test = series.hasOwnNoise()
                ? underOwnNoise(constant, series.colour().orElseThrow(), levels)
                : underSharedNoise(constant, noise, levels);
        if (test.moves || !LargeMovement.isLeftBy(constant)) {
            return test;
        }
        double plain = of(series.asIndependent(), offsets, noise, levels).pValue;
        return new MotionTest(true, Math.min(test.pValue, plain), test.surprise, test.rateShare, test.stepShare, true);
    }

    /** That of a pool, or that of independent epochs. */
    private static MotionTest underSharedNoise(Fit constant, Noise noise, Levels levels) {
        Series series = constant.series();
        Fit line = constant.with(Drift.STEADY);
        Drop rate = Drop.between(constant, line);
        // With two epochs, the three tests are one.
        boolean single = line.misfit().degrees() == 0;
        List<Drop> drops =
                single ? List.of(rate) : List.of(rate, constant.bestStep(1).drop(), constant.worstMisfit());
        double[] shares = {single ? 1 : RATE_SHARE, OTHER_SHARE / (series.size() - 1), OTHER_SHARE};
        double least = 1;
        double surprise = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < drops.size(); k++) {
            if (drops.get(k).degrees() > 0) {
                double chance = k == 0 && series.colour().isPresent()
                        ? series.colour().get().chance(constant, line)
                        : noise.pValue(drops.get(k), series);
                least = Math.min(least, chance / shares[k]);
                surprise = Math.max(surprise, drops.get(k).surprise() + Math.log(shares[k]));
            }
        }
        return new MotionTest(least < levels.perPoint(), least, surprise, shares[0], single ? 1 : shares[1], false);
    }

    /** That noise would absorb anything, so the terms are tested in its place. */
    private static MotionTest underOwnNoise(Fit constant, Colour colour, Levels levels) {
        Fit whole = new Fit(constant.series(), colour.terms());
        Predicate<Term> isGiven = term -> term instanceof Season || term instanceof Regressor;
        Predicate<Term> isFound = term -> !(isGiven.test(term)
                || term instanceof Drift
                || constant.terms().contains(term));
        Fit given = whole.without(isFound);
        double stepShare = OTHER_SHARE / (constant.series().size() - 1);
        double least = DoubleStream.of(
                        colour.chance(whole.without(Drift.class::isInstance), whole) / RATE_SHARE,
                        colour.stepChance(given.bestStep(1).drop()) / stepShare,
                        colour.chance(whole.without(isGiven), whole) / OTHER_SHARE,
                        colour.chance(given, whole) / OTHER_SHARE)
                .filter(chance -> !Double.isNaN(chance))
                .reduce(1, Math::min);
        return new MotionTest(
                least < levels.perPoint() || whole.terms().stream().anyMatch(isFound),
                least,
                Drop.between(constant, whole).surprise(),
                RATE_SHARE,
                stepShare,
                false);
    }

    /** A point that moves shows in the series of the other stable ones too, and only its size, not its own noise, tells it from them. */
    public MotionTest rankedAs(MotionTest other) {
        return new MotionTest(moves, pValue, other.surprise, rateShare, stepShare, beyondNoise);
    }

    public boolean isMade() {
        return !Double.isNaN(pValue);
    }
}
