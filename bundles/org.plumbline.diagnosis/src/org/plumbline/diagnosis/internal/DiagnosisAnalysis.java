package org.plumbline.diagnosis.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.internal.search.Standardised;
import org.plumbline.diagnosis.internal.trial.Inquiry;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Distributions;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;

/** One run. It looks at the solution before any weight is revised, since lower weights and rejections would take a cause up. */
final class DiagnosisAnalysis implements Analysis {
    /** The usual level of the global test. Causes are tried if it fails, or if the worst observation is as unlikely. */
    private static final double POOR = 0.05;

    /** Below this variance factor the stated deviations are so large that they may hide a cause. */
    private static final double PESSIMISTIC = 0.5;

    private final Network network;
    private final Context context;
    private final boolean always;
    private final Settings settings;
    private final Function<Function<Inquiry, Inquiry.Report>, Inquiry.Report> inquiries;
    private final DiagnosisFindings findings = new DiagnosisFindings();
    private Inquiry.Report report = Inquiry.Report.NOTHING;
    private boolean tried;
    private boolean pessimistic;
    private BitSet screened = new BitSet();
    private final ErrorPatterns patterns;

    /** Those of the parameters in the solution that was examined; empty unless a mistake was found. */
    private double[] deviations = {};

    DiagnosisAnalysis(
            Network network,
            Settings settings,
            Context context,
            Function<Function<Inquiry, Inquiry.Report>, Inquiry.Report> inquiries) {
        this.network = network;
        this.context = context;
        this.inquiries = inquiries;
        always = "always".equals(settings.text(DiagnosisEstimator.WHEN));
        this.settings = settings;
        patterns = new ErrorPatterns(context.catalogue());
    }

    @Override
    public void examine(Solution unrevised) {
        screened = removed(unrevised);
        pessimistic = unrevised.varianceFactor() < PESSIMISTIC;
        if (always || !screened.isEmpty() || isPoor(unrevised)) {
            inquire(unrevised);
        }
    }

    private void inquire(Solution solution) {
        // Rows that another estimator has added are no observations of the network.
        if (solution.model().observationCount() == context.problem().model().observationCount()) {
            tried = true;
            report = inquiries.apply(inquiry -> inquiry.ofSolution(context.problem(), solution));
            deviations = IntStream.range(
                            0,
                            report.mistakes().isEmpty() ? 0 : solution.model().parameterCount())
                    .mapToDouble(solution::standardDeviation)
                    .toArray();
            boolean rejecting = context.includes(Phase.REWEIGHT_OBSERVATIONS);
            // Tests of motion would lose their power to a misfit that the weights did not take up.
            if (isRevised() && isComparable()) {
                report.mistakes().stream()
                        .filter(Mistake::isLikely)
                        .forEach(mistake -> patterns.add(mistake, solution, screened, rejecting));
            }
        }
    }

    private static BitSet removed(Solution solution) {
        return IntStream.range(0, solution.model().observationCount())
                .filter(solution.model()::isRemoved)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static boolean isPoor(Solution solution) {
        return solution.degreesOfFreedom() > 0
                && (solution.globalTest().pValue() < POOR
                        || Arrays.stream(Standardised.of(solution)).max().orElse(0)
                                > Distributions.normalLimit(
                                        POOR / 2 / solution.model().observationCount()));
    }

    private boolean isRevised() {
        return context.includes(Phase.REWEIGHT_OBSERVATIONS) || context.includes(Phase.REWEIGHT_COMPONENTS);
    }

    /** Estimated weights may grow with a mistake, so the smaller deviations count. */
    private IntToDoubleFunction precisionOf(Solution solution) {
        return i -> isComparable() && i < deviations.length
                ? Math.min(deviations[i], solution.standardDeviation(i))
                : solution.standardDeviation(i);
    }

    /** Where points move, the final solution assumes their courses, and its misfit is no longer that of the observations alone. */
    private boolean isComparable() {
        return !context.includes(Phase.RESTRICT);
    }

    @Override
    public boolean reexamine(Solution revised) {
        boolean due = isComparable()
                && report.mistakes().isEmpty()
                && (always || !removed(revised).isEmpty())
                && (!tried || (pessimistic && context.includes(Phase.REWEIGHT_COMPONENTS)));
        if (due) {
            inquire(revised);
        }
        return patterns.addSurvivors(revised, precisionOf(revised))
                || (due && !report.mistakes().isEmpty());
    }

    @Override
    public List<double[]> mistakes(Phase phase) {
        return patterns.of(phase);
    }

    @Override
    public boolean diagnose(Solution solution) {
        boolean comparable = isComparable();
        boolean unsound = false;
        Bend bend = new Bend(solution, context.catalogue());
        for (Mistake mistake : report.mistakes()) {
            Map<Mistake.Account, Consequence> consequences =
                    Consequence.of(mistake, solution, context.catalogue(), precisionOf(solution));
            if (!comparable) {
                consequences.replaceAll((account, consequence) -> consequence.besideMotion());
            }
            context.report(findings.add(mistake, consequences));
            Consequence consequence = Objects.requireNonNull(consequences.get(mistake.cause()));
            if (mistake.isLikely()) {
                bend.add(mistake, consequence);
            }
            unsound |= screened.cardinality() > 1
                    && comparable
                    && !mistake.proposal().hasColumns()
                    && consequence.isGross();
        }
        network.messages().stream()
                .filter(message -> message.code().equals(DiagnosisMessages.CIRCLE.code()))
                .findFirst()
                .ifPresent(findings::addTurnedCircle);
        if (unsound) {
            AdjustmentException refusal = DiagnosisMessages.UNSOUND.refusal();
            Result.Section section = new Result.Section(
                    DiagnosisEstimator.ID,
                    DiagnosisEstimator.TITLE,
                    settings.asMap(),
                    findings.build(report, true, false));
            throw always ? refusal.withFindings(List.of(section), List.of()) : refusal;
        }
        DatumPoints.test(
                        network,
                        context.problem(),
                        solution,
                        bend,
                        settings.number(DiagnosisEstimator.RISK),
                        context::report)
                .forEach(doubt -> context.report(findings.add(doubt)));
        return report.mistakes().stream()
                .anyMatch(mistake -> mistake.isLikely() || solution.globalTest().pValue() < POOR);
    }

    @Override
    public Findings assess(Solution solution) {
        boolean absorbed =
                isComparable() ? patterns.lacksOne() && context.includes(Phase.REWEIGHT_COMPONENTS) : isRevised();
        return findings.build(report, always, absorbed);
    }
}
