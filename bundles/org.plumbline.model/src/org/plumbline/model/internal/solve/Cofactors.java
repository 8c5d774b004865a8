package org.plumbline.model.internal.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Parallel;

/** What one selected inverse gives: Qx on the system's pattern, and A Qx A' and M on the pattern of the blocks. */
final class Cofactors {

    /** The relative error of a sum of some dozens of products, in doubles. */
    private static final double ROUNDING = 1e-14;

    final double[] selected;
    /** A Qx A', in small blocks only. */
    final SparseMatrix adjusted;

    final SparseMatrix test;
    /** For each equation, the rounding error to expect in its entry of A Qx A'. */
    final double[] rounding;

    private final NormalSystem system;
    private final ConstrainedFactor factor;

    Cofactors(NormalSystem system, ConstrainedFactor factor) {
        this.system = system;
        this.factor = factor;
        CorrelatedBlocks blocks = system.structure.blocks;
        SparseMatrix pattern = blocks.pattern;
        selected = factor.factor.selectedInverse();
        rounding = new double[pattern.rowCount()];
        double[] adjustedValues = new double[pattern.entryCount()];
        double[] testValues = new double[pattern.entryCount()];
        adjusted = pattern.withValues(adjustedValues);
        test = pattern.withValues(testValues);
        double[][] left = Arrays.stream(factor.left).map(system.design::times).toArray(double[][]::new);
        double[][] right = Arrays.stream(factor.right).map(system.design::times).toArray(double[][]::new);
        Parallel.rows(blocks.groups.count(), (from, to) -> {
            for (int block = from; block < to; block++) {
                int[] rows = blocks.groups.of(block);
                if (blocks.isSmall(block)) {
                    propagate(rows, left, right, adjustedValues);
                    reduce(rows, testValues);
                } else {
                    copyBorder(rows, testValues);
                }
            }
        });
    }

    /** An entry of the constrained inverse, or NaN outside the pattern. */
    double entry(int first, int second) {
        int entry = system.structure.find(first, second);
        return entry < 0 ? Double.NaN : selected[entry] - factor.correction(first, second);
    }

    private void propagate(int[] rows, double[][] left, double[][] right, double[] values) {
        for (int row : rows) {
            rounding[row] = ROUNDING * system.structure.propagate(row, system.design, selected, values);
        }
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                int lower = adjusted.start(rows[i]) + j;
                int upper = adjusted.start(rows[j]) + i;
                double sum = values[lower] + values[upper];
                for (int k = 0; k < left.length; k++) {
                    sum -= left[k][rows[i]] * right[k][rows[j]];
                }
                values[lower] = sum;
                values[upper] = sum;
            }
        }
    }

    /** M = W - W (A Qx A') W within one block. */
    private void reduce(int[] rows, double[] values) {
        SparseMatrix weights = system.inverse.weights();
        for (int row : rows) {
            int start = weights.start(row);
            for (int j = 0; j < rows.length; j++) {
                values[start + j] = weights.value(start + j);
            }
            for (int middle : rows) {
                double product = 0;
                for (int j = 0; j < rows.length; j++) {
                    product += weights.value(start + j) * adjusted.value(adjusted.start(middle) + j);
                }
                for (int j = 0; j < rows.length; j++) {
                    values[start + j] -= product * weights.value(weights.start(middle) + j);
                }
            }
        }
    }

    private void copyBorder(int[] rows, double[] values) {
        for (int row : rows) {
            for (int entry = test.start(row); entry < test.end(row); entry++) {
                values[entry] = -entry(system.unknownOf(row), system.unknownOf(test.column(entry)));
            }
        }
    }

    /** B' M B on the pattern of Q. Every term lies on the structural pattern of B Q B'. */
    SparseMatrix onObservations(SparseMatrix covariance, @Nullable SparseMatrix conditions) {
        if (conditions == null && test.hasPatternOf(covariance)) {
            return test;
        }
        SparseMatrix uses = conditions == null
                ? SparseMatrix.diagonal(BlockMatrices.ones(test.rowCount()))
                : conditions.transpose();
        double[] values = new double[covariance.entryCount()];
        for (int first = 0; first < covariance.rowCount(); first++) {
            for (int entry = covariance.start(first); entry < covariance.end(first); entry++) {
                int second = covariance.column(entry);
                for (int p = uses.start(first); p < uses.end(first); p++) {
                    for (int q = uses.start(second); q < uses.end(second); q++) {
                        values[entry] += uses.value(p) * test.get(uses.column(p), uses.column(q)) * uses.value(q);
                    }
                }
            }
        }
        return covariance.withValues(values);
    }
}
