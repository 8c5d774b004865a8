package org.plumbline.diagnosis.internal;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.internal.trial.Inquiry;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Failure;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.network.Network;

/** The service. Causes come from the service registry or from the class path. */
@Component
public final class DiagnosisEstimator implements Estimator {
    static final String ID = "diagnosis";
    static final String TITLE = "What went wrong?";

    static final Option WHEN = Option.choice(
            "when",
            List.of("always", "misfit", "never"),
            "When causes are tried. Without --with diagnosis it is 'misfit': when the fit fails or is poor, or an observation is rejected.");
    static final Option RISK = Option.of(
            "alpha",
            Option.Type.PROBABILITY,
            "0.05",
            "The most that a sound network may risk of having a cause named.");

    /** The condition that holds when a cause is named. */
    static final String CAUSE = "cause";

    /** The loader may fail on one jar for ever, so it is given up after so many faults. */
    private static final int MOST_FAULTS = 20;

    private final List<Cause> registered = new CopyOnWriteArrayList<>();

    /** Called by Declarative Services. */
    @Reference(name = "causes", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addCause(Cause cause) {
        registered.add(cause);
    }

    /** Called by Declarative Services. */
    public void removeCause(Cause cause) {
        registered.remove(cause);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public List<Option> options() {
        return List.of(WHEN, RISK);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.ASSESS);
    }

    @Override
    public Set<String> conditions(Settings settings) {
        return isOff(settings) ? Set.of() : Set.of(CAUSE);
    }

    static boolean isOff(Settings settings) {
        return "never".equals(settings.text(WHEN));
    }

    @Override
    public Optional<Map<String, String>> unasked() {
        return Optional.of(Map.of(WHEN.name(), "misfit"));
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        Optional<Network> network = Network.behind(context.problem());
        if (network.isEmpty() && "always".equals(settings.text(WHEN))) {
            throw DiagnosisMessages.NOT_A_NETWORK.refusal(id());
        }
        if (network.isEmpty() || isOff(settings)) {
            return solution -> Findings.builder().build();
        }
        return new DiagnosisAnalysis(
                network.get(),
                settings,
                context,
                question -> ask(question, settings, context::progress, context::report));
    }

    @Override
    public Optional<Findings> afterFailure(Settings settings, Failure failure) {
        Optional<Problem> problem = failure.input(Problem.class)
                .filter(given ->
                        given.catalogue().isMeasured() && Network.behind(given).isPresent());
        Optional<Network> network = failure.input(Network.class);
        if (isOff(settings) || !Inquiry.mayHaveCause(failure.code()) || (problem.isEmpty() && network.isEmpty())) {
            return Optional.empty();
        }
        Inquiry.Report report = ask(
                inquiry -> problem.map(given -> inquiry.ofRefusal(given, failure.includes(Phase.RESTRICT)))
                        .orElseGet(() -> inquiry.ofRefusal(network.orElseThrow())),
                settings,
                failure::progress,
                failure::report);
        DiagnosisFindings findings = new DiagnosisFindings();
        report.mistakes()
                .forEach(mistake -> failure.report(findings.add(
                        mistake, Map.of(mistake.cause(), Consequence.ofRefusal(mistake, report.mistakes())))));
        return Optional.of(findings.build(report, true, false));
    }

    /** Nobody may have asked for it, so no fault of its own or of a cause may cost the run its result. */
    private Inquiry.Report ask(
            Function<Inquiry, Inquiry.Report> question,
            Settings settings,
            Progress progress,
            Consumer<Diagnostic> messages) {
        Set<String> broken = new HashSet<>();
        BiConsumer<String, Throwable> faults = (name, fault) -> {
            if (broken.add(name)) {
                messages.accept(DiagnosisMessages.CAUSE_FAILED.with(name, fault));
            }
        };
        try {
            return question.apply(new Inquiry(
                    causes(faults),
                    settings.number(RISK),
                    progress,
                    (cause, fault) ->
                            faults.accept("the cause " + cause.getClass().getName(), fault)));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError fault) {
            faults.accept("the diagnosis", fault);
            return Inquiry.Report.NOTHING;
        }
    }

    /** In the order of their classes' names, so that the result does not depend on how they were found. */
    private List<Cause> causes(BiConsumer<String, Throwable> faults) {
        Map<String, Cause> found = new TreeMap<>();
        registered.forEach(cause -> found.putIfAbsent(cause.getClass().getName(), cause));
        Iterator<Cause> onClassPath =
                ServiceLoader.load(Cause.class, Cause.class.getClassLoader()).iterator();
        for (int count = 0; count < MOST_FAULTS; ) {
            try {
                if (!onClassPath.hasNext()) {
                    break;
                }
                Cause cause = onClassPath.next();
                found.putIfAbsent(cause.getClass().getName(), cause);
            } catch (ServiceConfigurationError | LinkageError fault) {
                count++;
                faults.accept("loading a cause", fault);
            }
        }
        return List.copyOf(found.values());
    }
}
