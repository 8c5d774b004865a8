package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * White noise, flicker noise and a random walk (N1). Flicker noise is a sum of Gauss-Markov processes, so that any times will do.
 *
 * @param white the factor on the stated variances
 * @param flicker the variance of the white noise whose half sum, from gap to gap, the flicker noise is; in square metres
 * @param walk the variance that the walk gains in a year
 * @param gap the usual time between epochs, in years
 * @param span the longest time over which the flicker noise must hold
 */
public record NoiseModel(double white, double flicker, double walk, double gap, double span) {
    /** Each process lasts this many times as long as the one before. Their sum then follows 1/f within a few per cent. */
    private static final double SPACING = 8;

    /** In gaps: how long the quickest process lasts, which gives the sum the customary variance from one epoch to the next. */
    private static final double QUICKEST = 0.75;

    /** The share of the flicker's variance that each process has. */
    static final double SHARE = Math.log(SPACING) / Math.PI;

    /** About its mean, a walk has one part in so many of the variance that it gains. */
    private static final int WALK_ABOUT_MEAN = 6;

    /** How long each process of the flicker noise lasts, in years. */
    public double[] correlationTimes() {
        return DoubleStream.iterate(
                        QUICKEST * gap, time -> time == QUICKEST * gap || time / SPACING < span, time -> SPACING * time)
                .toArray();
    }

    public NoiseModel with(double newWhite, double newFlicker, double newWalk) {
        return new NoiseModel(newWhite, newFlicker, newWalk, gap, span);
    }

    /** In metres over the fourth root of a year. */
    public double flickerAmplitude() {
        return Math.sqrt(flicker / Math.sqrt(gap));
    }

    /** In metres over the root of a year. */
    public double walkAmplitude() {
        return Math.sqrt(walk);
    }

    /** The standard deviation, in metres, by which flicker and walk take a mark from its mean place over some years. */
    public double wander(double years) {
        return Math.sqrt(flickerAboutMean(years) + walk * years / WALK_ABOUT_MEAN);
    }

    /** The same at some time from the middle of those years. A walk is furthest from its mean at the ends, and goes on beyond them. */
    public double wanderAt(double years, double fromMiddle) {
        double within = Math.min(Math.abs(fromMiddle), years / 2);
        return Math.sqrt(flickerAboutMean(years)
                + walk * (years / WALK_ABOUT_MEAN / 2 + within * within / years + Math.abs(fromMiddle) - within));
    }

    private double flickerAboutMean(double years) {
        double processes = Arrays.stream(correlationTimes())
                .map(time -> time / years)
                .map(ratio -> 1 - 2 * ratio * (1 + ratio * Math.expm1(-1 / ratio)))
                .sum();
        return flicker * SHARE * Math.max(0, processes);
    }
}
