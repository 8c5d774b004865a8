package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.linalg.internal.Parallel;

/**
 * The part of the rank defect that is known before factoring, from the model's datum motions. In a large network the
 * pivot of a rotation can be far from zero by rounding alone, so this is safer than waiting for it.
 *
 * @param motions the combinations that change no equation and no held parameter
 * @param anchors as many parameters, chosen by complete pivoting, which stop those motions when held
 */
record ExpectedDefect(double[][] motions, int[] anchors) {

    static final ExpectedDefect NONE = new ExpectedDefect(new double[0][], new int[0]);

    /** A motion that changes the equations by less than this share of its size changes them only by rounding. */
    private static final double UNSEEN = 1e-12;

    /** What is left of a motion below this share, about the root of the rounding, is no motion of its own. */
    private static final double CANCELLED = 1e-8;

    /** Where other equations decide, each true motion rides behind its counterpart, so that both are combined alike. */
    static ExpectedDefect of(Equations equations, BitSet held) {
        Equations idealised = equations.idealised();
        if (idealised == null) {
            double[][] motions = unseen(equations.design(), equations.datumMotions(), held);
            return new ExpectedDefect(motions, anchors(motions));
        }
        int count = equations.design().columnCount();
        double[][] pairs = unseen(
                idealised.design(),
                IntStream.range(0, equations.datumMotions().size())
                        .mapToObj(k -> BlockMatrices.joined(
                                idealised.datumMotions().get(k),
                                equations.datumMotions().get(k)))
                        .toList(),
                held);
        double[][] exact = new double[pairs.length][];
        double[][] motions = new double[pairs.length][];
        for (int k = 0; k < pairs.length; k++) {
            exact[k] = Arrays.copyOf(pairs[k], count);
            motions[k] = Arrays.copyOfRange(pairs[k], count, 2 * count);
            for (int parameter : held.stream().toArray()) {
                motions[k][parameter] = 0;
            }
        }
        // The result depends a little on the anchors, so they come from the exact motions, whose ties never flip.
        return new ExpectedDefect(Dense.orthonormal(motions, 0), anchors(exact));
    }

    /** What is left of it with more parameters held. It needs no pass over the equations. */
    ExpectedDefect narrowed(BitSet held) {
        double[][] left = motions.length == 0
                ? motions
                : unseen(SparseMatrix.builder(0, motions[0].length).build(), List.of(motions), held);
        return new ExpectedDefect(left, anchors(left));
    }

    /** An orthonormal basis of the free combinations. Entries beyond the design's columns are only carried along. */
    static double[][] unseen(SparseMatrix design, List<double[]> candidates, BitSet held) {
        int count = design.columnCount();
        List<double[]> seen = new ArrayList<>();
        List<double[]> seenImages = new ArrayList<>();
        List<double[]> unseen = new ArrayList<>();
        int[] heldIndices = held.stream().toArray();
        double[] rowSize = new double[candidates.isEmpty() ? 0 : design.rowCount()];
        for (int row = 0; row < rowSize.length; row++) {
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                rowSize[row] += Math.abs(design.value(entry));
            }
        }
        for (double[] candidate : candidates) {
            double size = largest(candidate, count);
            double[] motion = candidate.clone();
            double[] image = new double[rowSize.length + heldIndices.length];
            Parallel.rows(rowSize.length, (from, to) -> {
                for (int row = from; row < to; row++) {
                    image[row] = rowSize[row] == 0 ? 0 : design.rowTimes(row, motion) / rowSize[row];
                }
            });
            for (int i = 0; i < heldIndices.length; i++) {
                image[rowSize.length + i] = motion[heldIndices[i]];
            }
            for (int step = 0; step < 2 * seen.size(); step++) {
                double[] known = seenImages.get(step % seen.size());
                double share = Kernels.dot(known, image) / Kernels.dot(known, known);
                Kernels.subtractOne(image, known, share, 0, image.length);
                Kernels.subtractOne(motion, seen.get(step % seen.size()), share, 0, motion.length);
            }
            if (largest(image, image.length) > UNSEEN * size) {
                seen.add(motion);
                seenImages.add(image);
            } else if (largest(motion, count) > CANCELLED * size) {
                for (int parameter : heldIndices) {
                    motion[parameter] = 0;
                }
                unseen.add(motion);
            }
        }
        return Dense.orthonormal(unseen.toArray(double[][]::new), CANCELLED, count);
    }

    static int[] anchors(double[][] motions) {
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

    private static double largest(double[] values, int count) {
        double largest = 0;
        for (int i = 0; i < count; i++) {
            if (Math.abs(values[i]) > largest) {
                largest = Math.abs(values[i]);
            }
        }
        return largest;
    }
}
