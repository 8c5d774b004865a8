package org.plumbline.kinematic.internal.timeline;

import java.util.List;
import org.plumbline.kinematic.internal.trajectory.BrokenLine;
import org.plumbline.kinematic.internal.trajectory.StraightLine;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.model.parameter.ParameterBlock;

/**
 * Coordinates of one point that stand or move together. A point is split where only some are fixed or constrained, or are seen more often.
 *
 * @param axes 0, 1 or 2 for each coordinate
 * @param positions the parameter of each coordinate; none where the user's own parameter is the rate
 * @param rates the parameters of all its rates; none if seen once
 * @param blocks the same by segment; none where the user's own parameter is the rate
 * @param anchor the time at which its position holds
 * @param state whether its coordinates are fixed, constrained or just adjusted
 * @param seen the epochs at which it was measured, ascending
 */
public record Mover(
        String id,
        int[] axes,
        int[] positions,
        int[] rates,
        List<ParameterBlock> blocks,
        double[] breaks,
        double anchor,
        ParameterBlock.State state,
        int[] seen) {
    public boolean fixed() {
        return state == ParameterBlock.State.FIXED;
    }

    /** Whether it was measured at two epochs or more. */
    public boolean isRepeated() {
        return rates.length > 0;
    }

    /** Whether it has x or y. */
    public boolean hasPlan() {
        return axes[0] < 2;
    }

    public boolean hasHeight() {
        return axes[axes.length - 1] == 2;
    }

    /** A parameter of a matrix model that the user has named as a rate. */
    public static Mover ofRate(String name, int parameter) {
        return new Mover(
                name,
                new int[] {0},
                new int[0],
                new int[] {parameter},
                List.of(),
                new double[0],
                Double.NaN,
                ParameterBlock.State.FREE,
                new int[0]);
    }

    public int segments() {
        return breaks.length + 1;
    }

    /** The parameter of each coordinate's rate in a segment. */
    public int[] ratesIn(int segment) {
        return blocks.isEmpty() ? rates : blocks.get(segment).indices();
    }

    /** How it moves. It must have positions and rates. */
    public Trajectory trajectory() {
        return breaks.length == 0
                ? new StraightLine(positions, blocks.get(0), anchor)
                : new BrokenLine(positions, blocks, anchor, breaks);
    }
}
