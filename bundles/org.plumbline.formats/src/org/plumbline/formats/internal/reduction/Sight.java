package org.plumbline.formats.internal.reduction;

import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.network.Kind;

/**
 * One reduced observation from an occupation.
 *
 * @param share its variance from pointing, in variances of one reading
 * @param first the first of its shots, which has its line and its heights
 */
record Sight(Kind kind, Mark target, double value, double share, Shot first, Range range) {
    /**
     * The geometry of the line, with NaN for what was not measured.
     *
     * @param rise from mark to mark
     * @param distances how many distances to the target have the same centring
     */
    record Range(double horizontal, double rise, int distances) {
        static final Range UNMEASURED = new Range(Double.NaN, Double.NaN, 0);
    }
}
