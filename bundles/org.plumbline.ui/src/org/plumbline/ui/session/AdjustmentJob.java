package org.plumbline.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.result.Result;
import org.plumbline.report.internal.view.WorkbenchMessages;

/** One run in the background. Whatever goes wrong ends as a message for the Verdict view. */
final class AdjustmentJob extends Job {
    private final Registry registry;
    private final Setup setup;
    private @Nullable Outcome earlier;
    private volatile @Nullable Outcome outcome;
    private volatile List<Diagnostic> refusal = List.of(WorkbenchMessages.CANCELLED.with());

    AdjustmentJob(Registry registry, Setup setup, @Nullable Outcome earlier) {
        super("Adjusting");
        this.registry = registry;
        this.setup = setup;
        this.earlier = earlier;
    }

    Setup setup() {
        return setup;
    }

    Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    List<Diagnostic> refusal() {
        return refusal;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("Adjusting", IProgressMonitor.UNKNOWN);
        List<Estimator> available = registry.estimators();
        List<Estimator> used = available.stream()
                .filter(estimator -> setup.estimators().containsKey(estimator.id()))
                .toList();
        Progress progress = step -> {
            if (monitor.isCanceled()) {
                throw new CancellationException();
            }
            monitor.subTask(step);
            List<Estimator> present = registry.estimators();
            for (Estimator estimator : used) {
                if (!present.contains(estimator)) {
                    throw WorkbenchMessages.ESTIMATOR_VANISHED.refusal(estimator.id());
                }
            }
        };
        try {
            Result result = registry.runner(available).run(setup, progress);
            progress.starting("Preparing the views");
            outcome = Outcome.of(result.detail(Setup.class).orElseThrow(), result, earlier);
            refusal = List.of();
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (AdjustmentException refused) {
            refusal = refused.diagnostics();
        } catch (OutOfMemoryError exhausted) {
            refusal = List.of(WorkbenchMessages.OUT_OF_MEMORY.with());
        } catch (RuntimeException | LinkageError fault) {
            ILog.of(getClass()).error("The adjustment failed", fault);
            refusal = List.of(WorkbenchMessages.INTERNAL.with(fault));
        } finally {
            earlier = null;
        }
        return Status.OK_STATUS;
    }
}
