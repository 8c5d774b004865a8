package org.plumbline.model;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.internal.solve.Equations;
import org.plumbline.model.internal.solve.Restrictions;
import org.plumbline.model.internal.solve.Solver;
import org.plumbline.model.internal.solve.Weights;

/**
 * Collects the parts of a {@link Model}. Misclosures and a covariance are required; the rest decides the form. Matrices
 * may be arrays of rows, Colt matrices or sparse ones.
 */
public final class ModelBuilder {
    private @Nullable SparseMatrix design;
    private @Nullable SparseMatrix conditions;
    private @Nullable SparseMatrix constraints;
    private double[] constraintValues = {};
    private double[] misclosures = {};
    private double @Nullable [] start;
    private int @Nullable [] datum;
    private final BitSet held = new BitSet();
    private final List<Component> components = new ArrayList<>();

    ModelBuilder() {}

    /** A, the coefficients of the parameters. Without it the model has conditions only. */
    public ModelBuilder design(SparseMatrix matrix) {
        design = matrix;
        return this;
    }

    /** A, as rows. */
    public ModelBuilder design(double[][] rows) {
        return design(SparseMatrix.of(rows));
    }

    /** A, from Colt. */
    public ModelBuilder design(DoubleMatrix2D matrix) {
        return design(SparseMatrix.of(matrix));
    }

    /** B, the coefficients of the errors. Without it each equation is one observation. */
    public ModelBuilder conditions(SparseMatrix matrix) {
        conditions = matrix;
        return this;
    }

    /** B, as rows. */
    public ModelBuilder conditions(double[][] rows) {
        return conditions(SparseMatrix.of(rows));
    }

    /** B, from Colt. */
    public ModelBuilder conditions(DoubleMatrix2D matrix) {
        return conditions(SparseMatrix.of(matrix));
    }

    /** The right side f: observed minus computed at the start values. */
    public ModelBuilder misclosures(double... values) {
        misclosures = values.clone();
        return this;
    }

    /** The right side f, from Colt. */
    public ModelBuilder misclosures(DoubleMatrix1D values) {
        return misclosures(values.toArray());
    }

    /** C and fx: linear functions of the parameters that must take the given values. */
    public ModelBuilder constraints(SparseMatrix coefficients, double... values) {
        constraints = coefficients;
        constraintValues = values.clone();
        return this;
    }

    /** C, as rows, and fx. */
    public ModelBuilder constraints(double[][] rows, double... values) {
        return constraints(SparseMatrix.of(rows), values);
    }

    /** C and fx, from Colt. */
    public ModelBuilder constraints(DoubleMatrix2D coefficients, DoubleMatrix1D values) {
        return constraints(SparseMatrix.of(coefficients), values.toArray());
    }

    /** Adds a term to the covariance matrix. */
    public ModelBuilder component(Component component) {
        components.add(component);
        return this;
    }

    /** Adds a covariance matrix as one component, called "observations". */
    public ModelBuilder covariance(SparseMatrix matrix) {
        return component(new Component("observations", matrix, 1));
    }

    /** Adds a covariance matrix, as rows. */
    public ModelBuilder covariance(double[][] rows) {
        return covariance(SparseMatrix.of(rows));
    }

    /** Adds a covariance matrix from Colt. */
    public ModelBuilder covariance(DoubleMatrix2D matrix) {
        return covariance(SparseMatrix.of(matrix));
    }

    /** Adds the variances of independent observations, each given by its root. */
    public ModelBuilder standardDeviations(double... deviations) {
        return covariance(SparseMatrix.diagonal(
                Arrays.stream(deviations).map(value -> value * value).toArray()));
    }

    /** The parameter values at which the misclosures were computed; zeros by default. */
    public ModelBuilder start(double... values) {
        start = values.clone();
        return this;
    }

    /** Parameters that keep their start values. */
    public ModelBuilder hold(int... parameters) {
        Arrays.stream(parameters).forEach(held::set);
        return this;
    }

    /** The parameters that change least if there is a rank defect (M9); all by default. */
    public ModelBuilder datum(int... parameters) {
        datum = parameters.clone();
        return this;
    }

    /**
     * Makes the model.
     *
     * @throws IllegalArgumentException if sizes disagree, a value is not finite or a component is not symmetric
     */
    public Model build() {
        SparseMatrix coefficients =
                design == null ? SparseMatrix.builder(misclosures.length, 0).build() : design;
        int parameters = coefficients.columnCount();
        double[] origin = start == null ? new double[parameters] : start;
        Equations equations = new Equations(coefficients, conditions, misclosures, origin, List.of(), null);
        Weights weights = Weights.of(components, conditions == null ? misclosures.length : conditions.columnCount());
        BitSet inDatum = new BitSet();
        if (datum == null) {
            inDatum.set(0, parameters);
        } else {
            Arrays.stream(datum).forEach(inDatum::set);
        }
        Restrictions restrictions = new Restrictions(
                SparseMatrix.builder(0, parameters).build(), new double[0], (BitSet) held.clone(), inDatum, origin);
        return new Model(
                equations,
                weights,
                constraints == null ? restrictions : restrictions.and(constraints, constraintValues),
                new Solver());
    }
}
