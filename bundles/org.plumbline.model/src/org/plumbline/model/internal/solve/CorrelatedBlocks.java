package org.plumbline.model.internal.solve;

import java.util.BitSet;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.linalg.internal.Groups;

/**
 * The equations, sorted into blocks that are correlated among themselves. A small block's covariance is inverted and it
 * enters the normal equations. A large one would have a dense inverse, so its correlates stay unknowns of the system.
 */
final class CorrelatedBlocks {

    /** A block's inverse is dense. Beyond this size it fills the normal equations more than a border does. */
    static final int LARGEST_INVERTED = 24;

    final SparseMatrix covariancePattern;
    final Groups groups;
    /** Each equation's place among the unknown correlates, or -1 in a small block. */
    final int[] multiplier;

    final int multiplierCount;
    /** Full inside small blocks, and like the covariance in large ones. */
    final SparseMatrix pattern;

    CorrelatedBlocks(SparseMatrix covariance) {
        covariancePattern = covariance;
        int size = covariance.rowCount();
        DisjointSets sets = new DisjointSets(size);
        covariance.forEach((row, column, value) -> sets.join(row, column));
        groups = sets.groups();
        multiplier = new int[size];
        int count = 0;
        boolean alreadyFull = true;
        for (int block = 0; block < groups.count(); block++) {
            for (int place = 0; place < groups.size(block); place++) {
                int row = groups.member(block, place);
                multiplier[row] = isSmall(block) ? -1 : count++;
                alreadyFull &= !isSmall(block) || covariance.end(row) - covariance.start(row) == groups.size(block);
            }
        }
        multiplierCount = count;
        pattern = alreadyFull ? covariance : filled(covariance);
    }

    boolean isSmall(int block) {
        return groups.size(block) <= LARGEST_INVERTED;
    }

    private SparseMatrix filled(SparseMatrix covariance) {
        SparseMatrix.Builder builder = SparseMatrix.builder(multiplier.length, multiplier.length);
        covariance.forEach((row, column, value) -> {
            if (multiplier[row] >= 0) {
                builder.add(row, column, 0);
            }
        });
        for (int block = 0; block < groups.count(); block++) {
            int[] members = isSmall(block) ? groups.of(block) : new int[0];
            for (int row : members) {
                for (int column : members) {
                    builder.add(row, column, 0);
                }
            }
        }
        return builder.build();
    }

    /** The inverse of the small blocks, and the logarithm of their determinant. */
    record Inverse(SparseMatrix weights, double logDeterminant) {}

    /** Inverts the small blocks, as if the struck equations were absent. */
    Inverse invert(SparseMatrix covariance, BitSet struck) {
        double[] values = new double[pattern.entryCount()];
        double[][] dense = new double[LARGEST_INVERTED + 1][LARGEST_INVERTED];
        double logDeterminant = 0;
        for (int block = 0; block < groups.count(); block++) {
            if (!isSmall(block)) {
                continue;
            }
            int size = groups.size(block);
            if (size == 1) {
                int row = groups.member(block, 0);
                double variance = struck.get(row) ? 1 : covariance.get(row, row);
                values[pattern.start(row)] = struck.get(row) ? 0 : 1 / variance;
                logDeterminant += struck.get(row) ? 0 : Math.log(variance);
                continue;
            }
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    int row = groups.member(block, i);
                    int column = groups.member(block, j);
                    dense[i][j] = struck.get(row) || struck.get(column) ? i == j ? 1 : 0 : covariance.get(row, column);
                }
            }
            logDeterminant += Dense.invertDefinite(dense, size);
            for (int i = 0; i < size; i++) {
                int row = groups.member(block, i);
                if (!struck.get(row)) {
                    System.arraycopy(dense[i], 0, values, pattern.start(row), size);
                }
            }
        }
        if (!Double.isFinite(logDeterminant)) {
            throw Weights.notDefinite();
        }
        return new Inverse(pattern.withValues(values), logDeterminant);
    }
}
