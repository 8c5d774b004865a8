package org.plumbline.model.internal.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.internal.ModelMessages;

/** An estimator that takes part in a run. */
record Member(Estimator estimator, Settings settings, Analysis analysis) {
    static List<Member> inPhase(List<Member> members, Phase phase) {
        return members.stream()
                .filter(member -> member.estimator.phases().contains(phase))
                .toList();
    }

    boolean isDefault(String name) {
        return estimator.options().stream()
                .anyMatch(option ->
                        option.name().equals(name) && option.defaultValue().equals(settings.text(option)));
    }

    /** A faulty or vanished plug-in must end the run with a message, and harm nothing else. */
    static <T> T guarded(Estimator estimator, Supplier<T> call) {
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
