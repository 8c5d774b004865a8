package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.kinematic.internal.noise.Smoothness;

/** What a course may leave of a coloured series before it is a movement, however well noise would explain it (N6). */
final class LargeMovement {
    /** A series that strays so many times as far as successive epochs scatter is moving. */
    private static final double BEYOND_SUCCESSIVE = 4;

    /** A few wild epochs may widen that scatter by this factor at most, or they would hide such a movement. */
    private static final double MOST_WIDENED = 2;

    /** As a share of the stated deviation: less is no large movement, however smooth the data are. */
    private static final double NEGLIGIBLE = 0.1;

    private LargeMovement() {}

    /**
     * How far a short series may stray, in metres. Its own few epochs would say too little of their scatter, and share its movement.
     *
     * @param successive the scatter of successive epochs in its pool
     */
    static double inPool(Colour.Channel channel, double successive) {
        return BEYOND_SUCCESSIVE * Math.max(successive, channel.white());
    }

    static boolean isLeftBy(Fit fit) {
        return fit.series()
                .colour()
                .filter(colour -> colour.movement().isPresent()
                        || PartialPlaces.anyLeaves(fit, colour)
                        || colour.channels().stream().anyMatch(channel -> straysFar(fit, colour, channel)))
                .isPresent();
    }

    /** A cycle of a few epochs differs much from each to the next, however large it is. It still strays far, or is too smooth. */
    private static boolean straysFar(Fit fit, Colour colour, Colour.Channel channel) {
        double farthest = colour.rule().farthest().applyAsDouble(channel);
        if (Double.isInfinite(farthest) && !colour.own()) {
            return false;
        }
        double[] residuals = fit.residuals(channel.projection());
        double[] weights = channel.projection().weights();
        double stray = deviation(centred(residuals, weights), weights);
        double stated = channel.stated();
        if (stray <= NEGLIGIBLE * stated) {
            return false;
        }
        return stray > farthest
                || (colour.own()
                        && (stray > BEYOND_SUCCESSIVE * successiveScatter(residuals, weights)
                                || (stray > stated
                                        && new Smoothness()
                                                .add(channel.whitening().whiten(residuals))
                                                .isPlain())));
    }

    private static double successiveScatter(double[] residuals, double[] weights) {
        double[] changes = new double[residuals.length - 1];
        double[] ofChanges = new double[changes.length];
        Arrays.setAll(changes, e -> residuals[e + 1] - residuals[e]);
        Arrays.setAll(ofChanges, e -> Math.min(weights[e + 1], weights[e]));
        double[] aboutMean = centred(changes, ofChanges);
        return Math.min(deviation(aboutMean, ofChanges), MOST_WIDENED * Median.deviation(aboutMean)) / Math.sqrt(2);
    }

    private static double[] centred(double[] values, double[] weights) {
        double mean = Projection.mean(values, weights);
        double[] centred = new double[values.length];
        Arrays.setAll(centred, e -> values[e] - mean);
        return centred;
    }

    private static double deviation(double[] values, double[] weights) {
        double[] squares = new double[values.length];
        Arrays.setAll(squares, e -> values[e] * values[e]);
        return Math.sqrt(Projection.mean(squares, weights));
    }
}
