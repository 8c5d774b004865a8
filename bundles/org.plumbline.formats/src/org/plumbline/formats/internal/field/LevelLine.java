package org.plumbline.formats.internal.field;

import java.util.List;

/**
 * A line of levels, in which each station begins where the one before it ended.
 *
 * @param start the name of its first point; empty if it has none
 * @param startHeight what the instrument was told, or NaN. It is no control
 */
public record LevelLine(String start, double startHeight, int line, List<Step> steps) {
    /** In metres. The repeats at one station agree to tenths of a millimetre, unless a staff has sunk or was misread. */
    public static final double READINGS_APART = 0.003;

    /**
     * The way from the last turning point to a staff.
     *
     * @param to empty if the point has no name
     * @param rise back less fore
     * @param secondRise the same from the second readings, or NaN
     * @param length the sum of both sights, or NaN
     * @param intermediate whether the line stays at the back point
     */
    public record Step(String to, double rise, double secondRise, double length, boolean intermediate, int line) {
        public double meanRise() {
            return Double.isNaN(secondRise) ? rise : (rise + secondRise) / 2;
        }
    }
}
