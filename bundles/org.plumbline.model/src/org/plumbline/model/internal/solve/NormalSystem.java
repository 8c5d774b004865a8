package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.model.internal.ModelMessages;

/** The values of the system for one linearisation and one set of weights. Its unknowns are x and, for large blocks, -k. */
final class NormalSystem {
    final NormalPattern structure;
    final SparseMatrix design;
    final SparseMatrix covariance;
    final CorrelatedBlocks.Inverse inverse;
    final BitSet struck;
    final double[] values;
    /** The size that each pivot would have if its unknown stood alone; negative for correlates. */
    final double[] reference;

    NormalSystem(NormalPattern structure, SparseMatrix design, SparseMatrix covariance, BitSet struck) {
        this.structure = structure;
        this.design = design;
        this.covariance = covariance;
        this.struck = struck;
        inverse = structure.blocks.invert(covariance, struck);
        values = new double[structure.system.entryCount()];
        reference = new double[size()];
        for (int row = 0; row < design.rowCount(); row++) {
            if (unknownOf(row) < 0) {
                structure.accumulate(row, design, inverse.weights(), values);
            } else {
                border(row);
            }
        }
        Arrays.setAll(reference, unknown -> reference[unknown] + values[structure.diagonal(unknown)]);
        if (!Arrays.stream(reference).allMatch(Double::isFinite)) {
            throw ModelMessages.NORMALS_OVERFLOW.refusal();
        }
    }

    int size() {
        return structure.system.rowCount();
    }

    int parameterCount() {
        return design.columnCount();
    }

    /** The unknown that stands for an equation's correlate, or -1 in a small block. */
    int unknownOf(int row) {
        return structure.blocks.multiplier[row] < 0 ? -1 : parameterCount() + structure.blocks.multiplier[row];
    }

    /** The right side for given misclosures. */
    double[] rightSide(double[] misclosures) {
        double[] right = Arrays.copyOf(design.transposeTimes(inverse.weights().times(misclosures)), size());
        for (int row = 0; size() > parameterCount() && row < misclosures.length; row++) {
            if (unknownOf(row) >= 0) {
                right[unknownOf(row)] = misclosures[row];
            }
        }
        return right;
    }

    /** What the parameters leave of the misclosures. */
    double[] remainder(double[] misclosures, double[] unknowns) {
        return Dense.difference(misclosures, design.times(unknowns));
    }

    /** The correlates that go with a remainder and the unknowns that left it. */
    double[] correlates(double[] remainder, double[] unknowns) {
        double[] correlates = inverse.weights().times(remainder);
        for (int row = 0; size() > parameterCount() && row < correlates.length; row++) {
            if (unknownOf(row) >= 0) {
                correlates[row] = -unknowns[unknownOf(row)];
            }
        }
        return correlates;
    }

    private void border(int row) {
        int unknown = unknownOf(row);
        if (!(covariance.get(row, row) > 0)) {
            throw Weights.notDefinite();
        }
        for (int entry = design.start(row); entry < design.end(row); entry++) {
            values[structure.find(unknown, design.column(entry))] = design.value(entry);
            reference[design.column(entry)] += design.value(entry) * design.value(entry) / covariance.get(row, row);
        }
        for (int entry = covariance.start(row);
                entry < covariance.end(row) && covariance.column(entry) <= row;
                entry++) {
            values[structure.find(unknown, unknownOf(covariance.column(entry)))] = -covariance.value(entry);
        }
    }
}
