package org.plumbline.vce.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Solution;

/**
 * Traces of products of operators that have no sparse form. A small model gets them exactly, from all unit vectors; a large
 * one from seeded random vectors, whose error is about a sixth of the components' own standard deviations.
 */
final class Traces {

    /** Up to this size, a solve for every column is quick, and gives the traces exactly. */
    private static final int EXACT = 1500;

    /** Random vectors that stand in for the columns beyond that. Their error falls with the size as well. */
    private static final int PROBES = 32;

    private Traces() {}

    /**
     * tr(Li Rj) for all i and j.
     *
     * @param scales the size of each entry of the vectors that the R act on, relative to the others
     * @param transposedLefts gives each Li' times a vector
     * @param rights gives each Rj times a vector
     */
    static double[][] of(
            double[] scales, Function<double[], double[][]> transposedLefts, Function<double[], double[][]> rights) {
        int size = scales.length;
        SplittableRandom random = new SplittableRandom(size);
        double[][] sums = {};
        for (int probe = 0; probe < (size <= EXACT ? size : PROBES); probe++) {
            double[] signs = size <= EXACT
                    ? DenseAlgebra.unit(size, probe)
                    : random.ints(size, 0, 2)
                            .mapToDouble(bit -> (2 * bit - 1) / Math.sqrt(PROBES))
                            .toArray();
            double[][] products = DenseAlgebra.timesTransposed(
                    transposedLefts.apply(IntStream.range(0, size)
                            .mapToDouble(i -> signs[i] / scales[i])
                            .toArray()),
                    rights.apply(IntStream.range(0, size)
                            .mapToDouble(i -> signs[i] * scales[i])
                            .toArray()));
            if (probe == 0) {
                sums = products;
            } else {
                for (int i = 0; i < sums.length; i++) {
                    DenseAlgebra.addMultiple(sums[i], 1, products[i]);
                }
            }
        }
        return sums;
    }

    /** tr(M Qi M Qj). */
    static double[][] normals(Solution solution, List<Component> components) {
        return of(
                reciprocalDeviations(solution),
                vector -> each(components, solution.testMatrixTimes(vector), UnaryOperator.identity()),
                vector -> each(components, vector, solution::testMatrixTimes));
    }

    /** tr(M Qi M Qt M Qj M Qt), for the true covariance Qt (V3). */
    static double[][] scatter(Solution solution, List<Component> components, SparseMatrix truth) {
        return of(
                reciprocalDeviations(solution),
                vector -> each(
                        components,
                        solution.testMatrixTimes(vector),
                        product -> truth.times(solution.testMatrixTimes(product))),
                vector -> each(components, solution.testMatrixTimes(truth.times(vector)), solution::testMatrixTimes));
    }

    private static double[][] each(List<Component> components, double[] vector, UnaryOperator<double[]> then) {
        return components.stream()
                .map(one -> then.apply(one.cofactors().times(vector)))
                .toArray(double[][]::new);
    }

    private static double[] reciprocalDeviations(Solution solution) {
        SparseMatrix covariance = solution.model().covariance();
        return IntStream.range(0, covariance.rowCount())
                .mapToDouble(i -> covariance.get(i, i) > 0 ? 1 / Math.sqrt(covariance.get(i, i)) : 1)
                .toArray();
    }
}
