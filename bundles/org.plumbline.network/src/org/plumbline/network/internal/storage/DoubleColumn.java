package org.plumbline.network.internal.storage;

import java.util.Arrays;

/** A growing column of numbers that takes no room for a tail of default values. */
public final class DoubleColumn {
    private final double absent;
    private double[] values = {};

    public DoubleColumn(double absent) {
        this.absent = absent;
    }

    public double get(int index) {
        return index < values.length ? values[index] : absent;
    }

    public void set(int index, double value) {
        if (index >= values.length) {
            if (Double.compare(value, absent) == 0) {
                return;
            }
            int old = values.length;
            values = Arrays.copyOf(values, index + index / 2 + 16);
            Arrays.fill(values, old, values.length, absent);
        }
        values[index] = value;
    }
}
