package org.plumbline.model.internal.solve;

import org.plumbline.linalg.SparseMatrix;

/** Checks of a caller's arguments. */
final class ModelChecks {
    private ModelChecks() {}

    static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static void finite(double[] values, String name) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(name + " holds a value that is not finite");
            }
        }
    }

    static void finite(SparseMatrix matrix, String name) {
        for (int entry = 0; entry < matrix.entryCount(); entry++) {
            if (!Double.isFinite(matrix.value(entry))) {
                throw new IllegalArgumentException(name + " holds a value that is not finite");
            }
        }
    }
}
