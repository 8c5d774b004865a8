package org.plumbline.kinematic.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.trajectory.BrokenLine;
import org.plumbline.kinematic.internal.trajectory.StraightLine;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.model.parameter.ParameterBlock;

/**
 * Coordinates of one point that stand or move together. A point is split where only some are fixed, or are seen more often.
 *
 * @param axes 0, 1 or 2 for each coordinate
 * @param positions the parameter of each coordinate; none where the user's own parameter is the rate
 * @param rates the parameters of all its rates; none if seen once
 * @param blocks the same by segment; none where the user's own parameter is the rate
 * @param anchor the time at which its position holds
 */
record Mover(
        String id,
        int[] axes,
        int[] positions,
        int[] rates,
        List<ParameterBlock> blocks,
        double[] breaks,
        double anchor,
        boolean fixed) {
    static Mover of(
            String id,
            int[] axes,
            int[] positions,
            List<ParameterBlock> blocks,
            double[] breaks,
            double anchor,
            boolean fixed) {
        int[] rates = IntStream.range(0, axes.length)
                .flatMap(coordinate -> blocks.stream().mapToInt(block -> block.index(coordinate)))
                .toArray();
        return new Mover(id, axes, positions, rates, blocks, breaks, anchor, fixed);
    }

    /** A parameter of a matrix model that the user has named as a rate. */
    static Mover ofRate(String name, int parameter) {
        return new Mover(
                name, new int[] {0}, new int[0], new int[] {parameter}, List.of(), new double[0], Double.NaN, false);
    }

    int segments() {
        return breaks.length + 1;
    }

    /** The parameter of each coordinate's rate in a segment. */
    int[] ratesIn(int segment) {
        return blocks.isEmpty() ? rates : blocks.get(segment).indices();
    }

    /** How it moves. It must have positions and rates. */
    Trajectory trajectory() {
        return breaks.length == 0
                ? new StraightLine(positions, blocks.get(0), anchor)
                : new BrokenLine(positions, blocks, anchor, breaks);
    }
}
