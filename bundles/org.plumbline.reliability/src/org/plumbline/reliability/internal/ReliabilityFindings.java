package org.plumbline.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Distributions;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.reliability.Reliability;
import org.plumbline.reliability.Snooping;

/** The verdict and the tables. */
final class ReliabilityFindings {

    /** The usual level, for all observations together, at which the largest w raises the verdict's alarm. */
    private static final double ALARM_RISK = 0.05;

    private final Solution solution;
    private final Reliability reliability;
    private final Settings settings;
    private final Context context;
    private final Catalogue catalogue;
    private final int count;
    private final Findings.Builder findings = Findings.builder();

    ReliabilityFindings(Solution solution, Reliability reliability, Settings settings, Context context) {
        this.solution = solution;
        this.reliability = reliability;
        this.settings = settings;
        this.context = context;
        catalogue = context.catalogue();
        count = solution.model().observationCount();
    }

    Findings toFindings(List<Effects.Function> functions) {
        int[] twins = solution.inseparableGroups();
        summarise(twins);
        double measured = catalogue.isMeasured() ? 1 : Double.NaN;
        findings.detail(reliability)
                .table(Table.of(
                        "observations",
                        "Reliability of the observations",
                        Table.Subject.OBSERVATION,
                        count,
                        catalogue.numberColumn(),
                        Column.of("redundancy", "Redundancy", Quantity.NUMBER, reliability::redundancy),
                        Column.of("correlation", "Correlation", Quantity.NUMBER, reliability::correlation),
                        Column.of("internal", "Internal", Quantity.NUMBER, reliability::internal),
                        Column.of("normalised", "Control", Quantity.NUMBER, reliability::normalised)
                                .as(Role.CONTROL),
                        Column.of("mdb", "Detectable bias", Quantity.ERROR, reliability::detectableBias),
                        Column.of("controllability", "Bias / std. dev.", Quantity.NUMBER, reliability::controllability),
                        Column.of("external", "External", Quantity.NUMBER, reliability::external)
                                .as(Role.URGENCY),
                        Column.of("w", "w", Quantity.NUMBER, i -> measured * reliability.standardised(i)),
                        Column.of("outlier", "Outlier", Quantity.ERROR, i -> measured * reliability.outlier(i)),
                        Column.flag("uncontrolled", "Uncontrolled", this::isUncontrolled)
                                .as(Role.ALARM),
                        Column.of(
                                "inseparable",
                                "Inseparable group",
                                Quantity.COUNT,
                                i -> twins[i] < 0 ? Double.NaN : catalogue.number(twins[i]))));
        new PointShifts(solution, reliability, context).addTo(findings);
        if (!functions.isEmpty()) {
            findings.table(Effects.table(functions, solution, reliability, catalogue));
        }
        if (catalogue.isMeasured()) {
            test();
        }
        return findings.build();
    }

    private boolean isUncontrolled(int observation) {
        return !solution.model().isRemoved(observation) && !reliability.isControlled(observation);
    }

    private void summarise(int[] twins) {
        int[] unchecked = IntStream.range(0, count).filter(this::isUncontrolled).toArray();
        long paired = Arrays.stream(twins).filter(leader -> leader >= 0).count();
        int weakest = DenseAlgebra.indexOfLargest(count, reliability::controllability);
        if (unchecked.length > 0) {
            findings.state(
                    true,
                    "Nothing checks " + Words.count(unchecked.length, "observation")
                            + ": an error of any size could hide there.");
            context.report(ReliabilityMessages.UNCONTROLLED.at(
                    catalogue.location(unchecked[0]),
                    Words.list(Arrays.stream(unchecked).mapToObj(catalogue::label), unchecked.length)));
        }
        if (weakest >= 0) {
            findings.state(
                    false,
                    "The weakest checked observation is " + catalogue.label(weakest) + ": an error below "
                            + catalogue.unit(weakest).describe(reliability.detectableBias(weakest)) + " ("
                            + Words.number(reliability.controllability(weakest))
                            + " standard deviations) could go unnoticed.");
        }
        if (paired > 0) {
            findings.state(
                    false,
                    paired
                            + " observations form groups in which an error can be detected, but not traced to one of them.");
        }
        double bounded = unchecked.length == 0 ? 1 : Double.NaN;
        boolean unitless = catalogue.unit(0) == Unit.NONE;
        findings.figure("delta0", "Non-centrality", Quantity.NUMBER, reliability.nonCentrality())
                .figure("uncontrolled", "Uncontrolled observations", Quantity.COUNT, unchecked.length)
                .figure("inseparable", "Inseparable observations", Quantity.COUNT, (double) paired)
                .figure("leastInternal", "Least internal index", Quantity.NUMBER, -most(i -> -reliability.internal(i)))
                .figure(
                        "largestMdb",
                        unitless ? "Largest detectable bias" : "Largest detectable length bias",
                        unitless ? Quantity.NUMBER : Quantity.LENGTH,
                        bounded
                                * most(i -> unitless || catalogue.unit(i) == Unit.METRE
                                        ? reliability.detectableBias(i)
                                        : Double.NaN))
                .figure(
                        "largestControllability",
                        "Largest bias / std. dev.",
                        Quantity.NUMBER,
                        bounded * most(reliability::controllability))
                .figure(
                        "largestExternal",
                        "Largest external index",
                        Quantity.NUMBER,
                        bounded * most(reliability::external));
    }

    private double most(IntToDoubleFunction figure) {
        return IntStream.range(0, count)
                .parallel()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    private void test() {
        double significance = settings.number(ReliabilityEstimator.ALPHA);
        double limit = Distributions.normalLimit(significance / 2);
        long alarms = IntStream.range(0, count)
                .filter(i -> Math.abs(reliability.standardised(i)) > limit)
                .count();
        int worst = DenseAlgebra.indexOfLargest(count, i -> Math.abs(reliability.standardised(i)));
        if (alarms > 0) {
            findings.state(
                    2 * count * Distributions.normalTail(Math.abs(reliability.standardised(worst))) < ALARM_RISK,
                    "The w-test marks " + Words.count(alarms, "observation") + ", where chance alone would mark "
                            + Words.number(significance * count) + ". The worst is " + catalogue.label(worst)
                            + ", off by " + catalogue.unit(worst).describe(reliability.outlier(worst)) + " (w = "
                            + Words.number(reliability.standardised(worst)) + ").");
        }
        String mode = settings.text(ReliabilityEstimator.SNOOPING);
        if ("off".equals(mode)) {
            return;
        }
        context.progress("Data snooping");
        Snooping snooping = Snooping.of(solution, significance, "known".equals(mode))
                .readmitting(significance, "known".equals(mode));
        List<Integer> rejected = snooping.rejected();
        findings.detail(snooping)
                .state(
                        !rejected.isEmpty(),
                        "Data snooping would remove " + Words.count(rejected.size(), "observation")
                                + "; the adjustment shown still includes all.")
                .table(Table.of(
                        "snooping",
                        "Data snooping, in order of removal",
                        Table.Subject.OBSERVATION,
                        rejected.size(),
                        Column.of("number", "No.", Quantity.COUNT, row -> catalogue.number(rejected.get(row))),
                        Column.of("outlier", "Outlier", Quantity.ERROR, row -> snooping.solution()
                                .outlier(rejected.get(row)))));
    }
}
