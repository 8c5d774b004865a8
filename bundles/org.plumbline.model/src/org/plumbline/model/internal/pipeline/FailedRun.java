package org.plumbline.model.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Failure;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Result;

/** Lets the estimators say what they can of a run that has no result. */
public final class FailedRun implements Failure {
    private final Participants participants;
    private final AdjustmentException refusal;
    private final Object input;
    private final Progress progress;
    private final DiagnosticLog messages = new DiagnosticLog();

    public FailedRun(Participants participants, AdjustmentException refusal, Object input, Progress progress) {
        this.participants = participants;
        this.refusal = refusal;
        this.input = input;
        this.progress = progress;
    }

    /** The refusal, with all that they have added. */
    public AdjustmentException explained() {
        if (refusal.reason() != AdjustmentException.Reason.NOT_ADJUSTABLE) {
            return refusal;
        }
        messages.addAll(refusal.diagnostics());
        List<Result.Section> sections =
                new ArrayList<>(refusal.findings().map(Result::sections).orElse(List.of()));
        try {
            // What nobody has asked for is the cause, which belongs right after the error.
            Stream.of(participants.unasked(), participants.chosen())
                    .forEach(some -> some.forEach((estimator, settings) -> Member.guarded(
                                    estimator, () -> estimator.afterFailure(settings, this))
                            .filter(findings -> participants.isChosen(estimator))
                            .ifPresent(findings -> sections.add(new Result.Section(
                                    estimator.id(), estimator.title(), settings.asMap(), findings)))));
        } catch (AdjustmentException further) {
            messages.addAll(further.diagnostics());
        }
        AdjustmentException whole = messages.refusal(refusal.reason());
        whole.initCause(refusal);
        return sections.isEmpty() ? whole : whole.withFindings(sections, List.of());
    }

    @Override
    public String code() {
        return refusal.code();
    }

    @Override
    public <T> Optional<T> input(Class<T> type) {
        return Optional.of(input).filter(type::isInstance).map(type::cast);
    }

    @Override
    public boolean includes(Phase phase) {
        return participants.includes(phase);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        messages.accept(diagnostic);
    }

    @Override
    public void progress(String step) {
        progress.starting(step);
    }
}
