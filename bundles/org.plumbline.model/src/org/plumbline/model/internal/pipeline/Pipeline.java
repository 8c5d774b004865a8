package org.plumbline.model.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.estimator.Weighing;
import org.plumbline.model.internal.Correctors;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.internal.FitVerdict;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.internal.WeightSource;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** One run of an adjustment. */
public final class Pipeline implements Context, WeightSource {

    /** As a share of a standard deviation: from here, rounding reaches the digits that reports show. */
    private static final double DOUBTFUL_ROUNDING = 1e-4;

    private final Problem given;
    private final Participants participants;
    private final Map<String, Table> tables;
    private final Progress progress;
    private final DiagnosticLog messages = new DiagnosticLog();
    private final Removals removals;
    private final List<Member> members = new ArrayList<>();
    private Optional<HypothesisTest> weightTest = Optional.empty();
    private boolean hasCause;

    /** Empty until the final problem is known. */
    private Optional<MistakeSizes> mistakeSizes = Optional.empty();

    public Pipeline(Problem given, Participants participants, Map<String, Table> tables, Progress progress) {
        this.tables = tables;
        this.given = given;
        this.participants = participants;
        this.progress = progress;
        removals = new Removals(given, this);
    }

    @Override
    public Catalogue catalogue() {
        return given.catalogue();
    }

    @Override
    public boolean includes(Phase phase) {
        return participants.includes(phase);
    }

    @Override
    public Problem problem() {
        return given;
    }

    @Override
    public boolean hasCause() {
        return hasCause || !mistakes(Phase.REWEIGHT_COMPONENTS).isEmpty();
    }

    @Override
    public Solution besideMistakes(Phase phase, Solution solution, UnaryOperator<Solution> revision) {
        return mistakeSizes
                .map(sizes -> sizes.revised(solution, mistakes(phase), revision))
                .orElseGet(() -> revision.apply(solution));
    }

    private List<double[]> mistakes(Phase phase) {
        return members.stream()
                .flatMap(member -> Member.guarded(
                        member.estimator(), () -> member.analysis().mistakes(phase))
                        .stream())
                .toList();
    }

    @Override
    public Table table(String name) {
        return Optional.ofNullable(tables.get(name)).orElseGet(() -> Context.super.table(name));
    }

    @Override
    public Optional<HypothesisTest> weightTest() {
        return weightTest;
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
            throw new FailedRun(participants, messages.before(refusal), given, progress).explained();
        }
    }

    private void start() {
        (catalogue().isMeasured() ? participants.all() : participants.chosen()).forEach((estimator, settings) -> {
            if (estimator.needsMeasurements() && !catalogue().isMeasured()) {
                throw ModelMessages.NEEDS_MEASUREMENTS.refusal(estimator.id());
            }
            members.add(
                    new Member(estimator, settings, Member.guarded(estimator, () -> estimator.start(settings, this))));
        });
    }

    private Result adjust() {
        start();
        ExtendedProblem corrected = new ExtendedProblem(given, given.parameters());
        List<Member> correctors = new ArrayList<>();
        for (Member member : Member.inPhase(members, Phase.EXTEND)) {
            ExtendedProblem before = corrected;
            corrected = widen(before, member, Analysis::correct);
            if (corrected.problem() != before.problem()) {
                correctors.add(member);
            }
        }
        ExtendedProblem extended = corrected;
        for (Member member : Member.inPhase(members, Phase.EXTEND)) {
            extended = widen(extended, member, Analysis::extend);
        }
        AddedParameters added = new AddedParameters(given, corrected.problem(), extended);
        added.requireDetermined();
        Revision revision = new Revision(members, removals, this);
        for (Member member : Member.inPhase(members, Phase.EXTEND)) {
            ExtendedProblem before = extended;
            Weighing weighing = revision.weighingFor(before);
            extended = widen(before, member, (analysis, problem) -> analysis.prepare(problem, weighing));
            revision.prepared(member, extended.problem());
        }
        weightTest = revision.weightTest();
        ListedParameters listed = new ListedParameters(extended.parameters());
        mistakeSizes = Optional.of(new MistakeSizes(extended));
        Solution solution = revision.finish(extended);
        progress("Computing the precision");
        if (solution.roundingError() > DOUBTFUL_ROUNDING) {
            report(ModelMessages.ACCURACY_LOST.with(Words.number(100 * solution.roundingError())));
        }
        added.judge(solution, this);
        boolean judged = includes(Phase.REWEIGHT_OBSERVATIONS);
        if (!judged) {
            removals.announceScreened(solution);
        }
        for (Member member : members) {
            hasCause |=
                    Member.guarded(member.estimator(), () -> member.analysis().diagnose(solution));
        }
        Findings adjustment = listed.addTo(
                corrected.problem().describe(solution, judged ? "rejected" : "tol-abs", this), solution, catalogue());
        List<Result.Section> sections = assessed(solution);
        Findings complete = naming(correctors, removals.announceRest(solution, adjustment, judged));
        List<Diagnostic> said = messages.toList();
        return new Result(solution, FitVerdict.earned(complete, sections, said, hasCause), sections, said, List.of());
    }

    private List<Result.Section> assessed(Solution solution) {
        List<Result.Section> sections = new ArrayList<>();
        for (Member member : Member.inPhase(members, Phase.ASSESS)) {
            boolean chosen = participants.isChosen(member.estimator());
            if (chosen) {
                progress(member.estimator().title());
            }
            Findings findings =
                    Member.guarded(member.estimator(), () -> member.analysis().assess(solution));
            if (chosen || !findings.statements().isEmpty()) {
                sections.add(new Result.Section(
                        member.estimator().id(),
                        member.estimator().title(),
                        member.settings().asMap(),
                        findings));
            }
        }
        return sections;
    }

    /** A correction changes the coordinates, whether or not its estimator has anything to say. */
    private static Findings naming(List<Member> correctors, Findings findings) {
        if (correctors.isEmpty()) {
            return findings;
        }
        Findings.Builder named = findings.toBuilder();
        for (Member member : correctors) {
            String options = member.settings().asMap().entrySet().stream()
                    .filter(option -> !option.getValue().isEmpty() && !member.isDefault(option.getKey()))
                    .map(option -> ", " + option.getKey() + "=" + option.getValue())
                    .collect(Collectors.joining());
            named.state(
                    false,
                    "The observations are corrected by the estimator '"
                            + member.estimator().id() + "'" + options + ".");
        }
        return named.detail(new Correctors(correctors.stream()
                        .map(member -> member.estimator().id())
                        .toList()))
                .build();
    }

    private static ExtendedProblem widen(
            ExtendedProblem narrower, Member member, BiFunction<Analysis, Problem, Problem> step) {
        return Member.guarded(
                member.estimator(),
                () -> narrower.to(Objects.requireNonNull(
                        step.apply(member.analysis(), narrower.problem()), "it returned nothing")));
    }
}
