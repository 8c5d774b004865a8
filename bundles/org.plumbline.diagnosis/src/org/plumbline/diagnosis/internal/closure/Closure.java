package org.plumbline.diagnosis.internal.closure;

import java.util.List;

/**
 * A loop, or a line between two fixed points. Figures are in metres and radians, and NaN where they are undefined.
 *
 * @param kind "levelling", "vectors" or "traverse"
 * @param points in their order; a loop's first is not repeated
 * @param observation the index of its first observation in the input
 * @param linear the misclosure in position or height
 * @param angular that of a traverse's angles
 */
record Closure(
        String kind,
        List<String> points,
        boolean isLoop,
        int observation,
        double length,
        Misclosure linear,
        Misclosure angular) {
    /** The chance of the less likely of its misclosures. */
    double pValue() {
        return Double.isNaN(angular.pValue()) ? linear.pValue() : Math.min(linear.pValue(), angular.pValue());
    }
}
