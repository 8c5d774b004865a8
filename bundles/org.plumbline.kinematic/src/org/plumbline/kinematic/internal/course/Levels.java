package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Distributions;

/**
 * The levels of the tests. The chance of any false alarm is shared among all points.
 *
 * @param power the chance with which a movement of the detectable size is found
 */
public record Levels(double significance, double power, int points, Map<List<Number>, Double> shifts) {
    public Levels(double significance, double power, int points) {
        this(significance, power, Math.max(1, points), new ConcurrentHashMap<>());
    }

    public double perPoint() {
        return significance / points;
    }

    /**
     * The least size that a test at a share of a point's level finds, in the worst direction. An estimated scatter raises the test's
     * limit, and this size with it.
     *
     * @param variance that of the size, in that direction
     */
    public double detectable(double share, int axes, double degrees, double variance) {
        double level = share * perPoint();
        double known = shifts.computeIfAbsent(
                List.of(level, axes),
                key -> Distributions.nonCentrality(level, power, axes) / Distributions.chiSquareLimit(level, axes));
        double shift =
                known * shifts.computeIfAbsent(List.of(level, axes, degrees), key -> Noise.limit(level, axes, degrees));
        return Math.sqrt(shift * variance);
    }

    /** The same where each axis is tested alone. A movement may then stay just below the limit on all of them. */
    public double detectableByAxis(double share, double degrees, double[][] covariance) {
        return detectable(
                share / covariance.length,
                1,
                degrees,
                IntStream.range(0, covariance.length)
                        .mapToDouble(axis -> covariance[axis][axis])
                        .sum());
    }

    /** The same for a step; NaN if it is not seen in some direction. */
    public double detectable(Fit.StepTest step, double share, double degrees) {
        int axes = step.size().length;
        if (step.directions() > 0) {
            return step.directions() < axes
                    ? Double.NaN
                    : detectableByAxis(
                            share, degrees, GeneralInverse.of(step.weight(), 0).matrix());
        }
        return step.drop().degrees() < axes
                ? Double.NaN
                : detectable(
                        share,
                        axes,
                        degrees,
                        1 / DenseAlgebra.eigen(step.weight()).values()[0]);
    }
}
