package org.example.l1;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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
    /** An observation whose weight has been lowered so often keeps it so, which ends any circle with other estimators. */
    private static final int MOST_LOWERINGS = 2;

    private final double limit;
    private final Context context;
    private final BitSet lowered = new BitSet();
    private final Map<Integer, Integer> lowerings = new HashMap<>();
    private @Nullable L1Fit deciding;

    L1Analysis(double limit, Context context) {
        this.limit = limit;
        this.context = context;
    }

    /** It is asked again after every change by another estimator, and is content once it suspects the same ones. */
    @Override
    public Solution revise(Solution solution) {
        Model model = solution.model();
        L1Fit fit = L1Fit.of(solution, context);
        deciding = fit;
        Map<String, Double> scatter = fit.scatter(context.catalogue());
        double[] factors = model.weightFactors();
        for (int i = 0; i < factors.length; i++) {
            boolean suspect = fit.size(i)
                    > limit * scatter.getOrDefault(context.catalogue().kind(i), 1.0);
            if (suspect == lowered.get(i) || (!suspect && lowerings.getOrDefault(i, 0) >= MOST_LOWERINGS)) {
                continue;
            }
            lowered.set(i, suspect);
            lowerings.merge(i, suspect ? 1 : 0, Integer::sum);
            // A suspect counts as if its deviation were as large as its residual. What another has left out stays out.
            if (!model.isRemoved(i)) {
                factors[i] = suspect ? Math.min(1, 1 / (fit.size(i) * fit.size(i))) : 1;
            }
        }
        return Arrays.equals(factors, model.weightFactors())
                ? solution
                : model.withWeightFactors(factors).solve();
    }

    @Override
    public Findings assess(Solution solution) {
        L1Fit fit = Objects.requireNonNull(deciding);
        Catalogue catalogue = context.catalogue();
        if (!fit.settled()) {
            context.report(L1Messages.NOT_CONVERGED.with(L1Fit.MOST_STEPS));
        }
        lowered.stream()
                .filter(i -> !solution.model().isRemoved(i) && solution.model().weightFactor(i) < 1)
                .forEach(i -> context.report(L1Messages.WEIGHT_LOWERED.at(
                        catalogue.location(i), catalogue.label(i), Words.number(fit.size(i)))));
        int count = solution.model().observationCount();
        int marked = lowered.cardinality();
        return Findings.builder()
                .state(
                        marked > 0,
                        "The L1 fit leaves " + marked + " of " + count + " residuals beyond " + Words.exact(limit)
                                + " times the scatter of their kind.")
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
                        Column.flag("marked", "Marked", lowered::get).as(Role.ALARM)))
                .build();
    }
}
