package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;

/** A position of its own at each of some times, so that no course is assumed (D1). At any other time it has that of the anchor. */
public final class PlacePerEpoch implements Trajectory {
    private final int[] positions;
    private final double anchor;
    private final double[] furtherTimes;

    /** The parameters of the further positions, time by time. */
    private final int[] further;

    /** The place of the time that was asked for last. Threads may race on it, since it is checked before each use. */
    private int recent;

    /** Adds a block for the times, ascending, that are not the anchor. */
    public PlacePerEpoch(String id, int[] positions, double[] times, double anchor, Parameters.Builder blocks) {
        this.positions = positions;
        this.anchor = anchor;
        furtherTimes = Arrays.stream(times).filter(time -> time != anchor).toArray();
        further = furtherTimes.length == 0
                ? new int[0]
                : blocks.add(
                                id,
                                "place at other epochs",
                                Quantity.COORDINATE,
                                Collections.nCopies(furtherTimes.length * positions.length, ""),
                                ParameterBlock.State.FREE,
                                false)
                        .indices();
    }

    @Override
    public int[] positions() {
        return positions;
    }

    @Override
    public double anchor() {
        return anchor;
    }

    @Override
    public double[] furtherTimes() {
        return furtherTimes;
    }

    @Override
    public int position(int coordinate, double time) {
        int index = recent;
        if (further.length == 0 || furtherTimes[index] != time) {
            index = Arrays.binarySearch(furtherTimes, time);
            if (index < 0) {
                return positions[coordinate];
            }
            recent = index;
        }
        return further[index * positions.length + coordinate];
    }

    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        return parameters.applyAsDouble(position(coordinate, time));
    }
}
