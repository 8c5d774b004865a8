package org.plumbline.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plumbline.diagnosis.internal.search.Standardised;
import org.plumbline.diagnosis.internal.trial.Mended;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;

/** What the likely mistakes, and the worst gross error beside them, do to the coordinates. No constrained point is to blame for that. */
final class Bend {
    /** In standard deviations. A residual beyond it is a gross error. */
    private static final double GROSS = 5;

    private final Solution solution;
    private final Catalogue catalogue;
    private final List<Named> named = new ArrayList<>();

    private record Named(Mistake mistake, Consequence consequence) {}

    Bend(Solution solution, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.solution = solution;
    }

    void add(Mistake mistake, Consequence consequence) {
        if (!mistake.onExcerpt()) {
            named.add(new Named(mistake, consequence));
        }
    }

    /** For each mistake with an estimated size, what one standard deviation of that does to each parameter. */
    List<IntToDoubleFunction> doubts() {
        return named.stream()
                .filter(one -> one.mistake.cause().statistic() > 0)
                .map(Bend::doubtOf)
                .toList();
    }

    private static IntToDoubleFunction doubtOf(Named one) {
        double deviations = Math.sqrt(one.mistake.cause().statistic());
        return parameter -> one.consequence.shifts().applyAsDouble(parameter) / deviations;
    }

    /** Of each parameter. */
    double[] shifts() {
        double[] shifts = solution.degreesOfFreedom() > 0
                        && named.stream().allMatch(one -> one.mistake.proposal().hasColumns())
                ? ofWorstError()
                : new double[solution.model().parameterCount()];
        named.stream()
                .map(this::effectOf)
                .forEach(effect -> Arrays.setAll(shifts, i -> shifts[i] + effect.applyAsDouble(i)));
        return shifts;
    }

    /** Residuals do not tell a change's symptoms from a gross error, but its last adjustment did without both. */
    private IntToDoubleFunction effectOf(Named one) {
        List<Mended> mended = one.mistake.mended();
        if (one.mistake.proposal().hasColumns() || mended.size() < 2) {
            return one.consequence.shifts();
        }
        double[] shifts = mended.get(mended.size() - 1).shiftsOf(solution, catalogue);
        return parameter -> shifts[parameter];
    }

    private double[] ofWorstError() {
        int rows = solution.model().observationCount();
        double[] weighted = solution.weightedErrors().clone();
        for (Named one : named) {
            Mistake mistake = one.mistake;
            DenseAlgebra.addMultiple(
                    weighted,
                    -1,
                    solution.testMatrixTimes(
                            mistake.proposal().errors(mistake.cause().values(), rows)));
        }
        double[] sizes = Standardised.of(solution, weighted);
        int worst = DenseAlgebra.indexOfLargest(rows, row -> sizes[row]);
        if (sizes[worst] < GROSS) {
            return new double[solution.model().parameterCount()];
        }
        double[] errors = new double[rows];
        errors[worst] = weighted[worst] / solution.testMatrix().get(worst, worst);
        return solution.influenceTimes(errors);
    }
}
