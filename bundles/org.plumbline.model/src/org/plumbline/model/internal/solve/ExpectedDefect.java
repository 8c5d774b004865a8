package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;

/**
 * The part of the rank defect that is known before factoring, from the model's datum motions. In a large network the
 * pivot of a rotation can be far from zero by rounding alone, so this is safer than waiting for it.
 *
 * @param motions the combinations that change no equation and no held parameter
 * @param anchors as many parameters, chosen by complete pivoting, which stop those motions when held
 */
record ExpectedDefect(double[][] motions, int[] anchors) {

    /** A motion that changes the equations by less than this share of its size changes them only by rounding. */
    private static final double UNSEEN = 1e-12;

    /** What is left of a motion below this share, about the root of the rounding, is no motion of its own. */
    private static final double CANCELLED = 1e-8;

    static ExpectedDefect of(SparseMatrix design, List<double[]> candidates, BitSet held) {
        List<double[]> seen = new ArrayList<>();
        List<double[]> seenImages = new ArrayList<>();
        List<double[]> unseen = new ArrayList<>();
        int[] heldIndices = held.stream().toArray();
        double[] rowSize = new double[candidates.isEmpty() ? 0 : design.rowCount()];
        if (!candidates.isEmpty()) {
            design.forEach((row, column, value) -> rowSize[row] += Math.abs(value));
        }
        for (double[] candidate : candidates) {
            double size = largest(candidate);
            double[] motion = candidate.clone();
            double[] image = new double[rowSize.length + heldIndices.length];
            for (int row = 0; row < rowSize.length; row++) {
                image[row] = rowSize[row] == 0 ? 0 : design.rowTimes(row, motion) / rowSize[row];
            }
            for (int i = 0; i < heldIndices.length; i++) {
                image[rowSize.length + i] = motion[heldIndices[i]];
            }
            for (int step = 0; step < 2 * seen.size(); step++) {
                double[] known = seenImages.get(step % seen.size());
                double share = Kernels.dot(known, image) / Kernels.dot(known, known);
                Kernels.subtractOne(image, known, share, 0, image.length);
                Kernels.subtractOne(motion, seen.get(step % seen.size()), share, 0, motion.length);
            }
            if (largest(image) > UNSEEN * size) {
                seen.add(motion);
                seenImages.add(image);
            } else if (largest(motion) > CANCELLED * size) {
                for (int parameter : heldIndices) {
                    motion[parameter] = 0;
                }
                unseen.add(motion);
            }
        }
        double[][] motions = Dense.orthonormal(unseen.toArray(double[][]::new), CANCELLED);
        return new ExpectedDefect(motions, anchors(motions));
    }

    private static int[] anchors(double[][] motions) {
        double[][] rest = Arrays.stream(motions).map(double[]::clone).toArray(double[][]::new);
        int[] anchors = new int[rest.length];
        for (int k = 0; k < rest.length; k++) {
            for (int i = 0; i < rest[k].length; i++) {
                if (Math.abs(rest[k][i]) > Math.abs(rest[k][anchors[k]])) {
                    anchors[k] = i;
                }
            }
            for (int later = k + 1; later < rest.length; later++) {
                Kernels.subtractOne(
                        rest[later], rest[k], rest[later][anchors[k]] / rest[k][anchors[k]], 0, rest[k].length);
            }
        }
        return anchors;
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }
}
