package org.plumbline.tests;

import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import cern.colt.matrix.linalg.Algebra;
import java.util.Arrays;
import java.util.Random;

/** The model solved by the book, with dense matrices and nothing of the product's solver. It needs a regular datum. */
public final class DenseReference {
    private static final Algebra ALGEBRA = new Algebra(0);

    public final DoubleMatrix2D parameters;
    public final DoubleMatrix2D covariance;
    public final DoubleMatrix2D errors;
    public final DoubleMatrix2D test;
    public final double sumOfSquares;

    /** Inverts the whole bordered matrix [B Q B', A, 0; A', 0, C'; 0, C, 0]. */
    public DenseReference(
            DoubleMatrix2D design,
            DoubleMatrix2D conditions,
            DoubleMatrix2D observed,
            double[] misclosures,
            DoubleMatrix2D constraints,
            double[] values) {
        int k = design.rows();
        int u = design.columns();
        int c = constraints.rows();
        DoubleMatrix2D system = new DenseDoubleMatrix2D(k + u + c, k + u + c);
        system.viewPart(0, 0, k, k).assign(times(conditions, observed, conditions.viewDice()));
        system.viewPart(0, k, k, u).assign(design);
        system.viewPart(k, 0, u, k).assign(design.viewDice());
        system.viewPart(k + u, k, c, u).assign(constraints);
        system.viewPart(k, k + u, u, c).assign(constraints.viewDice());
        DoubleMatrix2D inverse = ALGEBRA.inverse(system);
        DoubleMatrix2D right = new DenseDoubleMatrix2D(k + u + c, 1);
        right.viewColumn(0).viewPart(0, k).assign(misclosures);
        right.viewColumn(0).viewPart(k + u, c).assign(values);
        DoubleMatrix2D unknowns = times(inverse, right);
        DoubleMatrix2D weighted = times(conditions.viewDice(), unknowns.viewPart(0, 0, k, 1));
        parameters = unknowns.viewPart(k, 0, u, 1);
        covariance = inverse.viewPart(k, k, u, u).copy().assign(value -> -value);
        errors = times(observed, weighted);
        test = times(conditions.viewDice(), inverse.viewPart(0, 0, k, k), conditions);
        sumOfSquares = times(weighted.viewDice(), errors).get(0, 0);
    }

    public static DoubleMatrix2D times(DoubleMatrix2D... factors) {
        return Arrays.stream(factors).reduce(ALGEBRA::mult).orElseThrow();
    }

    public static DoubleMatrix2D inverse(DoubleMatrix2D matrix) {
        return ALGEBRA.inverse(matrix);
    }

    public static DoubleMatrix2D random(int rows, int columns, double density, Random random) {
        return new DenseDoubleMatrix2D(rows, columns)
                .assign(zero -> random.nextDouble() < density ? random.nextGaussian() : 0);
    }

    /** A covariance matrix in blocks of the given size, each correlated along a chain. */
    public static DoubleMatrix2D chained(int size, int block, Random random) {
        DoubleMatrix2D root = new DenseDoubleMatrix2D(size, size);
        for (int i = 0; i < size; i++) {
            root.set(i, i, random.nextDouble(0.8, 2));
            if (i % block > 0) {
                root.set(i, i - 1, random.nextDouble(-0.8, 0.8));
            }
        }
        return times(root, root.viewDice());
    }
}
