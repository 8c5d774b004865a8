package org.plumbline.kinematic.internal.trajectory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;

/**
 * A line with further terms (D5), all of which are zero at its anchor.
 *
 * @param amounts a block for each further term, with a part for each coordinate
 */
public record SumOfTerms(Trajectory line, List<Term> further, List<ParameterBlock> amounts) implements Trajectory {
    /** Adds the blocks. Without terms it is the line itself. */
    public static Trajectory of(String id, Trajectory line, List<? extends Term> terms, Parameters.Builder blocks) {
        List<ParameterBlock> amounts = new ArrayList<>();
        for (Term term : terms) {
            amounts.add(blocks.add(
                    id,
                    term.name(),
                    Quantity.NUMBER,
                    Collections.nCopies(line.positions().length, ""),
                    ParameterBlock.State.FREE,
                    false));
        }
        return terms.isEmpty() ? line : new SumOfTerms(line, List.copyOf(terms), amounts);
    }

    @Override
    public int[] positions() {
        return line.positions();
    }

    @Override
    public double anchor() {
        return line.anchor();
    }

    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        double place = line.place(coordinate, time, parameters);
        for (int k = 0; k < further.size(); k++) {
            place += share(k, time) * parameters.applyAsDouble(amounts.get(k).index(coordinate));
        }
        return place;
    }

    @Override
    public void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {
        line.derive(coordinate, time, parameters, derivatives);
        for (int k = 0; k < further.size(); k++) {
            double share = share(k, time);
            // Steps are zero at many times, and would fill the normal equations for nothing.
            if (share != 0) {
                derivatives.add(amounts.get(k).index(coordinate), share);
            }
        }
    }

    private double share(int term, double time) {
        return further.get(term).at(time) - further.get(term).at(anchor());
    }

    @Override
    public List<Term> terms() {
        return Stream.concat(line.terms().stream(), further.stream()).toList();
    }

    @Override
    public void deriveAmount(int coordinate, Term term, Derivatives derivatives) {
        line.deriveAmount(coordinate, term, derivatives);
        amountOf(coordinate, term, derivatives);
    }

    @Override
    public void follow(int coordinate, Term term, Derivatives values) {
        line.follow(coordinate, term, values);
        amountOf(coordinate, term, values);
    }

    private void amountOf(int coordinate, Term term, Derivatives unit) {
        if (further.contains(term)) {
            unit.add(amounts.get(further.indexOf(term)).index(coordinate), 1);
        }
    }
}
