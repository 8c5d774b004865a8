package org.plumbline.kinematic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.kinematic.internal.trajectory.BrokenLine;
import org.plumbline.kinematic.internal.trajectory.StraightLine;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;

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

    /** Adds a block in the order that {@link #place} counts on. It is not listed, as rates have tables of their own. */
    static int[] addRates(Parameters.Builder blocks, String id, int[] axes, int segments) {
        List<String> parts = new ArrayList<>();
        for (int axis : axes) {
            for (int segment = 1; segment <= segments; segment++) {
                parts.add(
                        segments == 1
                                ? "xyz".substring(axis, axis + 1)
                                : "xyz".substring(axis, axis + 1) + " in segment " + segment);
            }
        }
        return blocks.add(id, "rate", Quantity.VELOCITY, parts, ParameterBlock.State.DATUM, false)
                .indices();
    }

    /** How it moves. It must have positions and rates. */
    Trajectory trajectory() {
        if (breaks.length == 0) {
            return new StraightLine(positions, rates, anchor);
        }
        int[][] byCoordinate = new int[positions.length][];
        Arrays.setAll(byCoordinate, k -> Arrays.copyOfRange(rates, place(k, 0), place(k + 1, 0)));
        return new BrokenLine(positions, byCoordinate, anchor, breaks);
    }
}
