package org.plumbline.kinematic;

import java.util.List;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.result.Ellipse;

/**
 * The typed result of a deformation analysis.
 *
 * @param referenceTime the decimal year at which the adjusted coordinates hold
 * @param global the test of whether anything moves (K5)
 * @param velocities one for each point that takes part
 */
public record Deformation(double referenceTime, HypothesisTest global, List<Velocity> velocities) {
    /**
     * A point's motion relative to the stable points, in metres per year; with breaks, that of its last segment. For a
     * stable point it is what it would be if that point alone were freed. Undefined figures are NaN.
     *
     * @param id the point
     * @param moving whether the motion is significant
     * @param components along x, y and z
     * @param deviations their standard deviations
     * @param ellipse the confidence ellipse in the plane
     * @param detectable the least speed that is found with the stated power, in the worst direction
     * @param pValue of the point's own test, before the correction for testing many
     */
    public record Velocity(
            String id,
            boolean moving,
            double[] components,
            double[] deviations,
            Ellipse ellipse,
            double detectable,
            double pValue) {}
}
