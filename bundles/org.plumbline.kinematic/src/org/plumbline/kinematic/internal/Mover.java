package org.plumbline.kinematic.internal;

import java.util.function.IntToDoubleFunction;

/**
 * Coordinates of one point that stand or move together. A point is split where only some are fixed, or are seen more often.
 *
 * @param axes 0, 1 or 2 for each coordinate
 * @param positions the parameter of each coordinate; none where the user's own parameter is the rate
 * @param rates the parameters of its rates, coordinate by coordinate and then segment by segment; none if seen once
 * @param anchor the time at which its position holds
 */
record Mover(String id, int[] axes, int[] positions, int[] rates, double[] breaks, double anchor, boolean fixed) {
    int segments() {
        return breaks.length + 1;
    }

    /** The place among {@link #rates} of a coordinate's rate in a segment. */
    int place(int coordinate, int segment) {
        return coordinate * segments() + segment;
    }

    /** A coordinate at a time. */
    double at(int coordinate, double time, IntToDoubleFunction parameters) {
        double value = parameters.applyAsDouble(positions[coordinate]);
        for (int segment = 0; rates.length > 0 && segment < segments(); segment++) {
            value += Segments.span(time, anchor, breaks, segment)
                    * parameters.applyAsDouble(rates[place(coordinate, segment)]);
        }
        return value;
    }
}
