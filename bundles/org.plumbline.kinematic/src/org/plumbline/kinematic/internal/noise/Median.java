package org.plumbline.kinematic.internal.noise;

import java.util.Arrays;

/** Medians, of a whole series and of a window that runs along it. */
public final class Median {
    /** The standard deviation of a normal variable over the median of its size. */
    private static final double DEVIATION_OVER_MEDIAN = 1.4826;

    private Median() {}

    /** NaN of no values. */
    public static double of(double[] values) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double[] parted = values.clone();
        int middle = parted.length / 2;
        select(parted, middle);
        double lower = parted.length % 2 == 1 ? parted[middle] : parted[0];
        for (int i = 1; i < middle; i++) {
            lower = Math.max(lower, parted[i]);
        }
        return (lower + parted[middle]) / 2;
    }

    /** Puts the value of a rank in its place, with none larger before it. A long series needs many medians, and sorting costs five times as much. */
    private static void select(double[] values, int rank) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            double pivot = values[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                if (values[left] < pivot) {
                    left++;
                } else if (pivot < values[right]) {
                    right--;
                } else {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
    }

    /** The standard deviation about zero, whatever a few wild values are. */
    public static double deviation(double[] values) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, i -> Math.abs(values[i]));
        return DEVIATION_OVER_MEDIAN * of(sizes);
    }

    /** For each value, that of an odd number around it. At the ends the window stays whole, and is no longer centred. */
    static double[] running(double[] values, int width) {
        double[] window = Arrays.copyOf(values, width);
        Arrays.sort(window);
        double[] medians = new double[values.length];
        Arrays.fill(medians, window[width / 2]);
        for (int next = width; next < values.length; next++) {
            int at = Arrays.binarySearch(window, values[next - width]);
            for (; at > 0 && Double.compare(window[at - 1], values[next]) > 0; at--) {
                window[at] = window[at - 1];
            }
            for (; at + 1 < width && Double.compare(window[at + 1], values[next]) < 0; at++) {
                window[at] = window[at + 1];
            }
            window[at] = values[next];
            Arrays.fill(medians, next - width / 2, next + 1, window[width / 2]);
        }
        return medians;
    }
}
