package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A place that lacks a reading is seen in other directions than the rest, and has no part in a fit under noise in time. So each is held
 * against that fit alone, with the wander on top of its own error.
 */
final class PartialPlaces {
    /** Chance must not reach this in any of them, even among a million. The margin also covers the error of the course's level. */
    private static final double PLAIN = 1e-7;

    private PartialPlaces() {}

    static boolean anyLeaves(Fit fit, Colour colour) {
        Series series = fit.series();
        int[] used = new int[series.size()];
        colour.spanning()
                .forEach(channel -> Arrays.stream(channel.projection().places()).forEach(e -> used[e]++));
        int[] partial = IntStream.range(0, used.length)
                .filter(e -> used[e] < series.places().get(e).rank())
                .toArray();
        if (partial.length == 0) {
            return false;
        }
        double[] level = fit.level();
        double white = colour.channels().stream()
                .mapToDouble(channel -> channel.estimate().model().white())
                .reduce(1, Math::max);
        return Arrays.stream(partial).anyMatch(e -> {
            Place place = series.places().get(e);
            return fit.estimateAt(place.time()).isComplete()
                    && Noise.pValue(
                                    new Drop(
                                            place.scaled(white)
                                                    .blurred(errors(fit.wanderAt(place.time())))
                                                    .form(DenseAlgebra.difference(fit.residual(e), level)),
                                            place.rank()),
                                    colour.redundancy())
                            < PLAIN;
        });
    }

    /** Independent ones whose sum has a covariance, which may be singular. */
    private static double[][] errors(double[][] covariance) {
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(covariance);
        double[][] errors = new double[covariance.length][covariance.length];
        for (int k = 0; k < errors.length; k++) {
            DenseAlgebra.addMultiple(errors[k], Math.sqrt(Math.max(0, eigen.values()[k])), eigen.vectors()[k]);
        }
        return errors;
    }
}
