package org.example.l1;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** Lets the L1 fit point at gross errors, and takes their weight away in the adjustment that all estimators share. */
final class L1Analysis implements Analysis {
    private final double limit;
    private final Context context;
    private final BitSet lowered = new BitSet();

    L1Analysis(double limit, Context context) {
        this.limit = limit;
        this.context = context;
    }

    /** It is asked again after every change by another estimator, and is content once it suspects the same ones. */
    @Override
    public Solution revise(Solution solution) {
        Model model = solution.model();
        L1Fit fit = L1Fit.of(solution, context);
        BitSet suspects = new BitSet();
        IntStream.range(0, model.observationCount())
                .filter(i -> !model.isRemoved(i) && fit.size(i) > limit)
                .forEach(suspects::set);
        if (suspects.equals(lowered)) {
            return solution;
        }
        double[] factors = model.weightFactors();
        lowered.stream().filter(i -> !model.isRemoved(i)).forEach(i -> factors[i] = 1);
        // A suspect counts as if its standard deviation were as large as its residual.
        suspects.stream().forEach(i -> factors[i] = Math.min(1, 1 / (fit.size(i) * fit.size(i))));
        lowered.clear();
        lowered.or(suspects);
        return model.withWeightFactors(factors).solve();
    }

    @Override
    public Findings assess(Solution solution) {
        L1Fit fit = L1Fit.of(solution, context);
        Catalogue catalogue = context.catalogue();
        if (!fit.settled()) {
            context.report(L1Messages.NOT_CONVERGED.with(L1Fit.MOST_STEPS));
        }
        lowered.stream()
                .filter(i -> !solution.model().isRemoved(i) && solution.model().weightFactor(i) < 1)
                .forEach(i -> context.report(L1Messages.WEIGHT_LOWERED.at(
                        catalogue.location(i), catalogue.label(i), Words.number(fit.size(i)))));
        int count = solution.model().observationCount();
        long marked = IntStream.range(0, count).filter(i -> fit.size(i) > limit).count();
        return Findings.builder()
                .state(
                        marked > 0,
                        "The L1 fit leaves " + marked + " of " + count + " residuals beyond " + Words.exact(limit)
                                + " standard deviations.")
                .figure("norm", "Sum of absolute residuals", Quantity.NUMBER, fit.norm())
                .table(Table.of(
                        "observations",
                        "L1 residuals",
                        Table.Subject.OBSERVATION,
                        count,
                        catalogue.numberColumn(),
                        Column.of("error", "Error", Quantity.ERROR, fit.solution()::error),
                        Column.of("size", "In std. dev.", Quantity.NUMBER, fit::size)
                                .as(Role.URGENCY),
                        Column.flag("marked", "Marked", i -> fit.size(i) > limit)
                                .as(Role.ALARM)))
                .build();
    }
}
