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
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<IntToDoubleFunction> effects = new ArrayList<>();
    private final List<IntToDoubleFunction> doubts = new ArrayList<>();

    Bend(Solution solution, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.solution = solution;
    }

    void add(Mistake mistake, Consequence consequence) {
        if (!mistake.onExcerpt()) {
            mistakes.add(mistake);
            double statistic = mistake.cause().statistic();
            if (statistic > 0) {
                doubts.add(parameter -> consequence.shifts().applyAsDouble(parameter) / Math.sqrt(statistic));
            }
            List<Mended> mended = mistake.mended();
            if (mistake.proposal().hasColumns() || mended.size() < 2) {
                effects.add(consequence.shifts());
            } else {
                // Residuals do not tell its symptoms from a gross error, but its last adjustment did without both.
                double[] shifts = mended.get(mended.size() - 1).shiftsOf(solution, catalogue);
                effects.add(parameter -> shifts[parameter]);
            }
        }
    }

    /** For each mistake with an estimated size, what one standard deviation of that does to each parameter. */
    List<IntToDoubleFunction> doubts() {
        return doubts;
    }

    /** Of each parameter. */
    double[] shifts() {
        double[] shifts = solution.degreesOfFreedom() > 0
                        && mistakes.stream()
                                .allMatch(mistake -> mistake.proposal().hasColumns())
                ? ofWorstError()
                : new double[solution.model().parameterCount()];
        effects.forEach(effect -> Arrays.setAll(shifts, i -> shifts[i] + effect.applyAsDouble(i)));
        return shifts;
    }

    private double[] ofWorstError() {
        int rows = solution.model().observationCount();
        double[] weighted = solution.weightedErrors().clone();
        for (Mistake mistake : mistakes) {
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
