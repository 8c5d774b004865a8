package org.plumbline.tests.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;

/** A trajectory with a block for each of some terms, in the order given. */
record SumOfTerms(int[] positions, Map<Term, ParameterBlock> amounts, double anchor) implements Trajectory {
    /** One cycle a year. */
    record Annual(double phase) implements Term {
        @Override
        public double at(double time) {
            return Math.cos(2 * Math.PI * time - phase);
        }
    }

    /** 0 before a time, and then 1. */
    record Step(double onset) implements Term {
        @Override
        public double at(double time) {
            return time < onset ? 0 : 1;
        }
    }

    static SumOfTerms of(Catalogue.Point point, Parameters.Builder blocks, double anchor, List<? extends Term> terms) {
        Map<Term, ParameterBlock> amounts = new LinkedHashMap<>();
        for (Term term : terms) {
            amounts.put(
                    term,
                    blocks.add(
                            point.id(),
                            term.toString(),
                            Quantity.LENGTH,
                            List.of(point.axes().split("")),
                            ParameterBlock.State.DATUM,
                            false));
        }
        return new SumOfTerms(point.parameters(), amounts, anchor);
    }

    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        double[] place = {parameters.applyAsDouble(positions[coordinate])};
        derive(coordinate, time, parameters, (own, share) -> place[0] += share * parameters.applyAsDouble(own));
        return place[0];
    }

    @Override
    public void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {
        amounts.forEach((term, block) -> derivatives.add(block.index(coordinate), term.at(time) - term.at(anchor)));
    }

    @Override
    public List<Term> terms() {
        return List.copyOf(amounts.keySet());
    }

    @Override
    public void deriveAmount(int coordinate, Term term, Derivatives derivatives) {
        follow(coordinate, term, derivatives);
    }

    @Override
    public void follow(int coordinate, Term term, Derivatives values) {
        if (amounts.containsKey(term)) {
            values.add(amounts.get(term).index(coordinate), 1);
        }
    }
}
