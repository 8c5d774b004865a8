package org.plumbline.kinematic.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;

/**
 * Makes the columns of vectors.
 *
 * @param hasUnits false for a matrix model, whose units are unknown
 */
public record VectorColumns(boolean hasUnits) {
    public Quantity shownAs(Quantity quantity) {
        return hasUnits ? quantity : Quantity.NUMBER;
    }

    /** Columns for x, y and z and then for their deviations, whose names are made from a prefix such as "v". */
    public List<Column> of(
            String prefix,
            Quantity quantity,
            IntFunction<double[]> values,
            IntFunction<double[]> deviations,
            boolean drawn) {
        List<Column> columns = new ArrayList<>();
        List<Role> roles = List.of(Role.X, Role.Y, Role.Z, Role.X_DEVIATION, Role.Y_DEVIATION, Role.Z_DEVIATION);
        Quantity small = quantity == Quantity.COORDINATE ? Quantity.LENGTH : quantity;
        for (int k = 0; k < roles.size(); k++) {
            int axis = k % 3;
            IntFunction<double[]> source = k < 3 ? values : deviations;
            String name = (k < 3 ? "" : "s") + prefix + "xyz".charAt(axis);
            columns.add(Column.of(name, name, shownAs(k < 3 ? quantity : small), row -> source.apply(row)[axis])
                    .as(drawn ? roles.get(k) : Role.NONE));
        }
        return columns;
    }

    public static double[] undefined() {
        return new double[] {Double.NaN, Double.NaN, Double.NaN};
    }

    /** The length over the parts that are defined; NaN if none is. */
    public static double length(double[] vector) {
        double squares = Double.NaN;
        for (double part : vector) {
            if (Double.isFinite(part)) {
                squares = (Double.isNaN(squares) ? 0 : squares) + part * part;
            }
        }
        return Math.sqrt(squares);
    }
}
