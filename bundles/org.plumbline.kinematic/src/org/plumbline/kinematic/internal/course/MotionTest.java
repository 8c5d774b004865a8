package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Tests a constant place against a rate, a step in each gap, and anything at all (D3).
 *
 * @param pValue the least of the three, each divided by its share of the point's level; NaN if nothing can be tested
 * @param surprise ranks the points that move
 * @param rateShare the share of the point's level at which its rate is tested
 * @param stepShare the same for each step
 */
public record MotionTest(boolean moves, double pValue, double surprise, double rateShare, double stepShare) {
    /** Steady motion is the most common kind, so its test gets half of the level. */
    private static final double RATE_SHARE = 0.5;

    /** The steps get this much between them, and so does the test of anything. */
    private static final double OTHER_SHARE = 0.25;

    private static final MotionTest NONE = new MotionTest(false, Double.NaN, 0, 1, 1);

    public static MotionTest of(Series series, List<Term> offsets, Noise noise, Levels levels) {
        if (series.size() < 2) {
            return NONE;
        }
        Fit constant = new Fit(series, offsets);
        if (constant.misfit().degrees() <= 0) {
            return NONE;
        }
        Drop rate = Drop.between(
                constant,
                new Fit(
                        series,
                        Stream.concat(offsets.stream(), Stream.of(Drift.STEADY)).toList()));
        // With two epochs, the three tests are one.
        boolean single = rate.degrees() == constant.misfit().degrees();
        List<Drop> drops =
                single ? List.of(rate) : List.of(rate, constant.bestStep(1).drop(), constant.misfit());
        double[] shares = {single ? 1 : RATE_SHARE, OTHER_SHARE / (series.size() - 1), OTHER_SHARE};
        double least = 1;
        double surprise = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < drops.size(); k++) {
            if (drops.get(k).degrees() > 0) {
                least = Math.min(least, noise.pValue(drops.get(k), series) / shares[k]);
                surprise = Math.max(surprise, drops.get(k).surprise() + Math.log(shares[k]));
            }
        }
        return new MotionTest(least < levels.perPoint(), least, surprise, shares[0], single ? 1 : shares[1]);
    }

    public boolean isMade() {
        return !Double.isNaN(pValue);
    }
}
