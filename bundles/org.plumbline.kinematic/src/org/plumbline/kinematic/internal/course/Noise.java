package org.plumbline.kinematic.internal.course;

import org.plumbline.model.Distributions;

/**
 * The scatter against which motion is tested. The series' weights already allow for it.
 *
 * @param varianceFactor on the variances of the observations
 * @param degrees those of its estimate; infinite if it is known
 * @param pooled whether the stable points' scatter between the epochs is part of that estimate
 * @param centring the deviation in metres by which marks scatter between epochs (D4)
 * @param centringDegrees those of its estimate, or the ones that would have been there for it
 * @param weightDegrees the least redundancy behind any estimated weight; infinite if the weights are stated
 */
public record Noise(
        double varianceFactor,
        double degrees,
        boolean pooled,
        double centring,
        int centringDegrees,
        double weightDegrees) {
    /** Centring is estimated only from so many degrees of freedom, since the tests would have no power with fewer. */
    public static final int FEWEST_FOR_CENTRING = 20;

    /** A variance factor below this comes from data without noise, and cannot scale a test. */
    public static final double PERFECT_FIT = 1e-12;

    /** The stated deviations. */
    public static final Noise STATED = new Noise(1, Double.POSITIVE_INFINITY, false, 0, 0, Double.POSITIVE_INFINITY);

    public Noise withCentring(double deviation, int itsDegrees) {
        return new Noise(varianceFactor, degrees, pooled, deviation, itsDegrees, weightDegrees);
    }

    public boolean isKnown() {
        return Double.isInfinite(degrees);
    }

    /** The degrees of freedom of the tests' denominator. */
    public double testDegrees() {
        return Math.min(weightDegrees, centring > 0 ? Math.min(degrees, centringDegrees) : degrees);
    }

    /** The same for a step or a misfit in one series. */
    public double testDegrees(Series series) {
        return series.colour().map(Colour::redundancy).orElseGet(this::testDegrees);
    }

    /** For a series that has had no part in the variance factor. */
    double plainPValue(Drop drop, Series series) {
        return series.colour().map(colour -> colour.chance(drop)).orElseGet(() -> pValue(drop, testDegrees()));
    }

    /** NaN if there is nothing to test. */
    public double pValue(Drop drop, Series series) {
        if (series.colour().isPresent() || !(pooled && series.held()) || drop.degrees() == 0) {
            return plainPValue(drop, series);
        }
        // A stable point's own motion has raised the variance factor, and would hide behind it.
        double rest = degrees - drop.degrees();
        return rest < 1
                ? Distributions.chiSquareTail(drop.form() * varianceFactor, drop.degrees())
                : pValue(
                        new Drop(
                                drop.form() * rest / Math.max(Math.ulp(degrees), degrees - drop.form()),
                                drop.degrees()),
                        Math.min(rest, weightDegrees));
    }

    public static double pValue(Drop drop, double denominator) {
        if (drop.degrees() <= 0) {
            return Double.NaN;
        }
        return Double.isInfinite(denominator)
                ? Distributions.chiSquareTail(drop.form(), drop.degrees())
                : Distributions.fisherTail(drop.form() / drop.degrees(), drop.degrees(), denominator);
    }

    /** The drop that chance exceeds with a probability. */
    public static double limit(double chance, int numerator, double denominator) {
        return Double.isInfinite(denominator)
                ? Distributions.chiSquareLimit(chance, numerator)
                : numerator * Distributions.fisherLimit(chance, numerator, denominator);
    }
}
