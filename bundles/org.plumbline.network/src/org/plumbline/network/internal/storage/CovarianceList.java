package org.plumbline.network.internal.storage;

import java.util.BitSet;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.IntList;

/** Covariances between observations, gathered before their number is known. */
public final class CovarianceList {
    private final IntList pairs = new IntList();
    private final DoubleColumn values = new DoubleColumn(0);

    public void add(int first, int second, double value) {
        values.set(pairs.size() / 2, value);
        pairs.add(first);
        pairs.add(second);
    }

    /** Follows observations whose signs are reversed. */
    public void reverse(BitSet observations) {
        for (int i = 0; i < pairs.size(); i += 2) {
            if (observations.get(pairs.get(i)) != observations.get(pairs.get(i + 1))) {
                values.set(i / 2, -values.get(i / 2));
            }
        }
    }

    public SparseMatrix toMatrix(int size) {
        SparseMatrix.Builder matrix = SparseMatrix.builder(size, size).expecting(pairs.size());
        for (int i = 0; i < pairs.size(); i += 2) {
            matrix.add(pairs.get(i), pairs.get(i + 1), values.get(i / 2))
                    .add(pairs.get(i + 1), pairs.get(i), values.get(i / 2));
        }
        return matrix.build();
    }
}
