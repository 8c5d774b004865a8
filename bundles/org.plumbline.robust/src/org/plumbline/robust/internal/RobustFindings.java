package org.plumbline.robust.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;
import org.plumbline.robust.RobustFit;

/** What was rejected, by how much it was wrong, and where it stands. */
record RobustFindings(RobustFit fit, double[] sizes, Reweighting.Rule rule, Context context) {

    /** So many errors with their sizes fit into one sentence. The table has the rest. */
    private static final int NAMED = 3;
    /** A scheme that never rejects has as good as done so below this factor. */
    private static final double NEGLIGIBLE = 0.25;

    Findings addTo(Findings.Builder findings) {
        Solution solution = fit.solution();
        Catalogue catalogue = context.catalogue();
        double[] factors = solution.model().weightFactors();
        int[] rejected = Arrays.stream(fit.rejected())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        Map<Integer, List<Integer>> rivals = AlternativeSuspects.of(fit, sizes);
        Set<Integer> suspects = rivals.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        for (int i : rejected) {
            context.report(RobustMessages.REJECTED.at(catalogue.location(i), describe(i)));
        }
        rivals.forEach((i, others) -> context.report(RobustMessages.INSEPARABLE.at(
                catalogue.location(i),
                Words.list(
                        others.stream().map(other -> catalogue.label(other) + " (no. " + catalogue.number(other) + ")"),
                        others.size()),
                catalogue.label(i))));
        IntStream.range(0, factors.length)
                .filter(i -> factors[i] > 0 && factors[i] < NEGLIGIBLE)
                .forEach(i -> context.report(RobustMessages.WEIGHT_LOWERED.at(
                        catalogue.location(i), describe(i), Words.number(factors[i]))));
        long lowered = Arrays.stream(factors)
                .filter(factor -> factor > 0 && factor < 1)
                .count();
        long crushed = Arrays.stream(factors)
                .filter(factor -> factor > 0 && factor < NEGLIGIBLE)
                .count();
        String worst =
                Arrays.stream(rejected).limit(NAMED).mapToObj(this::describe).collect(Collectors.joining("; "));
        findings.state(
                rejected.length > 0,
                rejected.length == 0
                        ? "No observation was rejected."
                        : "Rejected " + Words.count(rejected.length, "observation")
                                + (rejected.length > NAMED ? ", the worst being: " : ": ") + worst + ".");
        if (crushed > 0) {
            findings.state(
                    true,
                    "Kept with less than a quarter of the stated weight: " + Words.count(crushed, "observation") + ".");
        }
        if (!rivals.isEmpty()) {
            findings.state(
                    true,
                    "For " + Words.count(rivals.size(), "rejection")
                            + ", another observation could be the wrong one instead.");
        }
        return findings.figure("rejected", "Rejected", Quantity.COUNT, rejected.length)
                .figure("lowered", "Weight lowered", Quantity.COUNT, (double) lowered)
                .figure("k0", "k0", Quantity.NUMBER, rule.knee())
                .figure("k1", "k1", Quantity.NUMBER, rule.limit())
                .figure("termination", "The iteration", fit.converged() ? "converged" : "stopped")
                .figure("iterations", "Iterations", Quantity.COUNT, fit.iterations())
                .table(Table.of(
                        "observations",
                        "Robust weights",
                        Table.Subject.OBSERVATION,
                        factors.length,
                        catalogue.numberColumn(),
                        Column.of("weight", "Weight", Quantity.NUMBER, i -> factors[i]),
                        Column.flag("rejected", "Rejected", i -> factors[i] == 0)
                                .as(Role.ALARM),
                        Column.of("outlier", "Outlier", Quantity.ERROR, solution::outlier),
                        Column.of("statistic", "Outlier / its std. dev.", Quantity.NUMBER, i -> sizes[i])
                                .as(Role.URGENCY),
                        Column.flag("rival", "Could be wrong instead", suspects::contains)))
                .build();
    }

    private String describe(int observation) {
        double error = fit.solution().outlier(observation);
        return context.catalogue().label(observation) + " is "
                + context.catalogue().unit(observation).describe(Math.abs(error))
                + (error > 0 ? " too large" : " too small");
    }
}
