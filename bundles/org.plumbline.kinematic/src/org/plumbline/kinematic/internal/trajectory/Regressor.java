package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;

/** A measured cause of movement, such as a water level, in the user's own unit. It runs straight from one value to the next. */
public final class Regressor implements Term {
    private final String name;
    private final double[] times;
    private final double[] values;

    /** The times ascend, and there are at least two. */
    public Regressor(String name, double[] times, double[] values) {
        this.name = name;
        this.times = times;
        this.values = values;
    }

    @Override
    public String name() {
        return name;
    }

    public double[] times() {
        return times;
    }

    /** Beyond its first and its last time it keeps those values. Only a reference time may lie there, never an epoch. */
    @Override
    public double at(double time) {
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0 || next == 0 || next == times.length) {
            return values[Math.min(next, times.length - 1)];
        }
        return values[next - 1]
                + (values[next] - values[next - 1]) * (time - times[next - 1]) / (times[next] - times[next - 1]);
    }
}
