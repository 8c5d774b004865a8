package org.plumbline.kinematic.internal.trajectory;

import java.util.function.IntToDoubleFunction;

/** One position at all times. */
public record Rest(int[] positions, double anchor) implements Trajectory {
    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        return parameters.applyAsDouble(positions[coordinate]);
    }
}
