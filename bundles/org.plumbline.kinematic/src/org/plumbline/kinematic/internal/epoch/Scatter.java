package org.plumbline.kinematic.internal.epoch;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;

/**
 * Finds the noise against which one stable set is tested: the variance factor, and the centring (D4).
 *
 * @param within the misfit within the epochs
 * @param known whether the variance factor is to be taken as 1
 * @param weightDegrees the least redundancy behind any estimated weight
 */
record Scatter(Drop within, boolean known, double weightDegrees) {

    /** With less redundancy within the epochs, centring cannot be told from a variance factor, which then stands for both. */
    private static final int FEWEST_WITHIN = 10;

    /** The level at which centring is allowed for. It is generous, since a missed one shows motion everywhere. */
    private static final double CENTRING_LEVEL = 0.1;

    /** The misfit's reciprocal is nearly linear in the centring's variance, so the secant needs three or four. */
    private static final int MOST_STEPS = 30;

    /** The share by which the misfit may miss its expectation. Chance alone moves it by far more. */
    private static final double SETTLED = 1e-4;

    /** If twice the centring's variance lowers the misfit by less than this share, more will not help, and would only cost digits. */
    private static final double LEVELLED_OFF = 1e-3;

    /** The noise, whose centring is in metres. */
    Noise of(StableModel stable, TiedEpochs epochs) {
        Solution held = stable.solution;
        boolean pooled = within.degrees() < FreeEpochs.ENOUGH_REDUNDANCY && held.degreesOfFreedom() > within.degrees();
        Noise plain =
                pooled ? noise(new Drop(held.sumOfSquares(), held.degreesOfFreedom()), true) : noise(within, false);
        if (held.degreesOfFreedom() - within.degrees() < Noise.FEWEST_FOR_CENTRING
                || (!plain.isKnown() && within.degrees() < FEWEST_WITHIN)) {
            return plain;
        }
        Noise alone = noise(within, false);
        Solution drifting = stable.drifting();
        int degrees = drifting.degreesOfFreedom() - within.degrees();
        double misfit = (drifting.sumOfSquares() - within.form()) / alone.varianceFactor();
        if (degrees < Noise.FEWEST_FOR_CENTRING
                || !(Noise.pValue(new Drop(misfit, degrees), alone.degrees()) < CENTRING_LEVEL)
                || Double.isNaN(epochs.typicalVariance())) {
            return plain.withCentring(0, degrees);
        }
        SparseMatrix positions = stable.positionsAt(epochs.tied, true);
        double variance = root(
                centring -> degrees
                        * alone.varianceFactor()
                        / (new CommonPositions(epochs, epochs.solve(centring), positions, drifting, centring)
                                        .sumOfSquares
                                - within.form()),
                degrees / misfit,
                epochs.typicalVariance());
        return variance > 0 ? alone.withCentring(Math.sqrt(variance * alone.varianceFactor()), degrees) : plain;
    }

    private Noise noise(Drop misfit, boolean pooled) {
        return known || misfit.degrees() <= 0 || !(misfit.form() > Noise.PERFECT_FIT * misfit.degrees())
                ? new Noise(1, Double.POSITIVE_INFINITY, false, 0, 0, weightDegrees)
                : new Noise(misfit.form() / misfit.degrees(), misfit.degrees(), pooled, 0, 0, weightDegrees);
    }

    /**
     * Where a rising and concave function reaches 1; zero if it never does, as when the misfit lies in heights on which centring has
     * no hold. Secants from the left then never overshoot.
     */
    private static double root(DoubleUnaryOperator ratio, double atZero, double typical) {
        double low = 0;
        double lowValue = atZero;
        double next = typical * (1 / atZero - 1);
        for (int step = 0; step < MOST_STEPS; step++) {
            double value = ratio.applyAsDouble(next);
            if (Math.abs(value - 1) < SETTLED) {
                return next;
            }
            double slope = (value - lowValue) / (next - low);
            if (!(slope > 0) || (value < 1 && next > 2 * low && value - lowValue < LEVELLED_OFF * value)) {
                return 0;
            }
            double after = next + (1 - value) / slope;
            if (value < 1) {
                low = next;
                lowValue = value;
            }
            next = after;
        }
        return next;
    }
}
