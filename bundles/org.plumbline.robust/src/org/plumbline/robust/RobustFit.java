package org.plumbline.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Progress;
import org.plumbline.robust.internal.Reweighting;
import org.plumbline.robust.internal.Spread;

/**
 * The outcome of robust reweighting.
 *
 * @param solution the final solution, whose model holds the weight factors. Its precision ignores that the data chose them.
 * @param converged whether the factors settled
 * @param iterations the number of adjustments
 */
public record RobustFit(Solution solution, boolean converged, int iterations) {
    /** Reweights with the loss's own constants, which do not grow with the model here. */
    public static RobustFit of(Solution start, Loss loss, Scale scale) {
        return of(start, loss, scale, loss.knee(), loss.limit());
    }

    /** Reweights with the given constants k0 and k1. */
    public static RobustFit of(Solution start, Loss loss, Scale scale, double knee, double limit) {
        return new Reweighting(start, new Reweighting.Rule(loss, scale, knee, limit), Progress.NONE)
                .run(start, Spread.TRUSTED);
    }

    /** The indices of the rejected observations, ascending. */
    public int[] rejected() {
        return IntStream.range(0, solution.model().observationCount())
                .filter(solution.model()::isRemoved)
                .toArray();
    }

    /**
     * How the parameters of a solution would change without one observation (B2); NaN if it is uncontrolled. The effect of
     * any other error (B3) is {@link Solution#influenceTimes}.
     */
    public static double[] differenceWithout(Solution solution, int observation) {
        return Arrays.stream(solution.influenceTimes(
                        DenseAlgebra.unit(solution.model().observationCount(), observation)))
                .map(shift -> -shift * solution.outlier(observation))
                .toArray();
    }
}
