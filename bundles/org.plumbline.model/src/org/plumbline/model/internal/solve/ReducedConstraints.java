package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.internal.ModelMessages;

/**
 * The constraints on the corrections, reduced (M4): one that names a single parameter holds it, and the others become
 * orthonormal rows over the free parameters. Dependent ones are dropped if they agree.
 */
final class ReducedConstraints {

    /** What is left of a constraint below this share of its size, after the others are taken out, is rounding. */
    private static final double DEPENDENT = 1e-10;

    final BitSet held;
    /** The correction of each held parameter, and zero elsewhere. */
    final double[] shift;

    final List<double[]> rows = new ArrayList<>();
    final List<Double> values = new ArrayList<>();

    /** The origin may be longer than the restrictions know, by bias parameters. */
    ReducedConstraints(Restrictions restrictions, double[] origin) {
        held = (BitSet) restrictions.held().clone();
        shift = new double[origin.length];
        held.stream().forEach(parameter -> shift[parameter] = restrictions.start()[parameter] - origin[parameter]);
        SparseMatrix constraints = restrictions.constraints();
        BitSet used = new BitSet();
        for (int row = 0; row < constraints.rowCount(); row++) {
            int entry = constraints.start(row);
            if (constraints.end(row) != entry + 1
                    || constraints.value(entry) == 0
                    || held.get(constraints.column(entry))) {
                continue;
            }
            int parameter = constraints.column(entry);
            held.set(parameter);
            shift[parameter] = restrictions.values()[row] / constraints.value(entry) - origin[parameter];
            used.set(row);
        }
        for (int row = used.nextClearBit(0); row < constraints.rowCount(); row = used.nextClearBit(row + 1)) {
            add(constraints, row, restrictions.values()[row], origin);
        }
    }

    private void add(SparseMatrix constraints, int row, double target, double[] origin) {
        double[] rest = new double[origin.length];
        double value = target;
        double valueSize = Math.abs(target);
        for (int entry = constraints.start(row); entry < constraints.end(row); entry++) {
            int parameter = constraints.column(entry);
            double known = constraints.value(entry) * (origin[parameter] + shift[parameter]);
            value -= known;
            valueSize += Math.abs(known);
            if (!held.get(parameter)) {
                rest[parameter] = constraints.value(entry);
            }
        }
        double before = Math.sqrt(Kernels.dot(rest, rest));
        for (int step = 0; step < 2 * rows.size(); step++) {
            int k = step % rows.size();
            double share = Kernels.dot(rows.get(k), rest);
            Kernels.subtractOne(rest, rows.get(k), share, 0, rest.length);
            value -= share * values.get(k);
            valueSize += before * Math.abs(values.get(k));
        }
        double length = Math.sqrt(Kernels.dot(rest, rest));
        if (length > DEPENDENT * before) {
            rows.add(
                    Arrays.stream(rest).map(coefficient -> coefficient / length).toArray());
            values.add(value / length);
        } else if (Math.abs(value) > DEPENDENT * valueSize) {
            throw ModelMessages.INCONSISTENT_CONSTRAINTS.refusal(row + 1);
        }
    }
}
