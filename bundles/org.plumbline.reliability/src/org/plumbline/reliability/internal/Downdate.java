package org.plumbline.reliability.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;

/** The test statistics of a solution as observations are removed, by one solve each and no new factor. */
public final class Downdate {
    /** Below this share of its first value, an updated control is rounding noise. */
    private static final double USED_UP = 1e-8;

    private final Solution solution;
    private final double[] weightedErrors;
    private final double[] control;
    private final double[] floor;
    /** The test matrix has lost the outer product of each of these. */
    private final List<double[]> removed = new ArrayList<>();

    private double sumOfSquares;

    public Downdate(Solution solution) {
        this.solution = solution;
        weightedErrors = solution.weightedErrors();
        control = IntStream.range(0, weightedErrors.length)
                .mapToDouble(i -> solution.isControlled(i) && !solution.model().isRemoved(i)
                        ? solution.testMatrix().get(i, i)
                        : Double.NaN)
                .toArray();
        floor = Arrays.stream(control).map(value -> USED_UP * value).toArray();
        sumOfSquares = solution.sumOfSquares();
    }

    /** The size of w, or NaN. */
    public double statistic(int observation) {
        return control[observation] > floor[observation]
                ? Math.abs(weightedErrors[observation]) / Math.sqrt(control[observation])
                : Double.NaN;
    }

    public double sumOfSquares() {
        return sumOfSquares;
    }

    public int degreesOfFreedom() {
        return solution.degreesOfFreedom() - removed.size();
    }

    public void remove(int observation) {
        double[] column = solution.testMatrixTimes(DenseAlgebra.unit(control.length, observation));
        for (double[] earlier : removed) {
            DenseAlgebra.addMultiple(column, -earlier[observation], earlier);
        }
        double root = Math.sqrt(control[observation]);
        double standardised = weightedErrors[observation] / root;
        for (int i = 0; i < column.length; i++) {
            column[i] /= root;
            control[i] -= column[i] * column[i];
            weightedErrors[i] -= column[i] * standardised;
        }
        control[observation] = Double.NaN;
        sumOfSquares -= standardised * standardised;
        removed.add(column);
    }
}
