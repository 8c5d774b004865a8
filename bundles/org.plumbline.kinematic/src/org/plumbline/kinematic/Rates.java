package org.plumbline.kinematic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.lines.RateSelection;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** Tests of the parameters of a model that are rates. Rates start at zero. */
public final class Rates {
    private Rates() {}

    /**
     * The outcome of a selection (K8).
     *
     * @param removed the rates that the backward pass held at zero, in order
     * @param restored those of them that the forward pass freed again, in order
     * @param significant the rates that are free in the end
     * @param solution the solution with all others held at zero
     */
    public record Selection(
            List<Integer> removed, List<Integer> restored, List<Integer> significant, Solution solution) {}

    /** The signed years that each segment between ascending breaks spends from the reference time to a time (K4). */
    public static double[] coefficients(double time, double reference, double... breaks) {
        return IntStream.rangeClosed(0, breaks.length)
                .mapToDouble(segment -> Segments.span(time, reference, breaks, segment))
                .toArray();
    }

    /** The model with these rates held at zero as well. */
    public static Model holding(Model model, int... rates) {
        BitSet held = model.held();
        Arrays.stream(rates).forEach(held::set);
        return model.withHeld(held);
    }

    /** Tests whether the given rates are all zero: all of them (K5), a group (K6) or one (K7). */
    public static HypothesisTest test(Solution free, int... rates) {
        return HypothesisTest.between(holding(free.model(), rates).solve(), free);
    }

    /**
     * Selects the significant rates (K8). Use it only after a test of them all has rejected.
     *
     * @throws AdjustmentException with the code {@code not-testable} if a single rate depends on the datum
     */
    public static Selection select(Solution free, int[] rates, double significance, boolean varianceFactorKnown) {
        return new RateSelection(free, rates, significance, varianceFactorKnown).run();
    }
}
