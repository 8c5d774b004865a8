package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.plumbline.linalg.Partition;

/**
 * The equations, sorted by when they were measured.
 *
 * @param times the time of each epoch, ascending
 * @param equations those of each epoch
 * @param ofEquations the epoch of each equation
 */
public record Epochs(double[] times, Partition equations, int[] ofEquations) {
    /** Times that follow each other within a pause, in years, form one epoch, which lies midway between its first and its last. */
    public static Epochs of(double[] timesOfEquations, double pause) {
        double[] sorted = timesOfEquations.clone();
        Arrays.sort(sorted);
        DoubleStream.Builder starts = DoubleStream.builder();
        DoubleStream.Builder middles = DoubleStream.builder();
        for (int first = 0, last = 0; first < sorted.length; first = ++last) {
            while (last + 1 < sorted.length && !(sorted[last + 1] - sorted[last] > pause)) {
                last++;
            }
            starts.add(sorted[first]);
            middles.add(sorted[first] + (sorted[last] - sorted[first]) / 2);
        }
        double[] begun = starts.build().toArray();
        int[] labels = Arrays.stream(timesOfEquations)
                .mapToInt(time -> Arrays.binarySearch(begun, time))
                .map(found -> found >= 0 ? found : -found - 2)
                .toArray();
        return new Epochs(middles.build().toArray(), Partition.byLabel(labels, begun.length), labels);
    }

    public int count() {
        return times.length;
    }

    public double timeOf(int equation) {
        return times[ofEquations[equation]];
    }

    /** The same epochs with only some of the equations, which are numbered anew. */
    public Epochs only(int[] kept) {
        int[] labels =
                Arrays.stream(kept).map(equation -> ofEquations[equation]).toArray();
        return new Epochs(times, Partition.byLabel(labels, times.length), labels);
    }
}
