package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.parameter.ParameterBlock;

/**
 * A velocity that changes at given times, while the place never jumps (K4).
 *
 * @param rates a block for each segment, with a part for each coordinate
 * @param anchor the time at which the position holds
 */
public record BrokenLine(int[] positions, List<ParameterBlock> rates, double anchor, double[] breaks)
        implements Trajectory {
    @Override
    public double place(int coordinate, double time, IntToDoubleFunction parameters) {
        double place = parameters.applyAsDouble(positions[coordinate]);
        for (int segment = 0; segment <= breaks.length; segment++) {
            place += Segments.span(time, anchor, breaks, segment)
                    * parameters.applyAsDouble(rates.get(segment).index(coordinate));
        }
        return place;
    }

    @Override
    public void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {
        for (int segment = 0; segment <= breaks.length; segment++) {
            derivatives.add(rates.get(segment).index(coordinate), Segments.span(time, anchor, breaks, segment));
        }
    }

    @Override
    public List<Term> terms() {
        return IntStream.rangeClosed(0, breaks.length)
                .<Term>mapToObj(segment -> new Drift(Segments.start(breaks, segment)))
                .toList();
    }

    @Override
    public void deriveAmount(int coordinate, Term term, Derivatives derivatives) {
        if (term instanceof Drift) {
            int segment = (int)
                    Arrays.stream(breaks).filter(time -> time <= term.onset()).count();
            derivatives.add(rates.get(segment).index(coordinate), 1);
        }
    }

    @Override
    public void follow(int coordinate, Term term, Derivatives values) {
        for (int segment = 0; term instanceof Drift && segment <= breaks.length; segment++) {
            if (Segments.start(breaks, segment) >= term.onset()) {
                values.add(rates.get(segment).index(coordinate), 1);
            }
        }
    }
}
