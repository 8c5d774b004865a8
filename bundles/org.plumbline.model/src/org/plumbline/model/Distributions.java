package org.plumbline.model;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Upper tails and their inverses. Tails are computed directly, never as one minus the distribution function, so they keep
 * their relative accuracy down to underflow and at millions of degrees of freedom.
 */
public final class Distributions {

    /** The Poisson weights peak at half the shift, and have vanished so many terms beyond the whole shift. */
    private static final int SPARE_TERMS = 200;

    /** Enough to halve 1 down to the smallest double. */
    private static final int MOST_HALVINGS = 1100;

    /** A few units in the last place of a double. */
    private static final double RESOLUTION = 1e-15;

    private Distributions() {}

    /** The probability that a standard normal variable exceeds the value. */
    public static double normalTail(double value) {
        return Erfc.value(value / Math.sqrt(2)) / 2;
    }

    /** The value that a standard normal variable exceeds with the given probability. */
    public static double normalLimit(double tail) {
        return Math.sqrt(2) * InverseErfc.value(2 * tail);
    }

    /** The probability that a chi-square variable exceeds the value. */
    public static double chiSquareTail(double value, double degrees) {
        return value <= 0 ? 1 : RegularizedGamma.Q.value(degrees / 2, value / 2);
    }

    /** The value that a chi-square variable exceeds with the given probability. */
    public static double chiSquareLimit(double tail, double degrees) {
        return whereItFallsTo(value -> chiSquareTail(value, degrees), tail);
    }

    /** The probability that an F variable exceeds the value. */
    public static double fisherTail(double value, double numerator, double denominator) {
        if (value <= 0) {
            return 1;
        }
        double scaled = numerator * value;
        return scaled > denominator
                ? RegularizedBeta.value(denominator / (denominator + scaled), denominator / 2, numerator / 2)
                : RegularizedBeta.complement(scaled / (denominator + scaled), numerator / 2, denominator / 2);
    }

    /** The value that an F variable exceeds with the given probability. */
    public static double fisherLimit(double tail, double numerator, double denominator) {
        return whereItFallsTo(value -> fisherTail(value, numerator, denominator), tail);
    }

    /** The value that Student's t exceeds with the given probability, which is below one half. */
    public static double studentLimit(double tail, double degrees) {
        return Math.sqrt(fisherLimit(2 * tail, 1, degrees));
    }

    /** The two-sided limit of a residual that is scaled by the estimated deviation (R10); infinite without two degrees of freedom. */
    public static double studentisedLimit(double significance, int degrees) {
        if (degrees < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double student = studentLimit(significance / 2, degrees - 1);
        return student * Math.sqrt(degrees / (degrees - 1 + student * student));
    }

    /** The non-centrality at which a chi-square test of the given significance has the given power. */
    public static double nonCentrality(double significance, double power, int degrees) {
        double limit = chiSquareLimit(significance, degrees);
        return whereItFallsTo(
                shift -> {
                    // The chance of staying below the limit is a Poisson mixture of central distributions.
                    double missed = 0;
                    double share = Math.exp(-shift / 2);
                    for (int term = 0; term < SPARE_TERMS + shift; term++) {
                        missed += share * RegularizedGamma.P.value(degrees / 2.0 + term, limit / 2);
                        share *= shift / 2 / (term + 1);
                    }
                    return missed;
                },
                1 - power);
    }

    private static double whereItFallsTo(DoubleUnaryOperator falling, double target) {
        if (!(target > 0 && target < 1)) {
            throw new IllegalArgumentException("a probability must lie between 0 and 1, not at " + target);
        }
        double high = 1;
        while (high < Double.MAX_VALUE / 4 && falling.applyAsDouble(high) > target) {
            high *= 2;
        }
        double low = high > 1 ? high / 2 : 0;
        for (int step = 0; step < MOST_HALVINGS && high - low > RESOLUTION * high; step++) {
            double middle = (low + high) / 2;
            if (falling.applyAsDouble(middle) > target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
