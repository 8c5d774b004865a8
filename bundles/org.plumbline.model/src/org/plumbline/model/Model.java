package org.plumbline.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.internal.solve.Equations;
import org.plumbline.model.internal.solve.Restrictions;
import org.plumbline.model.internal.solve.Solver;
import org.plumbline.model.internal.solve.Weights;

/**
 * The generalised adjustment model (M1): equations {@code A x + B e = f}, constraints {@code C x = fx}, and
 * {@code cov(e) = Q}, a sum of {@link Component}s. The error e is observed minus true. Observation equations, conditions
 * and their mixtures differ only in what is left out (M3).
 *
 * <pre>{@code
 * Solution solution = Model.builder()
 *         .design(new double[][] {{1, 0}, {-1, 1}, {0, 1}})
 *         .misclosures(1.002, 0.499, 1.498)
 *         .standardDeviations(0.001, 0.001, 0.002)
 *         .build()
 *         .solve();
 * }</pre>
 *
 * <p>A model is immutable and may be shared between threads. Copies made by its {@code with} methods share the
 * ordering and the symbolic analysis as long as the pattern stays.
 */
public final class Model {
    private final Equations equations;
    private final Weights weights;
    private final Restrictions restrictions;
    private final Solver solver;

    Model(Equations equations, Weights weights, Restrictions restrictions, Solver solver) {
        this.equations = equations;
        this.weights = weights;
        this.restrictions = restrictions;
        this.solver = solver;
    }

    /** Starts a model. */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /**
     * The least-squares solution (M2).
     *
     * @throws AdjustmentException with the code {@code not-positive-definite}, {@code inconsistent-constraints},
     *     {@code datum-insufficient} or {@code ill-conditioned}
     */
    public Solution solve() {
        return solver.solve(this, equations, weights, restrictions);
    }

    /**
     * Random changes of the parameters that neither the equations nor the held parameters notice; none if there is no
     * rank defect. A parameter is undetermined if they move it. General constraints are not taken into account. They are those of
     * the {@link #decidingDesign}.
     */
    public List<double[]> freeMotions(int count) {
        return solver.freeMotions(equations, weights, restrictions, count);
    }

    /** Whether another model has the same equations, restrictions, covariance matrix and weight factors. */
    @SuppressWarnings("ReferenceEquality") // Copies share these parts, and comparing their contents would cost a pass.
    public boolean hasSolutionOf(Model other) {
        return equations == other.equations && restrictions == other.restrictions && weights.sumsAs(other.weights);
    }

    /** The parameters whose changes the datum keeps least. */
    public BitSet datum() {
        return (BitSet) restrictions.datum().clone();
    }

    /** The number of parameters, held ones included. */
    public int parameterCount() {
        return equations.design().columnCount();
    }

    /** The number of observations. */
    public int observationCount() {
        return weights.covariance().rowCount();
    }

    /** The number of equations, without the constraints. */
    public int equationCount() {
        return equations.design().rowCount();
    }

    /** A, with a row per equation and a column per parameter. */
    public SparseMatrix design() {
        return equations.design();
    }

    /** The design that says what is observed and determined: that of {@link #withDefectOf}, or else {@link #design}. */
    public SparseMatrix decidingDesign() {
        return equations.decidingDesign();
    }

    /** B, with a row per equation and a column per observation; empty for observation equations. */
    public Optional<SparseMatrix> conditions() {
        return Optional.ofNullable(equations.conditions());
    }

    /** The right side f: observed minus computed at the {@link #origin}. */
    public double[] misclosures() {
        return equations.misclosures().clone();
    }

    /** The parameter values about which the equations were linearised; zeros for a linear model. */
    public double[] origin() {
        return equations.origin().clone();
    }

    /** The terms of the covariance matrix. */
    public List<Component> components() {
        return weights.components();
    }

    /** Q, without the weight factors. */
    public SparseMatrix covariance() {
        return weights.covariance();
    }

    /** The observation's diagonal entry in the inverse of Q, without the weight factors. */
    public double weight(int observation) {
        return weights.inverseDiagonal()[observation];
    }

    /** See {@link #withWeightFactors}. */
    public double[] weightFactors() {
        return weights.factors().clone();
    }

    /** One of the {@link #weightFactors}. */
    public double weightFactor(int observation) {
        return weights.factors()[observation];
    }

    /** Whether the observation's weight factor is zero. */
    public boolean isRemoved(int observation) {
        return weights.factors()[observation] == 0;
    }

    /** Whether the parameter keeps its start value. */
    public boolean isHeld(int parameter) {
        return restrictions.held().get(parameter);
    }

    /** The parameters that keep their start values. */
    public BitSet held() {
        return (BitSet) restrictions.held().clone();
    }

    /** A copy with other components. */
    public Model withComponents(List<Component> components) {
        return new Model(equations, weights.withComponents(components), restrictions, solver);
    }

    /**
     * A copy in which each observation has a factor from 0 to 1 on its weight. A lower factor adds an independent error
     * to the observation, which leaves its covariances as they are (B13); zero removes it (M11).
     */
    public Model withWeightFactors(double[] factors) {
        return new Model(equations, weights.withFactors(factors.clone()), restrictions, solver);
    }

    /** A copy in which these observations are removed as well (M11). */
    public Model without(int... observations) {
        double[] factors = weightFactors();
        for (int observation : observations) {
            factors[observation] = 0;
        }
        return withWeightFactors(factors);
    }

    /** A copy in which exactly these parameters keep their start values. */
    public Model withHeld(BitSet parameters) {
        return new Model(equations, weights, restrictions.withHeld((BitSet) parameters.clone()), solver);
    }

    /**
     * A copy in which just so many further parameters are held that no rank defect is left. Unlike a datum, this serves a defect of
     * any size, such as that of a thousand free epochs. Each part of the model that no equation joins to another follows the datum
     * motions by itself, and is held at its best observed parameters. General constraints are not taken into account.
     */
    public Model withDefectHeld() {
        return withHeld(solver.heldWithoutDefect(equations, weights, restrictions));
    }

    /** A copy whose datum is the least sum of squared changes from the start values over these parameters (M9). */
    public Model withDatum(BitSet parameters) {
        return new Model(equations, weights, restrictions.withDatum((BitSet) parameters.clone()), solver);
    }

    /** A copy with further constraints on the parameters' values. */
    public Model withConstraints(SparseMatrix coefficients, double... values) {
        return new Model(equations, weights, restrictions.and(coefficients, values), solver);
    }

    /**
     * A copy linearised about another origin. Further columns of the design are new parameters, which start at their
     * origin and take part in the datum.
     *
     * @param datumMotions changes of the parameters among whose combinations a rank defect is expected, such as shifts
     *     and rotations. They spare the solver a numerical judgement of the rank; needless ones do no harm.
     */
    public Model linearisedAt(double[] origin, SparseMatrix design, double[] misclosures, List<double[]> datumMotions) {
        Equations moved = new Equations(
                design, equations.conditions(), misclosures.clone(), origin.clone(), List.copyOf(datumMotions), null);
        return new Model(moved, weights, restrictions.widenedTo(moved.origin()), solver);
    }

    /**
     * A copy in which another design decides what is determined. On a curved Earth, the curvature alone gives a faint hold on
     * what no observation measures, so the numerical rank would mislead. Whatever the other design leaves free is a defect. As
     * many parameters are then held, and the datum is applied as if its motions were exact. The next {@link #linearisedAt}
     * forgets the other design.
     *
     * @param design one of the same size, in which the defect is exact
     * @param datumMotions the counterpart in it of each of this model's datum motions, in their order
     * @throws IllegalArgumentException if the sizes differ
     */
    public Model withDefectOf(SparseMatrix design, List<double[]> datumMotions) {
        List<double[]> motions = List.copyOf(datumMotions);
        Model copy = withDefectOf(() -> design, () -> motions);
        // A wrong size is to show here.
        copy.equations.idealised();
        return copy;
    }

    /** The same, where the other design is computed only if it is needed. Once it has shown that there is no defect, it seldom is. */
    public Model withDefectOf(Supplier<SparseMatrix> design, Supplier<List<double[]>> datumMotions) {
        return new Model(equations.withIdealised(design, datumMotions), weights, restrictions, solver);
    }

    /** A copy with further independent observations of the parameters, as a last, fixed component. */
    public Model withObservations(SparseMatrix design, double[] misclosures, double[] variances) {
        return new Model(equations.and(design, misclosures), weights.and(variances), restrictions, new Solver());
    }

    /**
     * A copy with a further parameter, which starts at zero, for the size of each pattern of errors.
     *
     * @param patterns each says what a unit of its size adds to every observation
     */
    public Model withErrors(List<double[]> patterns) {
        Equations wider =
                equations.withErrors(patterns.stream().map(double[]::clone).toList());
        return new Model(wider, weights, restrictions.widenedTo(wider.origin()), solver.forWider());
    }

    /** C, the coefficients of the constraints. */
    public SparseMatrix constraints() {
        return restrictions.constraints();
    }

    /** A copy with other start values, to which held parameters and the datum refer. */
    public Model withStart(double[] values) {
        return new Model(equations, weights, restrictions.withStart(values.clone()), solver);
    }

    /**
     * A copy with only the given equations, in ascending order, and only the observations in them. The parameters stay;
     * those that no equation or constraint names any more are held.
     */
    public Model withEquations(int[] kept) {
        Equations fewer = equations.only(kept);
        BitSet idle = new BitSet();
        idle.set(0, parameterCount());
        Stream.of(fewer.decidingDesign(), constraints())
                .forEach(matrix -> matrix.forEach((row, column, value) -> idle.clear(column)));
        idle.or(restrictions.held());
        return new Model(
                fewer, weights.only(equations.observationsIn(kept)), restrictions.withHeld(idle), new Solver());
    }
}
