package org.plumbline.model.internal.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.internal.Correctors;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.internal.screen.Screening;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Words;

/** One run of an adjustment. */
public final class Pipeline implements Context {

    /** Estimators agree within some ten changes. Beyond this they undo each other's work. */
    private static final int MOST_REVISIONS = 60;

    /** As a share of a standard deviation: from here, rounding reaches the digits that reports show. */
    private static final double DOUBTFUL_ROUNDING = 1e-4;

    private static final List<Phase> REVISING =
            List.of(Phase.REWEIGHT_OBSERVATIONS, Phase.REWEIGHT_COMPONENTS, Phase.RESTRICT);

    private final Problem given;
    private final Map<Estimator, Settings> chosen;
    private final Progress progress;
    private final DiagnosticLog messages = new DiagnosticLog();
    private final Removals removals;

    private record Member(Estimator estimator, Settings settings, Analysis analysis) {}

    public Pipeline(Problem given, Map<Estimator, Settings> chosen, Progress progress) {
        this.given = given;
        this.chosen = chosen;
        this.progress = progress;
        removals = new Removals(given, this);
    }

    @Override
    public Catalogue catalogue() {
        return given.catalogue();
    }

    @Override
    public boolean includes(Phase phase) {
        return chosen.keySet().stream().anyMatch(estimator -> estimator.phases().contains(phase));
    }

    @Override
    public void report(Diagnostic diagnostic) {
        removals.hear(diagnostic);
        messages.accept(diagnostic);
    }

    @Override
    public void progress(String step) {
        progress.starting(step);
    }

    public Result run() {
        messages.addAll(given.diagnostics());
        try {
            return adjust();
        } catch (AdjustmentException refusal) {
            throw messages.before(refusal);
        }
    }

    private Result adjust() {
        List<Member> members = new ArrayList<>();
        chosen.forEach((estimator, settings) -> {
            if (estimator.needsMeasurements() && !catalogue().isMeasured()) {
                throw ModelMessages.NEEDS_MEASUREMENTS.refusal(estimator.id());
            }
            members.add(new Member(estimator, settings, guarded(estimator, () -> estimator.start(settings, this))));
        });
        ExtendedProblem corrected = new ExtendedProblem(given, given.parameters());
        List<Member> correctors = new ArrayList<>();
        for (Member member : inPhase(members, Phase.EXTEND)) {
            ExtendedProblem before = corrected;
            corrected = widen(before, member, Analysis::correct);
            if (corrected.problem() != before.problem()) {
                correctors.add(member);
            }
        }
        ExtendedProblem extended = corrected;
        for (Member member : inPhase(members, Phase.EXTEND)) {
            extended = widen(extended, member, Analysis::extend);
        }
        Problem problem = extended.problem();
        ListedParameters listed = new ListedParameters(extended.parameters());
        AddedParameters added = new AddedParameters(given, corrected.problem(), extended);
        added.requireDetermined();
        Iteration iteration = new Iteration(problem, new StepLength(extended.parameters()), this);
        Solution solution = revise(members, iteration, new Screening(problem, this, iteration).solve());
        progress("Computing the precision");
        if (solution.roundingError() > DOUBTFUL_ROUNDING) {
            report(ModelMessages.ACCURACY_LOST.with(Words.number(100 * solution.roundingError())));
        }
        added.judge(solution, this);
        boolean judged = includes(Phase.REWEIGHT_OBSERVATIONS);
        if (!judged) {
            removals.announceScreened(solution);
        }
        Findings adjustment = listed.addTo(
                corrected.problem().describe(solution, judged ? "rejected" : "tol-abs", this), solution, catalogue());
        List<Result.Section> sections = new ArrayList<>();
        for (Member member : inPhase(members, Phase.ASSESS)) {
            progress(member.estimator.title());
            sections.add(new Result.Section(
                    member.estimator.id(),
                    member.estimator.title(),
                    member.settings.asMap(),
                    guarded(member.estimator, () -> member.analysis.assess(solution))));
        }
        Findings complete = naming(correctors, removals.announceRest(solution, adjustment, judged));
        return new Result(solution, complete, sections, messages.toList(), List.of());
    }

    /** A correction changes the coordinates, whether or not its estimator has anything to say. */
    private static Findings naming(List<Member> correctors, Findings findings) {
        if (correctors.isEmpty()) {
            return findings;
        }
        Findings.Builder named = findings.toBuilder();
        for (Member member : correctors) {
            String options = member.settings.asMap().entrySet().stream()
                    .filter(option -> !option.getValue().isEmpty())
                    .map(option -> ", " + option.getKey() + "=" + option.getValue())
                    .collect(Collectors.joining());
            named.state(
                    false,
                    "The observations are corrected by the estimator '" + member.estimator.id() + "'" + options + ".");
        }
        return named.detail(new Correctors(
                        correctors.stream().map(member -> member.estimator.id()).toList()))
                .build();
    }

    private static ExtendedProblem widen(
            ExtendedProblem narrower, Member member, BiFunction<Analysis, Problem, Problem> step) {
        return guarded(
                member.estimator,
                () -> narrower.to(Objects.requireNonNull(
                        step.apply(member.analysis, narrower.problem()), "it returned nothing")));
    }

    /** Always asks the first reviser that has not yet seen the present model. */
    private Solution revise(List<Member> members, Iteration iteration, Solution first) {
        List<Member> revisers = REVISING.stream()
                .flatMap(phase -> inPhase(members, phase).stream())
                .distinct()
                .toList();
        BitSet content = new BitSet();
        SortedSet<String> disagreeing = new TreeSet<>();
        int settledBelow = 0;
        int changes = 0;
        Solution solution = first;
        for (int next = 0; next < revisers.size(); next = content.nextClearBit(settledBelow)) {
            Member member = revisers.get(next);
            Solution current = solution;
            progress(member.estimator.title());
            Solution revised = guarded(member.estimator, () -> member.analysis.revise(current));
            boolean changed = revised != current;
            if (changed) {
                removals.revised(member.estimator.id(), current, revised);
                solution = iteration.resume(revised);
                content.clear();
                changes++;
                if (2 * changes > MOST_REVISIONS && changes <= MOST_REVISIONS) {
                    disagreeing.add(member.estimator.id());
                }
            }
            // After a long step its own judgement rests on an outdated linearisation.
            content.set(next, !changed || !iteration.isLong(revised));
            // At the limit, each later one is still asked once, since its findings rest on that.
            settledBelow = changes >= MOST_REVISIONS ? next + 1 : 0;
        }
        if (changes >= MOST_REVISIONS) {
            report(ModelMessages.ESTIMATORS_DISAGREE.with(String.join(", ", disagreeing), MOST_REVISIONS));
        }
        return solution;
    }

    private static List<Member> inPhase(List<Member> members, Phase phase) {
        return members.stream()
                .filter(member -> member.estimator.phases().contains(phase))
                .toList();
    }

    /** A faulty or vanished plug-in must end the run with a message, and harm nothing else. */
    private static <T> T guarded(Estimator estimator, Supplier<T> call) {
        try {
            return Objects.requireNonNull(call.get(), "it returned nothing");
        } catch (AdjustmentException | CancellationException intended) {
            throw intended;
        } catch (RuntimeException | LinkageError failure) {
            AdjustmentException refusal = ModelMessages.ESTIMATOR_FAILED.refusal(estimator.id(), failure);
            refusal.initCause(failure);
            throw refusal;
        }
    }
}
