package org.plumbline.kinematic.internal.trajectory;

import java.util.function.IntToDoubleFunction;

/**
 * A constant velocity (K1).
 *
 * @param rates the parameter of each coordinate's rate
 * @param anchor the time at which the position holds
 */
public record StraightLine(int[] positions, int[] rates, double anchor) implements Trajectory {
    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        return parameters.applyAsDouble(positions[coordinate])
                + (time - anchor) * parameters.applyAsDouble(rates[coordinate]);
    }

    @Override
    public void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {
        derivatives.add(rates[coordinate], time - anchor);
    }

    @Override
    public double[] breaks() {
        return new double[0];
    }

    @Override
    public void deriveVelocity(int coordinate, double since, Derivatives derivatives) {
        derivatives.add(rates[coordinate], 1);
    }

    @Override
    public void drift(int coordinate, double since, Derivatives values) {
        if (since == Double.NEGATIVE_INFINITY) {
            values.add(rates[coordinate], 1);
        }
    }
}
