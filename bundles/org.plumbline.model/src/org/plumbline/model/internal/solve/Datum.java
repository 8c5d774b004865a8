package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.internal.Lazy;
import org.plumbline.model.internal.ModelMessages;

/** The S-transformation (M9) to the least norm over some parameters: {@code S = I - G F'}, with F the readers. */
final class Datum {

    /** The motions have unit length, so a squared overlap below this is rounding even if all are small. */
    private static final double NO_OVERLAP = 1e-20;

    /** An eigenvalue below this share of the largest is lost in rounding. */
    private static final double ZERO_EIGENVALUE = 1e-14;

    /** A part of a motion of unit length below this is rounding, so that parameter does not depend on the datum. */
    private static final double UNMOVED = 1e-10;

    private final double[][] motions;
    private final double[][] readers;
    /** Qx F from before the transformation, and the same less half of G F' Qx F. */
    private final Lazy<double[][][]> spread;

    Datum(double[][] motions, BitSet members, UnaryOperator<double[]> covarianceTimes) {
        this.motions = motions;
        double[][] selected = new double[motions.length][];
        for (int k = 0; k < motions.length; k++) {
            selected[k] = new double[motions[k].length];
            for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
                selected[k][i] = motions[k][i];
            }
        }
        double[][] overlap = Dense.products(selected, selected);
        double largest = IntStream.range(0, motions.length)
                .mapToDouble(k -> overlap[k][k])
                .max()
                .orElse(0);
        DenseAlgebra.PseudoInverse inverse =
                Dense.pseudoInverse(overlap, Math.max(NO_OVERLAP, ZERO_EIGENVALUE * largest));
        if (inverse.rank() < motions.length) {
            throw ModelMessages.DATUM_INSUFFICIENT.refusal(inverse.rank(), motions.length);
        }
        double[][] found = Arrays.stream(inverse.matrix())
                .map(shares -> Dense.combine(selected, shares, selected[0].length))
                .toArray(double[][]::new);
        readers = found;
        spread = new Lazy<>(() -> {
            double[][] columns = Arrays.stream(found).map(covarianceTimes).toArray(double[][]::new);
            double[][] inner = Dense.products(columns, found);
            double[][] halved = new double[columns.length][];
            for (int k = 0; k < halved.length; k++) {
                halved[k] = columns[k].clone();
                for (int l = 0; l < halved.length; l++) {
                    Kernels.subtractOne(halved[k], motions[l], inner[k][l] / 2, 0, motions[l].length);
                }
            }
            return new double[][][] {columns, halved};
        });
    }

    int defect() {
        return motions.length;
    }

    BitSet dependent() {
        return movedBy(motions);
    }

    static BitSet movedBy(double[][] motions) {
        BitSet moved = new BitSet();
        for (double[] motion : motions) {
            for (int i = 0; i < motion.length; i++) {
                if (Math.abs(motion[i]) > UNMOVED) {
                    moved.set(i);
                }
            }
        }
        return moved;
    }

    /** S times a change of the parameters. */
    double[] transform(double[] change) {
        return Dense.difference(change, Dense.combine(motions, Dense.times(readers, change), change.length));
    }

    /** S' times a function of the parameters. */
    double[] transformFunction(double[] function) {
        return Dense.difference(function, Dense.combine(readers, Dense.times(motions, function), function.length));
    }

    /** What the transformation adds to an entry of Qx. */
    double correction(int first, int second) {
        if (motions.length == 0) {
            return 0;
        }
        double[][] halved = spread.get()[1];
        double sum = 0;
        for (int k = 0; k < motions.length; k++) {
            sum -= motions[k][first] * halved[k][second] + halved[k][first] * motions[k][second];
        }
        return sum;
    }

    /** What the transformation adds to the inverse's entry of a parameter and a large block's correlate. */
    double borderCorrection(int parameter, int unknown) {
        double sum = 0;
        for (int k = 0; k < motions.length; k++) {
            sum -= motions[k][parameter] * spread.get()[0][k][unknown];
        }
        return sum;
    }
}
