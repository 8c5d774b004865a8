package org.plumbline.vce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;
import org.plumbline.vce.MissingComponent;

/** The estimates in the user's terms. */
final class VceFindings {

    /** So many sentences keep the verdict on one screen. The table has the rest. */
    private static final int MOST_STATED = 8;

    /** The limit of a normal variable at the usual two-sided level of 5%. */
    private static final double SIGNIFICANT = 1.96;

    /** That level, for the test of a missing covariance. */
    private static final double ALARM_RISK = 0.05;

    private final List<Group> groups;
    private final Estimable estimable;
    private final Estimation.Outcome outcome;
    private final Solution weighted;
    private final Context context;

    /** The covariance is that of all components that were estimated with it, among which it has the place {@code merged}. */
    private record Row(
            Group group, int merged, double[][] covariance, double estimate, double deviation, String status) {
        String name() {
            return group.component().name();
        }

        double estimatedDeviation() {
            return group.stated() * Math.sqrt(estimate);
        }

        boolean differs() {
            return Math.abs(Math.log(estimate / group.component().value())) > SIGNIFICANT * deviation / estimate;
        }
    }

    VceFindings(
            List<Group> groups, Estimable estimable, Estimation.Outcome outcome, Solution weighted, Context context) {
        this.groups = groups;
        this.estimable = estimable;
        this.outcome = outcome;
        this.weighted = weighted;
        this.context = context;
    }

    boolean converged() {
        return outcome.converged();
    }

    /**
     * The groups with their weakest term fixed, if any is smaller than its own standard deviation. Such a term would fall to nothing by
     * chance, and every side shot would then look too good. It keeps its stated value, unless the data rule that out.
     */
    Optional<List<Group>> withoutWeakestTerm() {
        double[][] covariance = outcome.covariance(outcome.values());
        return IntStream.range(0, covariance.length)
                .filter(merged -> !estimable.components.get(merged).fixed()
                        && estimable.merger.members(merged).length == 1
                        && groups.get(estimable.merger.members(merged)[0]).nature() == Group.Nature.TERM
                        && (outcome.atBoundary().get(merged)
                                || outcome.values()[merged] < Math.sqrt(covariance[merged][merged])))
                .boxed()
                .max(Comparator.comparingDouble(merged -> covariance[merged][merged]))
                .map(merged -> {
                    double bound =
                            Math.max(0, outcome.values()[merged]) + SIGNIFICANT * Math.sqrt(covariance[merged][merged]);
                    int weak = estimable.merger.members(merged)[0];
                    List<Group> others = new ArrayList<>(groups);
                    others.set(weak, groups.get(weak).weakAt(bound > 0 && bound < 1 ? bound : 1));
                    return others;
                });
    }

    /** The groups behind those of some components that it has estimated. */
    BitSet estimatedAmong(List<String> names) {
        BitSet found = new BitSet();
        for (int merged = 0; merged < estimable.components.size(); merged++) {
            if (!estimable.components.get(merged).fixed()
                    && names.contains(estimable.components.get(merged).name())) {
                Arrays.stream(estimable.merger.members(merged)).forEach(found::set);
            }
        }
        return found;
    }

    /** Fills the rows of some groups, and warns of what is doubtful in them. */
    private void fill(Row[] rows, IntPredicate wanted) {
        double[][] covariance = outcome.covariance(outcome.values());
        for (int merged = 0; merged < covariance.length; merged++) {
            if (!wanted.test(estimable.merger.members(merged)[0])) {
                continue;
            }
            String status = status(merged);
            warn(merged, status);
            for (int index : estimable.merger.members(merged)) {
                double share = "no-redundancy".equals(status) ? Double.NaN : estimable.share(merged, groups.get(index));
                rows[index] = new Row(
                        groups.get(index),
                        merged,
                        covariance,
                        share * outcome.values()[merged],
                        estimable.components.get(merged).fixed()
                                ? Double.NaN
                                : Math.abs(share) * Math.sqrt(covariance[merged][merged]),
                        status);
            }
        }
    }

    /**
     * @param last the run's final solution, which may be of a model that the estimate has never seen
     * @param settled the groups that keep their estimates from the earlier findings
     */
    Findings.Builder toFindings(int[][] pairs, Solution last, @Nullable VceFindings earlier, BitSet settled) {
        Row[] rows = new Row[groups.size()];
        fill(rows, group -> !settled.get(group));
        if (earlier != null) {
            earlier.fill(rows, settled::get);
        }
        Findings.Builder findings = Findings.builder().detail(outcome);
        state(findings, rows, last.model().parameterCount() == weighted.model().parameterCount());
        if (!outcome.converged()) {
            context.report(VceMessages.NOT_CONVERGED.with(Words.count(outcome.steps(), "step")));
        }
        if (outcome.moments().isApproximate()) {
            context.report(VceMessages.APPROXIMATE.with());
        }
        findings.figure("termination", "The iteration", outcome.converged() ? "converged" : "stopped")
                .figure("steps", "Steps", Quantity.COUNT, outcome.steps())
                .figure("residualForm", "Quadratic form of the fit", Quantity.NUMBER, outcome.residualForm());
        findings.table(Table.of(
                "components",
                "Variance components",
                Table.Subject.OTHER,
                rows.length,
                Column.text("name", "Component", i -> rows[i].name()),
                Column.of(
                        "observations",
                        "Observations",
                        Quantity.COUNT,
                        i -> rows[i].group.observations() == 0 ? Double.NaN : rows[i].group.observations()),
                Column.of("estimate", "Estimate", Quantity.NUMBER, i -> rows[i].estimate),
                Column.of("stdev", "Std. dev.", Quantity.NUMBER, i -> rows[i].deviation),
                Column.of(
                                "ratio",
                                "Deviation / stated",
                                Quantity.NUMBER,
                                i -> rows[i].group.observations() == 0
                                        ? Double.NaN
                                        : Math.sqrt(rows[i].estimate / rows[i].group.prior()))
                        .as(Role.FACTOR),
                Column.of(
                                "ratioStdev",
                                "Its std. dev.",
                                Quantity.NUMBER,
                                i -> "at-boundary".equals(rows[i].status)
                                        ? Double.NaN
                                        : rows[i].deviation / (2 * Math.sqrt(rows[i].estimate * rows[i].group.prior())))
                        .as(Role.FACTOR_DEVIATION),
                Column.of("stated", "Stated", Quantity.NUMBER, i -> rows[i].group.stated()),
                Column.of("estimated", "Estimated", Quantity.NUMBER, i -> rows[i].estimatedDeviation()),
                Column.text("unit", "Unit", i -> rows[i].group.unit()),
                Column.text("status", "Status", i -> rows[i].status)));
        findings.table(correlations(rows));
        if (pairs.length > 0) {
            test(findings, pairs);
        }
        return findings;
    }

    private String status(int merged) {
        if (estimable.unchecked.get(estimable.merger.members(merged)[0])) {
            return "no-redundancy";
        }
        Group first = groups.get(estimable.merger.members(merged)[0]);
        if (first.nature() == Group.Nature.WEAK_TERM) {
            return first.component().value() < 1 ? "upper-bound" : "undetermined";
        }
        if (estimable.components.get(merged).fixed()) {
            return "fixed";
        }
        if (weighted.model().components().get(merged).value() != outcome.values()[merged]) {
            return outcome.atBoundary().get(merged) ? "negative" : "not-applied";
        }
        return outcome.atBoundary().get(merged)
                ? "at-boundary"
                : estimable.merger.members(merged).length > 1 ? "inseparable" : "estimated";
    }

    private void warn(int merged, String status) {
        String name = "'" + estimable.components.get(merged).name() + "'";
        if (estimable.merger.members(merged).length > 1) {
            context.report(VceMessages.INSEPARABLE.with(name));
        }
        switch (status) {
            case "no-redundancy" -> context.report(VceMessages.NO_REDUNDANCY.with(name));
            case "undetermined" -> context.report(VceMessages.TERM_UNDETERMINED.with(name));
            case "upper-bound" -> context.report(VceMessages.TERM_BOUNDED.with(name));
            case "at-boundary" -> context.report(VceMessages.AT_BOUNDARY.with(name));
            case "negative", "not-applied" -> context.report(VceMessages.NOT_APPLIED.with(name));
            default -> {
                /* nothing to warn of */
            }
        }
    }

    private static void state(Findings.Builder findings, Row[] rows, boolean sameModel) {
        List<Row> told = Arrays.stream(rows)
                .filter(row -> row.deviation > 0
                        && row.estimate > 0
                        && row.group.observations() > 0
                        && !"at-boundary".equals(row.status))
                .sorted(Comparator.comparing(row -> !row.differs()))
                .toList();
        for (Row row : told.subList(0, Math.min(MOST_STATED, told.size()))) {
            String figures = Double.isNaN(row.group.stated())
                    ? Words.number(row.estimate) + " ± " + Words.number(row.deviation) + ", where "
                            + Words.number(row.group.prior())
                    : Words.number(row.estimatedDeviation()) + " ± "
                            + Words.number(row.estimatedDeviation() * row.deviation / (2 * row.estimate)) + " "
                            + row.group.unit() + ", where " + Words.number(row.group.stated());
            findings.state(
                    row.differs(),
                    "Weights of " + row.name() + ": " + figures + " was stated"
                            + (row.differs() ? "" : ", which agrees")
                            + ("inseparable".equals(row.status) ? "; its factor is shared with others." : "."));
        }
        Arrays.stream(rows)
                .filter(row -> "upper-bound".equals(row.status))
                .limit(MOST_STATED)
                .forEach(row -> findings.state(
                        true,
                        "Weights of " + row.name() + ": at most " + Words.number(row.estimatedDeviation()) + " "
                                + row.group.unit() + ", where " + Words.number(row.group.stated()) + " was stated."));
        if (!told.isEmpty()) {
            findings.state(
                    false,
                    "The adjustment uses the estimated weights"
                            + (sameModel
                                            && Arrays.stream(rows)
                                                    .noneMatch(row -> row.group.nature() == Group.Nature.WEAK_TERM)
                                    ? ", so its global test passes by construction."
                                    : "."));
        }
        long doubtful = Arrays.stream(rows)
                .filter(row -> !List.of("estimated", "fixed").contains(row.status))
                .count();
        if (told.size() > MOST_STATED) {
            findings.state(false, "The table has " + Words.count(told.size() - MOST_STATED, "more component") + ".");
        }
        if (doubtful > 0) {
            findings.state(
                    true,
                    "The data do not support a sound estimate of " + Words.count(doubtful, "component")
                            + ". The messages say why.");
        }
    }

    private static Table correlations(Row[] rows) {
        List<Row[]> pairs = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            for (int j = i + 1; j < rows.length; j++) {
                if (rows[i].deviation > 0 && rows[j].deviation > 0 && rows[i].covariance == rows[j].covariance) {
                    pairs.add(new Row[] {rows[i], rows[j]});
                }
            }
        }
        return Table.of(
                "correlations",
                "Correlations of the components",
                Table.Subject.OTHER,
                pairs.size(),
                Column.text("first", "Component", i -> pairs.get(i)[0].name()),
                Column.text("second", "With", i -> pairs.get(i)[1].name()),
                Column.of("correlation", "Correlation", Quantity.NUMBER, i -> {
                            double[][] covariance = pairs.get(i)[0].covariance;
                            int first = pairs.get(i)[0].merged;
                            int second = pairs.get(i)[1].merged;
                            return covariance[first][second]
                                    / Math.sqrt(covariance[first][first] * covariance[second][second]);
                        })
                        .as(Role.URGENCY));
    }

    private void test(Findings.Builder findings, int[][] pairs) {
        try {
            MissingComponent test = MissingComponent.test(weighted, pairs);
            findings.detail(test)
                    .figure("missingW", "Missing component: w", Quantity.NUMBER, test.statistic())
                    .figure("missingPValue", "Missing component: p-value", Quantity.PROBABILITY, test.pValue())
                    .state(
                            test.pValue() < ALARM_RISK,
                            "The test for a missing covariance gives w = " + Words.number(test.statistic()) + ", p = "
                                    + Words.number(test.pValue()) + ".");
        } catch (AdjustmentException untestable) {
            context.report(VceMessages.TEST_WITHOUT_ANSWER.with(untestable.getMessage()));
        }
    }
}
