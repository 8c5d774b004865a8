package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.linalg.internal.SparseFactor;
import org.plumbline.model.internal.ModelMessages;

/**
 * The inverse of the system under general constraints: the factor's own inverse S less a correction of low rank. With G
 * the motions that only the constraints stop, {@code U = [S C', -G]} and {@code T = [C S C', -C G; -(C G)', 0]}, it is
 * {@code S - U T^-1 U'}.
 */
final class ConstrainedFactor {

    /** The constraints and the motions have unit length, so a smaller eigenvalue is rounding. */
    private static final double UNSEEN = 1e-14;

    final SparseFactor factor;
    /** The motions that are left to the datum, orthonormal. */
    final double[][] datumMotions;
    /** The correction is the sum of left[k] right[k]'. */
    final double[][] left;

    final double[][] right;
    /** The solution for no misclosures: what the constraints' own values cause. */
    final double[] offset;

    final double logDeterminant;

    ConstrainedFactor(RankedFactor ranked, ReducedConstraints constraints) {
        factor = ranked.factor();
        int size = ranked.system.size();
        int parameters = ranked.system.parameterCount();
        double[][] rows = constraints.rows.toArray(double[][]::new);
        double[][] nullSpace = ranked.nullSpace();
        List<double[]> columns = new ArrayList<>();
        for (double[] row : rows) {
            columns.add(factor.solve(Arrays.copyOf(row, size)));
        }
        List<double[]> free = new ArrayList<>(rows.length == 0 ? Arrays.asList(nullSpace) : List.of());
        if (rows.length > 0) {
            double[][] seen = Dense.products(nullSpace, rows);
            DenseAlgebra.Eigen eigen = Dense.eigen(Dense.products(seen, seen));
            for (int k = 0; k < nullSpace.length; k++) {
                double[] motion = Dense.combine(nullSpace, eigen.vectors()[k], parameters);
                if (eigen.values()[k] > UNSEEN) {
                    columns.add(Arrays.copyOf(motion, size));
                } else {
                    free.add(motion);
                }
            }
        }
        datumMotions = free.toArray(double[][]::new);
        left = columns.toArray(double[][]::new);
        double[][] coupling = new double[left.length][left.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < left.length; j++) {
                coupling[i][j] = Kernels.dot(rows[i], left[j], parameters);
                coupling[j][i] = coupling[i][j];
            }
        }
        double[][] inverse = Dense.inverse(coupling).orElseThrow(() -> ModelMessages.CONSTRAINTS_ALIKE.refusal());
        right = Arrays.stream(inverse)
                .map(shares -> Dense.combine(left, shares, size))
                .toArray(double[][]::new);
        offset = Dense.combine(
                Arrays.copyOf(right, rows.length),
                constraints.values.stream().mapToDouble(Double::doubleValue).toArray(),
                size);
        logDeterminant = factor.logDeterminant() + Dense.logDeterminant(coupling);
    }

    double[] solve(double[] rightSide) {
        double[] solution = factor.solve(rightSide);
        for (int k = 0; k < left.length; k++) {
            Kernels.subtractOne(solution, left[k], Kernels.dot(right[k], rightSide), 0, solution.length);
        }
        return solution;
    }

    double correction(int first, int second) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += left[k][first] * right[k][second];
        }
        return sum;
    }
}
