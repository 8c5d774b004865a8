package org.plumbline.network.internal;

import java.util.function.IntToDoubleFunction;

/** Parallel plumb lines along z. The motions are three shifts, a turn about z, the scale, and two tilts. */
public final class LocalFrame implements Frame {
    @Override
    public double offset(IntToDoubleFunction slots, int station, int target, int axis) {
        return slots.applyAsDouble(3 * target + axis) - slots.applyAsDouble(3 * station + axis);
    }

    @Override
    public double motion(int motion, int axis, double[] fromCentre) {
        return switch (motion) {
            case 0, 1, 2 -> axis == motion ? 1 : 0;
            case 3 -> rotation(0, 1, axis, fromCentre);
            case 4 -> fromCentre[axis];
            default -> rotation(motion - 5, 2, axis, fromCentre);
        };
    }

    @Override
    public double turn(int motion) {
        return motion == 3 ? 1 : 0;
    }

    private static double rotation(int from, int toward, int axis, double[] fromCentre) {
        return axis == from ? -fromCentre[toward] : axis == toward ? fromCentre[from] : 0;
    }
}
