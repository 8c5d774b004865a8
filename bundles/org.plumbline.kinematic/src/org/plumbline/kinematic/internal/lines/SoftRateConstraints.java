package org.plumbline.kinematic.internal.lines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * Holds rates at zero by pseudo-observations a million times heavier than the data. One selected inverse then tells, for
 * every held group at once, what freeing it alone would give; with exact constraints each would cost a solve. The softness
 * changes the figures by parts in a million.
 */
final class SoftRateConstraints {

    /** A held rate keeps this share of its variance: too little to move the others, and enough to be read back out. */
    private static final double SOFTNESS = 1e-6;
    /** Of a rate's own information; rounding lies at about a hundredth of this. */
    private static final double NO_INFORMATION = 1e-7;

    private final Model model;
    private final int firstPseudo;
    private final int[] pseudoOf;
    /** Each rate's deviation if all other parameters were known. */
    private final double[] scale;

    /** A group's rates, their covariance at the prior scale, and their test. Where the rank falls short, the rest is zero. */
    record Estimate(int[] rates, double[] values, double[][] covariance, double form, int rank) {
        /** For each of some of its rates, the row that picks it from the values. */
        double[][] selection(int[] chosen) {
            return Arrays.stream(chosen)
                    .mapToObj(wanted -> Arrays.stream(rates)
                            .mapToDouble(rate -> rate == wanted ? 1 : 0)
                            .toArray())
                    .toArray(double[][]::new);
        }

        /** The covariance of some linear functions of the rates. */
        double[][] covarianceOf(double[][] functions) {
            return DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(functions, covariance), functions);
        }
    }

    SoftRateConstraints(Model free, int[] rates) {
        double[] information = new double[free.parameterCount()];
        SparseMatrix variances = free.conditions()
                .map(conditions -> conditions.times(free.covariance()).times(conditions.transpose()))
                .orElse(free.covariance());
        free.design()
                .forEach((row, column, partial) -> information[column] += partial * partial / variances.get(row, row));
        scale = Arrays.stream(information)
                .map(value -> value > 0 ? 1 / Math.sqrt(value) : 1)
                .toArray();
        pseudoOf = new int[information.length];
        SparseMatrix.Builder design = SparseMatrix.builder(rates.length, information.length);
        for (int i = 0; i < rates.length; i++) {
            design.add(i, rates[i], 1);
            pseudoOf[rates[i]] = i;
        }
        double[] origin = free.origin();
        firstPseudo = free.observationCount();
        model = free.withObservations(
                design.build(),
                Arrays.stream(rates).mapToDouble(rate -> -origin[rate]).toArray(),
                Arrays.stream(rates)
                        .mapToDouble(rate -> SOFTNESS * scale[rate] * scale[rate])
                        .toArray());
    }

    Solution solveFreeing(IntStream rates) {
        Solution solution = model.without(
                        rates.map(rate -> firstPseudo + pseudoOf[rate]).toArray())
                .solve();
        solution.testMatrix();
        return solution;
    }

    /** A free group as it is, and a held one as it would be if freed. */
    Estimate estimate(Solution solution, int[] rates) {
        boolean free = solution.model().isRemoved(firstPseudo + pseudoOf[rates[0]]);
        double[][] block = solution.covariance(rates);
        double[] scaled = Arrays.stream(rates)
                .mapToDouble(rate -> solution.parameter(rate) / scale[rate] / (free ? 1 : SOFTNESS))
                .toArray();
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                block[i][j] /= scale[rates[i]] * scale[rates[j]];
                if (!free) {
                    block[i][j] = ((i == j ? 1 : 0) - block[i][j] / SOFTNESS) / SOFTNESS;
                }
            }
        }
        DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(block, NO_INFORMATION);
        double[] weighted = DenseAlgebra.times(inverse.matrix(), scaled);
        double[][] covariance = free ? block : inverse.matrix();
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                covariance[i][j] *= scale[rates[i]] * scale[rates[j]];
            }
        }
        return new Estimate(
                rates,
                IntStream.range(0, rates.length)
                        .mapToDouble(i -> (free ? scaled : weighted)[i] * scale[rates[i]])
                        .toArray(),
                covariance,
                Math.max(0, DenseAlgebra.dot(scaled, weighted)),
                inverse.rank());
    }
}
