package org.plumbline.kinematic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Unit;

/**
 * The settled analysis, from which the findings are drawn.
 *
 * @param all every mover, also those without rates
 * @param movers those with rates, to which the verdict's indices refer
 */
record Motion(
        Solution solution,
        List<Mover> all,
        List<Mover> movers,
        Verdict verdict,
        MotionCriterion criterion,
        Settings settings,
        Context context) {
    int[] rates(Predicate<Mover> chosen) {
        return movers.stream()
                .filter(chosen)
                .flatMapToInt(mover -> Arrays.stream(mover.rates()))
                .toArray();
    }

    List<Mover> moving() {
        return verdict.moving().stream().mapToObj(movers::get).toList();
    }

    /** A matrix model's units are unknown. */
    Quantity shownAs(Quantity quantity) {
        return context.catalogue().unit(0) == Unit.NONE ? Quantity.NUMBER : quantity;
    }

    /** Columns for x, y and z and then for their deviations, whose names are made from a prefix such as "v". */
    List<Column> vectorColumns(
            String prefix,
            Quantity quantity,
            Quantity deviationQuantity,
            IntFunction<double[]> values,
            IntFunction<double[]> deviations,
            boolean drawn) {
        List<Column> columns = new ArrayList<>();
        List<Role> roles = List.of(Role.X, Role.Y, Role.Z, Role.X_DEVIATION, Role.Y_DEVIATION, Role.Z_DEVIATION);
        for (int k = 0; k < roles.size(); k++) {
            int axis = k % 3;
            IntFunction<double[]> source = k < 3 ? values : deviations;
            String name = (k < 3 ? "" : "s") + prefix + "xyz".charAt(axis);
            columns.add(
                    Column.of(name, name, shownAs(k < 3 ? quantity : deviationQuantity), row -> source.apply(row)[axis])
                            .as(drawn ? roles.get(k) : Role.NONE));
        }
        return columns;
    }

    static double[] undefined() {
        return new double[] {Double.NaN, Double.NaN, Double.NaN};
    }
}
