package org.plumbline.model.internal.solve;

import java.util.BitSet;
import org.plumbline.linalg.SparseMatrix;

/** Constraints on the parameters' values, held parameters and the datum. The last two refer to the start values. */
public record Restrictions(SparseMatrix constraints, double[] values, BitSet held, BitSet datum, double[] start) {
    public Restrictions {
        ModelChecks.that(
                Math.max(held.length(), datum.length()) <= start.length,
                "a held or datum parameter lies beyond the " + start.length + " columns of A");
    }

    public Restrictions withHeld(BitSet parameters) {
        return new Restrictions(constraints, values, parameters, datum, start);
    }

    public Restrictions withDatum(BitSet parameters) {
        return new Restrictions(constraints, values, held, parameters, start);
    }

    public Restrictions withStart(double[] others) {
        ModelChecks.that(others.length == start.length, "one start value per parameter is needed");
        return new Restrictions(constraints, values, held, datum, others);
    }

    public Restrictions and(SparseMatrix rows, double[] more) {
        ModelChecks.that(
                rows.rowCount() == more.length,
                "C has " + rows.rowCount() + " rows, but fx has " + more.length + " values");
        ModelChecks.that(
                more.length == 0 || rows.columnCount() == start.length,
                "C has " + rows.columnCount() + " columns, but A has " + start.length);
        ModelChecks.finite(rows, "C");
        ModelChecks.finite(more, "fx");
        return new Restrictions(
                BlockMatrices.below(constraints, rows), BlockMatrices.joined(values, more), held, datum, start);
    }

    public Restrictions widenedTo(double[] origin) {
        if (origin.length == start.length) {
            return this;
        }
        ModelChecks.that(origin.length > start.length, "parameters can be added, but not taken away");
        double[] widened = origin.clone();
        System.arraycopy(start, 0, widened, 0, start.length);
        BitSet inDatum = (BitSet) datum.clone();
        inDatum.set(start.length, origin.length);
        return new Restrictions(
                BlockMatrices.below(constraints, BlockMatrices.empty(0, origin.length)),
                values,
                held,
                inDatum,
                widened);
    }
}
