package org.plumbline.kinematic.internal.trajectory;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.parameter.ParameterBlock;

/**
 * A constant velocity (K1).
 *
 * @param rates a part for each coordinate
 * @param anchor the time at which the position holds
 */
public record StraightLine(int[] positions, ParameterBlock rates, double anchor) implements Trajectory {
    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        return parameters.applyAsDouble(positions[coordinate])
                + (time - anchor) * parameters.applyAsDouble(rates.index(coordinate));
    }

    @Override
    public void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {
        derivatives.add(rates.index(coordinate), time - anchor);
    }

    @Override
    public List<Term> terms() {
        return List.of(Drift.STEADY);
    }

    @Override
    public void deriveAmount(int coordinate, Term term, Derivatives derivatives) {
        if (term instanceof Drift) {
            derivatives.add(rates.index(coordinate), 1);
        }
    }

    @Override
    public void follow(int coordinate, Term term, Derivatives values) {
        if (Drift.STEADY.equals(term)) {
            values.add(rates.index(coordinate), 1);
        }
    }
}
