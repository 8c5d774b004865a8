package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;
import org.plumbline.linalg.Partition;

/**
 * The equations, sorted by when they were measured.
 *
 * @param times the distinct times, ascending
 * @param equations those of each time
 */
public record Epochs(double[] times, Partition equations) {
    public static Epochs of(double[] timesOfEquations) {
        double[] times = Arrays.stream(timesOfEquations).sorted().distinct().toArray();
        return new Epochs(
                times,
                Partition.byLabel(
                        Arrays.stream(timesOfEquations)
                                .mapToInt(time -> Arrays.binarySearch(times, time))
                                .toArray(),
                        times.length));
    }
}
