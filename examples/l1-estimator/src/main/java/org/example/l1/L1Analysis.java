package org.example.l1;

import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** A second opinion on the final model, by iteratively reweighted least squares. It changes nothing for other estimators. */
record L1Analysis(double limit, Context context) implements Analysis {
    /** In standard deviations: below it a residual counts as zero, which keeps the weights finite. */
    private static final double SMALL = 1e-3;

    private static final int MOST_STEPS = 300;

    @Override
    public Findings assess(Solution leastSquares) {
        Solution fit = minimise(leastSquares);
        int count = fit.model().observationCount();
        long marked =
                IntStream.range(0, count).filter(i -> size(fit, i) > limit).count();
        return Findings.builder()
                .state(
                        marked > 0,
                        "The L1 fit leaves " + marked + " of " + count + " residuals beyond " + limit
                                + " standard deviations.")
                .figure("norm", "Sum of absolute residuals", Quantity.NUMBER, norm(fit))
                .table(Table.of(
                        "observations",
                        "L1 residuals",
                        Table.Subject.OBSERVATION,
                        count,
                        context.catalogue().numberColumn(),
                        Column.of("error", "Error", Quantity.ERROR, fit::error),
                        Column.of("size", "In std. dev.", Quantity.NUMBER, i -> size(fit, i))
                                .as(Role.URGENCY),
                        Column.flag("marked", "Marked", i -> size(fit, i) > limit)
                                .as(Role.ALARM)))
                .build();
    }

    private Solution minimise(Solution start) {
        Model model = start.model();
        Solution fit = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            context.progress("L1 fit");
            Solution last = fit;
            fit = model.withWeightFactors(IntStream.range(0, model.observationCount())
                            .mapToDouble(i -> SMALL / Math.max(SMALL, size(last, i)))
                            .toArray())
                    .solve();
            if (Math.abs(norm(last) - norm(fit)) <= 1e-6 * norm(fit)) {
                return fit;
            }
        }
        context.warn(
                "l1-not-converged",
                "the L1 fit had not settled after " + MOST_STEPS + " steps; its residuals are approximate");
        return fit;
    }

    private static double size(Solution fit, int observation) {
        return Math.abs(fit.error(observation)) * Math.sqrt(fit.model().weight(observation));
    }

    private static double norm(Solution fit) {
        return IntStream.range(0, fit.model().observationCount())
                .mapToDouble(i -> size(fit, i))
                .sum();
    }
}
