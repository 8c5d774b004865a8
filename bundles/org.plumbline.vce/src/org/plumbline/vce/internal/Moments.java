package org.plumbline.vce.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** The sums behind every estimator, for one solution. With M the test matrix, the normal matrix is tr(M Qi M Qj). */
public final class Moments {
    /** Up to here a solve per observation costs less than a factorisation per component. */
    private static final int ALWAYS_EXACT = 1500;

    /** With many components, differences would cost more than a solve for each of up to so many observations. */
    private static final int EXACT_FOR_MANY = 20_000;

    /** Each component that is differenced costs a factorisation and a selected inverse. */
    private static final int MOST_DIFFERENCED = 12;

    /** The relative step of those differences, which balances their curvature against rounding. */
    private static final double STEP = 1e-4;

    private final Solution solution;
    private final CofactorTerms terms;
    private final double[] weightedErrors;
    private final double[] forms;

    // These two are costly, and are computed on first use.
    private volatile double @Nullable [] traces;
    private volatile double @Nullable [][] normalMatrix;

    Moments(Solution solution, CofactorTerms terms) {
        this(solution, terms, null);
    }

    /** With a normal matrix from elsewhere, for weights that are not the sum of the components, which rules out differences. */
    Moments(Solution solution, CofactorTerms terms, double @Nullable [][] normals) {
        this.solution = solution;
        this.terms = terms;
        weightedErrors = solution.weightedErrors();
        forms = terms.forms(weightedErrors, weightedErrors);
        normalMatrix = normals;
    }

    public Solution solution() {
        return solution;
    }

    /** The quadratic form of the weighted errors in each component. */
    public double[] forms() {
        return forms;
    }

    /** The expectation of each form. */
    double[] traces() {
        double[] known = traces;
        if (known == null) {
            known = terms.traces(solution.testMatrix());
            traces = known;
        }
        return known;
    }

    public double[][] normalMatrix() {
        double[][] known = normalMatrix;
        if (known == null) {
            known = isExact() ? byColumns() : isApproximate() ? information() : byDifferences();
            normalMatrix = known;
        }
        return known;
    }

    boolean isExact() {
        return weightedErrors.length <= (terms.count > MOST_DIFFERENCED ? EXACT_FOR_MANY : ALWAYS_EXACT);
    }

    /** Whether the normal matrix is only the average information. */
    boolean isApproximate() {
        return !isExact() && terms.count > MOST_DIFFERENCED;
    }

    /**
     * The average information (V12). It grows with the residuals, so each variance's row is scaled back by its form over
     * its trace; that brings it near the normal matrix even when the weights are still far off.
     */
    double[][] information() {
        double[][] information = solution.model().components().parallelStream()
                .map(one -> terms.forms(
                        weightedErrors, solution.testMatrixTimes(one.cofactors().times(weightedErrors))))
                .toArray(double[][]::new);
        double[] scale = IntStream.range(0, terms.count)
                .mapToDouble(
                        i -> forms[i] > 0 && traces()[i] > 0 && hasDiagonal(i) ? Math.sqrt(traces()[i] / forms[i]) : 1)
                .toArray();
        for (int i = 0; i < terms.count; i++) {
            for (int j = 0; j < terms.count; j++) {
                information[i][j] *= scale[i] * scale[j];
            }
        }
        return information;
    }

    private boolean hasDiagonal(int component) {
        SparseMatrix cofactors = solution.model().components().get(component).cofactors();
        return IntStream.range(0, cofactors.rowCount()).anyMatch(i -> cofactors.get(i, i) > 0);
    }

    private double[][] byColumns() {
        return solution.model().components().parallelStream()
                .map(one -> productsWith(one.cofactors(), terms))
                .toArray(double[][]::new);
    }

    /** tr(M T M Qi) for each of some terms, by a solve or two for each row of T that has entries. */
    double[] productsWith(SparseMatrix cofactors, CofactorTerms others) {
        double[] sums = new double[others.count];
        for (int row = 0; row < cofactors.rowCount(); row++) {
            if (cofactors.start(row) == cofactors.end(row)) {
                continue;
            }
            double[] unit = DenseAlgebra.unit(weightedErrors.length, row);
            double[] column = solution.testMatrixTimes(unit);
            boolean diagonal =
                    cofactors.end(row) == cofactors.start(row) + 1 && cofactors.column(cofactors.start(row)) == row;
            DenseAlgebra.addMultiple(
                    sums,
                    diagonal ? cofactors.get(row, row) : 1,
                    others.forms(column, diagonal ? column : solution.testMatrixTimes(cofactors.times(unit))));
        }
        return sums;
    }

    /**
     * The normal matrix is minus the derivative of the traces, so one more selected inverse gives a row, to one part in
     * 10,000. The row of the largest component is free, since the matrix times the values equals the traces.
     */
    private double[][] byDifferences() {
        Model model = solution.model();
        double[] values = ComponentValues.of(model.components());
        int largest = DenseAlgebra.indexOfLargest(terms.count, i -> values[i] * traces()[i]);
        double[][] normals = new double[terms.count][terms.count];
        for (int j = 0; j < terms.count; j++) {
            double size = terms.relativeSize(j, model.covariance());
            if (j == largest || size == 0) {
                continue;
            }
            double[] nudged = values.clone();
            nudged[j] += STEP / size;
            double[] after =
                    terms.traces(ComponentValues.apply(model, nudged).solve().testMatrix());
            for (int i = 0; i < terms.count; i++) {
                normals[j][i] = (traces()[i] - after[i]) * size / STEP;
            }
            normals[largest][j] = normals[j][largest];
        }
        normals[largest][largest] = (traces()[largest] - DenseAlgebra.dot(normals[largest], values)) / values[largest];
        return normals;
    }
}
