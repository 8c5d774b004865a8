package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A place that lacks a reading is seen in other directions than the rest, and has no part in a fit under noise in time. So each is held
 * against that fit alone, with the wander on top of its own error.
 */
final class PartialPlaces {
    /** Chance must not reach this in any of them, even among a million. The margin also covers the error of the course's level. */
    private static final double PLAIN = 1e-7;

    private final Fit fit;
    private final Colour colour;
    private final BitSet partial;
    private final double[] level;

    /** The largest factor on the stated variances. */
    private final double white;

    private PartialPlaces(Fit fit, Colour colour, BitSet partial) {
        this.fit = fit;
        this.colour = colour;
        this.partial = partial;
        level = fit.level();
        white = colour.channels().stream()
                .mapToDouble(channel -> channel.estimate().model().white())
                .reduce(1, Math::max);
    }

    static boolean anyLeaves(Fit fit, Colour colour) {
        Series series = fit.series();
        int[] used = new int[series.size()];
        colour.spanning()
                .forEach(channel -> Arrays.stream(channel.projection().places()).forEach(e -> used[e]++));
        BitSet partial = new BitSet();
        IntStream.range(0, used.length)
                .filter(e -> used[e] < series.places().get(e).rank())
                .forEach(partial::set);
        return !partial.isEmpty() && partial.stream().anyMatch(new PartialPlaces(fit, colour, partial)::leaves);
    }

    /** A step that was found next to it was dated without it, so it may lie on either side. */
    private boolean leaves(int index) {
        List<Place> places = fit.series().places();
        double time = places.get(index).time();
        double before = places.get(Math.max(0, partial.previousClearBit(index))).time();
        double after = places.get(Math.min(places.size() - 1, partial.nextClearBit(index)))
                .time();
        List<Term> steps = Course.steps(fit.terms());
        Place wandering = places.get(index).scaled(white).blurred(errors(fit.wanderAt(time)));
        return fit.estimateAt(time).isComplete()
                && DoubleStream.of(time, before, after).allMatch(side -> {
                    Fit.Estimate moved = fit.sum(term -> steps.contains(term) ? term.at(time) - term.at(side) : 0);
                    double[] departure = DenseAlgebra.difference(fit.residual(index), level);
                    DenseAlgebra.addMultiple(departure, 1, moved.value());
                    Place blurred = wandering.blurred(errors(moved.covariance()));
                    return moved.isComplete()
                            && Noise.pValue(new Drop(blurred.form(departure), blurred.rank()), colour.redundancy())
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
