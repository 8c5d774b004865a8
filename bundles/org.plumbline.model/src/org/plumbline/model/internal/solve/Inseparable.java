package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * Finds observations that no test can tell apart, such as levelling lines in series. Their columns of the test matrix are
 * proportional, so their responses to any errors are too; a few random sets of errors show this for all at once.
 */
public final class Inseparable {

    /** Random errors to which two observations must respond alike. One could agree by chance, and so many cannot. */
    private static final int PROBES = 4;

    /** Scaled responses that differ by less are equal but for rounding. */
    private static final double ALIKE = 1e-6;

    /** A response of at most 1 is sorted as a whole number of these, which fits into half a long. */
    private static final double KEY_STEPS = 1 << 30;

    private Inseparable() {}

    /** For each observation the lowest index in its group, or -1 if it has no twin. */
    public static int[] leaders(Solution solution) {
        Model model = solution.model();
        int count = model.observationCount();
        double[][] responses = IntStream.range(0, PROBES)
                .parallel()
                .mapToObj(probe -> {
                    SplittableRandom random = new SplittableRandom(probe);
                    return solution.testMatrixTimes(IntStream.range(0, count)
                            .mapToDouble(i -> random.nextDouble(-1, 1)
                                    * Math.sqrt(model.covariance().get(i, i)))
                            .toArray());
                })
                .toArray(double[][]::new);
        long[] keys = IntStream.range(0, count)
                .parallel()
                .filter(i -> !model.isRemoved(i) && solution.isControlled(i))
                .mapToLong(i -> {
                    double squares = 0;
                    for (double[] response : responses) {
                        squares += response[i] * response[i];
                    }
                    double scale = Math.copySign(1 / Math.sqrt(squares), responses[0][i]);
                    for (double[] response : responses) {
                        response[i] *= scale;
                    }
                    return (long) (responses[0][i] * KEY_STEPS) << 32 | i;
                })
                .toArray();
        Arrays.parallelSort(keys);
        DisjointSets twins = new DisjointSets(count);
        BitSet paired = new BitSet();
        for (int at = 1; at < keys.length; at++) {
            for (int before = at - 1;
                    before >= 0 && (keys[at] >> 32) - (keys[before] >> 32) <= ALIKE * KEY_STEPS;
                    before--) {
                if (alike(responses, (int) keys[at], (int) keys[before])) {
                    twins.join((int) keys[at], (int) keys[before]);
                    paired.set((int) keys[at]);
                    paired.set((int) keys[before]);
                    break;
                }
            }
        }
        return IntStream.range(0, count)
                .map(i -> paired.get(i) ? twins.find(i) : -1)
                .toArray();
    }

    private static boolean alike(double[][] responses, int first, int second) {
        for (double[] response : responses) {
            if (!(Math.abs(response[first] - response[second]) <= ALIKE)) {
                return false;
            }
        }
        return true;
    }
}
