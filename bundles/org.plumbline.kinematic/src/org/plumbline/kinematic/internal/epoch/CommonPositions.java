package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;

/**
 * The stable points' common positions under centring (D4). They couple all epochs, and a joint factor would be as dense as if the
 * network had as many floors. So conjugate gradients find them from the epochs' own factors, guided by the adjustment without centring.
 * Where all epochs are alike, that one is already right.
 */
final class CommonPositions {
    /** Epochs that differ much need some twenty. */
    private static final int MOST_STEPS = 200;

    /** It stops when the next step would lower the sum of squares by about this, or by this share of it. */
    private static final double SETTLED = 1e-8;

    /** The change of the stable model's parameters. */
    final double[] shift;

    /** The weighted errors of the pseudo-observations, after the shift. */
    final double[] pulls;

    final double sumOfSquares;

    /**
     * @param positions how the pseudo-observations follow from the parameters of the guide
     * @param centring the variance under which the epochs were solved
     */
    CommonPositions(TiedEpochs epochs, Solution solution, SparseMatrix positions, Solution guide, double centring) {
        this(epochs, solution, positions, guide, centring, solution.weightedErrors(), solution.sumOfSquares());
    }

    /** For other errors than the observations have, given by their weighted errors and their sum of squares. */
    CommonPositions(
            TiedEpochs epochs,
            Solution solution,
            SparseMatrix positions,
            Solution guide,
            double centring,
            double[] weightedErrors,
            double squares) {
        double[] spread = centringVariances(epochs, positions, centring);
        shift = new double[positions.columnCount()];
        pulls = epochs.ofTies(weightedErrors);
        double form = squares;
        double[] direction = new double[shift.length];
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; centring > 0 && step < MOST_STEPS; step++) {
            double[] gradient = positions.transposeTimes(pulls);
            double[] guided = guide.covarianceTimes(gradient);
            Arrays.setAll(guided, i -> guided[i] + spread[i] * gradient[i]);
            double size = DenseAlgebra.dot(gradient, guided);
            if (size <= SETTLED * (1 + form)) {
                break;
            }
            DenseAlgebra.addMultiple(guided, size / before, direction);
            direction = guided;
            double[] response = epochs.ofTies(solution.testMatrixTimes(epochs.onTies(positions.times(direction))));
            double curvature = DenseAlgebra.dot(positions.times(direction), response);
            if (!(curvature > 0)) {
                break;
            }
            DenseAlgebra.addMultiple(shift, -size / curvature, direction);
            DenseAlgebra.addMultiple(pulls, -size / curvature, response);
            form -= size * size / curvature;
            before = size;
        }
        sumOfSquares = form;
    }

    /** What centring adds to the variance of each parameter, if that were the only unknown. */
    private static double[] centringVariances(TiedEpochs epochs, SparseMatrix positions, double centring) {
        double[] weights = new double[positions.columnCount()];
        positions.forEach((row, column, share) -> weights[column] += share * share / epochs.variance(row, centring));
        return Arrays.stream(weights).map(weight -> weight > 0 ? 1 / weight : 0).toArray();
    }
}
