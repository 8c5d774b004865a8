package org.plumbline.diagnosis.internal.search;

import java.util.HashMap;
import java.util.Map;
import org.plumbline.model.Distributions;

/**
 * Puts misfit and mistakes on one scale, that of a sum of squares. An explanation costs the misfit that it leaves, and a price for
 * each mistake that it assumes. The price is the limit of the mistake's test, so only significant ones pay.
 */
public final class Prices {
    /** The stated deviations count as much as an estimate with so many degrees of freedom: seldom exact, but seldom wrong tenfold. */
    static final int TRUST = 4;

    /** Explanations that differ by less cannot be told apart: the limit of one degree of freedom at a risk of 1%. */
    public static final double MARGIN = 6.6;

    /** Single errors are commoner than any one cause, so a cause must explain this much more. */
    private static final double RARITY = 2;

    /** Of two causes that explain the same, the one that spoils fewer rows comes first. This is too little to decide anything else. */
    private static final double REACH = 0.01;

    private final double risk;
    private final Map<Integer, Double> limits = new HashMap<>();

    /** Shares the risk that anything is named in a sound network among so many tests. */
    public Prices(double risk, int tests) {
        this.risk = risk / Math.max(1, tests);
    }

    /** Of a gross error in one row that is just significant. */
    public double ofSingle() {
        return limit(1);
    }

    /**
     * Of a cause with so many unknown sizes, which takes so much from the sum of squares. One that has none fits or fails outright, and pays
     * only for being rare.
     */
    public double ofCause(int sizes, double form) {
        return RARITY + (sizes > 0 ? ofSizes(sizes, form) : RARITY);
    }

    /** A large size could have had many other values, and pays for its digits. Or enough gross errors would explain any wrong weights. */
    private double ofSizes(int sizes, double form) {
        return limit(sizes) + sizes * Math.log(Math.max(1, form / limit(sizes)));
    }

    double of(Remainder.Gain gain) {
        return gain.candidate().isSingle()
                ? ofSizes(1, gain.form())
                : ofCause(Math.max(1, gain.rank()), gain.form())
                        + REACH * Math.log(gain.candidate().reach());
    }

    double limit(int degrees) {
        return limits.computeIfAbsent(degrees, known -> Distributions.chiSquareLimit(risk, known));
    }

    /** The sum of squares while the stated deviations explain it. Beyond, they may be too small, and only its ratios count. */
    public static double ofMisfit(double sumOfSquares, int degrees) {
        return sumOfSquares <= degrees
                ? sumOfSquares
                : (degrees + TRUST) * (1 + Math.log(varianceFactor(sumOfSquares, degrees))) - TRUST;
    }

    /** The factor on the stated variances, never below 1. */
    static double varianceFactor(double sumOfSquares, double degrees) {
        return Math.max(1, (sumOfSquares + TRUST) / (degrees + TRUST));
    }
}
