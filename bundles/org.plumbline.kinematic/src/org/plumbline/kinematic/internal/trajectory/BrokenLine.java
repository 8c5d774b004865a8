package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A velocity that changes at given times, while the place never jumps (K4).
 *
 * @param rates by coordinate, the parameter of each segment's rate
 * @param anchor the time at which the position holds
 */
public record BrokenLine(int[] positions, int[][] rates, double anchor, double[] breaks) implements Trajectory {
    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        double place = parameters.applyAsDouble(positions[coordinate]);
        for (int segment = 0; segment <= breaks.length; segment++) {
            place +=
                    Segments.span(time, anchor, breaks, segment) * parameters.applyAsDouble(rates[coordinate][segment]);
        }
        return place;
    }

    @Override
    public void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {
        for (int segment = 0; segment <= breaks.length; segment++) {
            derivatives.add(rates[coordinate][segment], Segments.span(time, anchor, breaks, segment));
        }
    }

    @Override
    public void deriveVelocity(int coordinate, double since, Derivatives derivatives) {
        derivatives.add(
                rates[coordinate][
                        (int) Arrays.stream(breaks)
                                .filter(time -> time <= since)
                                .count()],
                1);
    }

    @Override
    public void drift(int coordinate, double since, Derivatives values) {
        for (int segment = 0; segment <= breaks.length; segment++) {
            if (Segments.start(breaks, segment) >= since) {
                values.add(rates[coordinate][segment], 1);
            }
        }
    }
}
