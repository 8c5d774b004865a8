package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * How errors in the stable points' common positions shift the other points. While all epochs see the same stable points, they shift
 * each alike and drop out. Where stable points come and go they do not, and would pass for a step.
 */
final class TieErrors {
    /** Up to so many common coordinates, each gets its own error. Every error costs a solve of all epochs. */
    private static final int MOST_EXACT = 60;

    /** Beyond that, so many random sets of errors stand for all. They give a variance to a quarter of itself. */
    private static final int SAMPLES = 32;

    /** An eigenvalue below this share of the largest weight belongs to the datum. */
    private static final double UNDETERMINED = 1e-8;

    private TieErrors() {}

    /** For each of some independent unit errors, the change of the solution of the epochs. */
    static List<double[]> of(TiedEpochs epochs, Solution solution, StableModel stable, double centring) {
        if (areAlike(epochs)) {
            return List.of();
        }
        SparseMatrix positions = stable.positionsAt(epochs.tied, false);
        BitSet named = new BitSet();
        positions.forEach((row, column, share) -> named.set(column));
        List<double[]> errors = named.cardinality() <= MOST_EXACT
                ? exact(epochs, solution, positions, named.stream().toArray())
                : sampled(epochs, solution, positions, stable.solution, centring);
        return errors.parallelStream()
                .map(error -> solution.influenceTimes(epochs.onTies(positions.times(error))))
                .toList();
    }

    /** Whether each stable point is tied at every epoch with as many equations, and has no offset. */
    private static boolean areAlike(TiedEpochs epochs) {
        Visits visits = epochs.visits;
        int count = visits.timeline.epochs.count();
        int[] tied = epochs.tied;
        return tied.length % count == 0
                && IntStream.range(0, tied.length).allMatch(k -> {
                    int first = tied[k - k % count];
                    return visits.moverOf(tied[k]) == visits.moverOf(first)
                            && visits.segmentOf(tied[k]) == 0
                            && visits.equationCount(tied[k]) == visits.equationCount(first);
                });
    }

    /** From the normal equations of the common positions, in whichever datum their pivots choose. */
    private static List<double[]> exact(TiedEpochs epochs, Solution solution, SparseMatrix positions, int[] common) {
        double[][] normals = Arrays.stream(common)
                .parallel()
                .mapToObj(parameter -> positions.transposeTimes(epochs.ofTies(solution.testMatrixTimes(
                        epochs.onTies(positions.times(DenseAlgebra.unit(positions.columnCount(), parameter)))))))
                .map(column -> Arrays.stream(common)
                        .mapToDouble(parameter -> column[parameter])
                        .toArray())
                .toArray(double[][]::new);
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(normals);
        List<double[]> errors = new ArrayList<>();
        double own = 0;
        for (int row = 0; row < positions.rowCount(); row++) {
            own = Math.max(own, 1 / epochs.ownVariance(row));
        }
        for (int k = 0; k < common.length; k++) {
            if (eigen.values()[k] > UNDETERMINED * Math.max(own, eigen.values()[common.length - 1])) {
                double[] error = new double[positions.columnCount()];
                for (int i = 0; i < common.length; i++) {
                    error[common[i]] = eigen.vectors()[k][i] / Math.sqrt(eigen.values()[k]);
                }
                errors.add(error);
            }
        }
        return errors;
    }

    /** What random errors of the readings, and of the centring, would do to the common positions. */
    private static List<double[]> sampled(
            TiedEpochs epochs, Solution solution, SparseMatrix positions, Solution guide, double centring) {
        Model model = solution.model();
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> errors = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] noise = new double[model.observationCount()];
            for (int i = 0; i < epochs.firstTie + positions.rowCount(); i++) {
                double variance = i < epochs.firstTie
                        ? model.covariance().get(i, i)
                        : epochs.variance(i - epochs.firstTie, centring);
                noise[i] = random.nextGaussian() * Math.sqrt(variance / SAMPLES);
            }
            errors.add(
                    centring == 0
                            ? guide.influenceTimes(Arrays.copyOf(noise, epochs.firstTie))
                            : new CommonPositions(
                                            epochs,
                                            solution,
                                            positions,
                                            guide,
                                            centring,
                                            solution.testMatrixTimes(noise),
                                            0)
                                    .shift);
        }
        return errors;
    }
}
