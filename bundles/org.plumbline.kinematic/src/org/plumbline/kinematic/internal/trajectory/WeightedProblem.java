package org.plumbline.kinematic.internal.trajectory;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Findings;

/**
 * Some equations of a problem, under the weights that have been found for them.
 *
 * @param equations for each equation of the model, that of the whole problem
 */
public record WeightedProblem(Problem whole, int[] equations, Model model) implements Problem {
    /** All equations, with another model of them. */
    public static WeightedProblem of(Problem whole, Model model) {
        return new WeightedProblem(
                whole, IntStream.range(0, model.equationCount()).toArray(), model);
    }

    /** Of a problem with all equations, only these. The catalogue no longer fits their numbers. */
    public WeightedProblem only(int[] kept) {
        return kept.length == equations.length ? this : new WeightedProblem(whole, kept, model.withEquations(kept));
    }

    public WeightedProblem with(Model other) {
        return new WeightedProblem(whole, equations, other);
    }

    @Override
    public Catalogue catalogue() {
        return whole.catalogue();
    }

    @Override
    public Parameters parameters() {
        return whole.parameters();
    }

    @Override
    public boolean isLinear() {
        return whole.isLinear();
    }

    @Override
    public Optional<Problem> idealised() {
        return whole.idealised().map(ideal -> new WeightedProblem(ideal, equations, model));
    }

    @Override
    public SparseMatrix design(double[] parameters) {
        return whole.designOf(equations, parameter -> parameters[parameter]);
    }

    @Override
    public SparseMatrix designOf(int[] chosen, IntToDoubleFunction parameters) {
        return whole.designOf(inWhole(chosen), parameters);
    }

    private int[] inWhole(int[] chosen) {
        int[] rows = new int[chosen.length];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = equations[chosen[k]];
        }
        return rows;
    }

    @Override
    public double[] misclosuresOf(int[] chosen, IntToDoubleFunction parameters) {
        return whole.misclosuresOf(inWhole(chosen), parameters);
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return whole.misclosure(equations[equation], parameters);
    }

    @Override
    public List<double[]> datumMotions(double[] parameters) {
        return whole.datumMotions(parameters);
    }

    @Override
    public double tolerance(int observation) {
        return whole.tolerance(equations[observation]);
    }

    @Override
    public double linearRange(int observation) {
        return whole.linearRange(equations[observation]);
    }

    @Override
    public String likelyCause() {
        return whole.likelyCause();
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        return whole.describe(solution, removalReason, context);
    }
}
