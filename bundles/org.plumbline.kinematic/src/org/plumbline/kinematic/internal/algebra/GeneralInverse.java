package org.plumbline.kinematic.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A generalised inverse of a small semidefinite matrix, by sweeping out the largest pivot first. A series needs several for each of
 * its epochs, which a decomposition into eigenvalues would make ten times as dear.
 */
public final class GeneralInverse {
    /** A function that sees less than this share of a direction which is not determined is still estimable. */
    private static final double UNSEEN = 1e-4;

    private final double[][] matrix;
    private final double[] floors;
    private final List<double[]> undetermined = new ArrayList<>(0);
    private final double[] pivots;

    /** A pivot at or below its floor is dropped. The floors also say which sizes of the unknowns are alike. */
    public GeneralInverse(double[][] symmetric, double[] floors) {
        this.floors = floors;
        int size = symmetric.length;
        matrix = new double[size][];
        Arrays.setAll(matrix, i -> symmetric[i].clone());
        boolean[] swept = new boolean[size];
        pivots = new double[size];
        for (int pivot = largest(swept); pivot >= 0; pivot = largest(swept)) {
            pivots[pivot] = matrix[pivot][pivot];
            sweep(pivot);
            swept[pivot] = true;
        }
        for (int j = 0; j < size; j++) {
            if (!swept[j]) {
                double[] direction = new double[size];
                for (int i = 0; i < size; i++) {
                    direction[i] = swept[i] ? -matrix[i][j] : i == j ? 1 : 0;
                }
                undetermined.add(direction);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = swept[i] && swept[j] ? -matrix[i][j] : 0;
            }
        }
    }

    /** With one floor for all unknowns. */
    public static GeneralInverse of(double[][] symmetric, double floor) {
        double[] floors = new double[symmetric.length];
        Arrays.fill(floors, floor);
        return new GeneralInverse(symmetric, floors);
    }

    public static double largestDiagonal(double[][] square) {
        double largest = 0;
        for (int i = 0; i < square.length; i++) {
            largest = Math.max(largest, square[i][i]);
        }
        return largest;
    }

    private int largest(boolean[] swept) {
        int best = -1;
        for (int i = 0; i < swept.length; i++) {
            if (!swept[i]
                    && matrix[i][i] > floors[i]
                    && (best < 0 || matrix[i][i] * floors[best] > matrix[best][best] * floors[i])) {
                best = i;
            }
        }
        return best;
    }

    private void sweep(int pivot) {
        double[] row = matrix[pivot];
        double inverse = 1 / row[pivot];
        for (int i = 0; i < matrix.length; i++) {
            if (i != pivot) {
                double share = matrix[i][pivot] * inverse;
                for (int j = 0; j < row.length; j++) {
                    matrix[i][j] -= share * row[j];
                }
                matrix[i][pivot] = share;
            }
        }
        for (int j = 0; j < row.length; j++) {
            row[j] *= inverse;
        }
        row[pivot] = -inverse;
    }

    /** The rows and columns of the dropped unknowns are zero. */
    public double[][] matrix() {
        return matrix;
    }

    public int rank() {
        return matrix.length - undetermined.size();
    }

    /** That of the matrix without its dropped unknowns. */
    public double logDeterminant() {
        double sum = 0;
        for (double pivot : pivots) {
            sum += pivot > 0 ? Math.log(pivot) : 0;
        }
        return sum;
    }

    public double[] times(double[] vector) {
        return DenseAlgebra.times(matrix, vector);
    }

    /** Whether a linear function of the unknowns is the same for all solutions. */
    public boolean determines(double[] function) {
        for (double[] direction : undetermined) {
            double functionSize = 0;
            double directionSize = 0;
            for (int i = 0; i < function.length; i++) {
                double scale = floors[i] > 0 ? floors[i] : 1;
                functionSize += function[i] * function[i] / scale;
                directionSize += direction[i] * direction[i] * scale;
            }
            if (Math.abs(DenseAlgebra.dot(function, direction)) > UNSEEN * Math.sqrt(functionSize * directionSize)) {
                return false;
            }
        }
        return true;
    }
}
