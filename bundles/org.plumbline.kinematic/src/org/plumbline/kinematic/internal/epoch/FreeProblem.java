package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;

/**
 * The problem with every point free at every epoch (D1), as the estimators get it. Each epoch has a datum defect of its own, which is
 * held, since neither errors nor weights depend on how it is settled. Nothing checks a side shot, wherever its point lies. So each of its
 * equations has an unknown to itself, which gives the same residuals and costs next to nothing.
 */
final class FreeProblem implements Problem {
    private final Problem inner;
    private final Subset subset;
    private final Parameters blocks;
    private final int firstOwn;

    /** For each equation its row in the inner problem; for that of a side shot, minus one less its own unknown. */
    private final int[] rows;

    private final @Nullable Problem idealised;
    private final Model model;

    /** The layout frees every mover in the subset, and the weights are those of all equations. */
    static FreeProblem of(Layout layout, Subset subset, Model weights) {
        MovingProblem moving = layout.problem();
        return new FreeProblem(
                moving.anchored(), subset, weights, moving.atRest(), layout.heldWithoutDefect(moving.model()));
    }

    private FreeProblem(Problem inner, Subset subset, Model weights, double[] start, BitSet held) {
        this.inner = inner;
        this.subset = subset;
        firstOwn = inner.parameters().count();
        rows = new int[weights.equationCount()];
        int[] kept = subset.problem().equations();
        int count = firstOwn;
        for (int equation = 0, row = 0; equation < rows.length; equation++) {
            rows[equation] = row < kept.length && kept[row] == equation ? row++ : -1 - count++;
        }
        Parameters.Builder wider = inner.parameters().toBuilder();
        if (count > firstOwn) {
            wider.add(
                    "",
                    "side shot",
                    Quantity.LENGTH,
                    Collections.nCopies(count - firstOwn, ""),
                    ParameterBlock.State.FREE,
                    false);
        }
        blocks = wider.build();
        idealised = inner.idealised()
                .map(ideal -> new FreeProblem(ideal, subset, weights, start, held))
                .orElse(null);
        model = linearise(weights, Arrays.copyOf(start, count)).withHeld(held);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Catalogue catalogue() {
        return inner.catalogue();
    }

    @Override
    public Parameters parameters() {
        return blocks;
    }

    /** Without redundancy the residuals are zero, wherever it is linearised. */
    @Override
    public boolean isLinear() {
        return inner.isLinear() || model.parameterCount() - model.held().cardinality() == rows.length;
    }

    /** Nothing is left for it to decide, but a rejection could free a part again. */
    @Override
    public Optional<Problem> idealised() {
        return Optional.ofNullable(idealised);
    }

    @Override
    public SparseMatrix design(double[] parameters) {
        SparseMatrix.Builder design =
                subset.scattered(inner.design(Arrays.copyOf(parameters, firstOwn)), parameters.length);
        for (int equation = 0; equation < rows.length; equation++) {
            if (rows[equation] < 0) {
                design.add(equation, -1 - rows[equation], 1);
            }
        }
        return design.build();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return rows[equation] < 0
                ? -parameters.applyAsDouble(-1 - rows[equation])
                : inner.misclosure(rows[equation], parameters);
    }

    @Override
    public double[] misclosuresOf(int[] equations, IntToDoubleFunction parameters) {
        double[] adjusted = inner.misclosuresOf(
                Arrays.stream(equations)
                        .map(equation -> rows[equation])
                        .filter(row -> row >= 0)
                        .toArray(),
                parameters);
        double[] misclosures = new double[equations.length];
        for (int k = 0, next = 0; k < equations.length; k++) {
            misclosures[k] = rows[equations[k]] < 0 ? misclosure(equations[k], parameters) : adjusted[next++];
        }
        return misclosures;
    }

    @Override
    public double tolerance(int observation) {
        return rows[observation] < 0 ? Double.POSITIVE_INFINITY : inner.tolerance(rows[observation]);
    }

    @Override
    public double linearRange(int observation) {
        return rows[observation] < 0 ? Double.POSITIVE_INFINITY : inner.linearRange(rows[observation]);
    }

    @Override
    public String likelyCause() {
        return inner.likelyCause();
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        return inner.describe(solution, removalReason, context);
    }
}
