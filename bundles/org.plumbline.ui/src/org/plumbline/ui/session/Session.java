package org.plumbline.ui.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IDisposable;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Setup;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;

/** The one state behind all views of a workbench. It is used only on the display's thread. */
public final class Session implements IDisposable {
    /** What has changed. */
    public enum Change {
        SETUP,
        ESTIMATORS,
        RUN,
        SELECTION
    }

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Registry registry = new Registry(() -> later(() -> fire(Change.ESTIMATORS)));
    /** A cancelled run goes on until its next step, and two runs at once could need more memory than there is. */
    private final ISchedulingRule oneAtATime = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule other) {
            return other == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule other) {
            return other == this;
        }
    };

    private Setup setup = Setup.of();
    private @Nullable Outcome outcome;
    private List<Diagnostic> refusal = List.of();
    private Choice choice = Choice.NOTHING;
    private @Nullable AdjustmentJob running;

    public static Session get() {
        return PlatformUI.getWorkbench().getService(Session.class);
    }

    /** Listens for as long as the widget lives. */
    public void listen(Widget owner, Consumer<Change> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    public Registry registry() {
        return registry;
    }

    public Setup setup() {
        return setup;
    }

    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** Why the last run gave no result; empty if it did. */
    public List<Diagnostic> refusal() {
        return refusal;
    }

    public Choice choice() {
        return choice;
    }

    public boolean isRunning() {
        return running != null;
    }

    /** Whether the result on show is not that of the present set-up. */
    public boolean isStale() {
        return outcome != null && (!outcome.setup().equals(setup) || !refusal.isEmpty());
    }

    public void change(Setup other) {
        setup = other;
        fire(Change.SETUP);
    }

    public void select(Choice other) {
        if (!other.equals(choice)) {
            choice = other;
            fire(Change.SELECTION);
        }
    }

    /** Opens networks as epochs, or one saved set-up, and runs them. */
    public void open(List<Path> files) {
        try {
            setup = files.get(0).toString().endsWith(Setup.EXTENSION)
                    ? Setup.load(files.get(0))
                    : Setup.of(files.toArray(Path[]::new));
            start(setup);
        } catch (AdjustmentException unreadable) {
            refusal = unreadable.diagnostics();
            fire(Change.RUN);
        }
    }

    /** Forgets the result, takes a set-up and runs it. */
    public void start(Setup fresh) {
        outcome = null;
        choice = Choice.NOTHING;
        change(fresh);
        fire(Change.ESTIMATORS);
        run();
    }

    /** Switches an observation off or on again, and runs. The input stays as it is. */
    public void toggle(int number) {
        Set<Integer> excluded = new HashSet<>(setup.excluded());
        if (!excluded.remove(number)) {
            excluded.add(number);
            // Otherwise the table would follow it to its end, away from the next worst.
            select(Choice.NOTHING);
        }
        change(setup.withExcluded(excluded));
        run();
    }

    public void run() {
        cancel();
        AdjustmentJob job = new AdjustmentJob(registry, setup, outcome);
        job.setRule(oneAtATime);
        job.addJobChangeListener(IJobChangeListener.onDone(event -> later(() -> finish(job))));
        running = job;
        refusal = List.of();
        job.schedule();
        fire(Change.RUN);
    }

    public void cancel() {
        if (running != null) {
            running.cancel();
        }
    }

    private void finish(AdjustmentJob job) {
        if (job != running) {
            return;
        }
        running = null;
        job.outcome().ifPresent(found -> {
            outcome = found;
            adoptExclusions(job.setup(), found.setup());
        });
        refusal = job.refusal();
        fire(Change.RUN);
    }

    /** If a file was edited, the observations that are switched off have other numbers now. */
    private void adoptExclusions(Setup started, Setup run) {
        Setup before = setup;
        if (before.files().equals(started.files()) && before.exclusions().equals(started.exclusions())) {
            setup = before.withExclusions(run.exclusions());
        }
        if (!setup.excluded().equals(before.excluded())) {
            fire(Change.SETUP);
        }
    }

    private void later(Runnable work) {
        if (!display.isDisposed()) {
            display.asyncExec(work);
        }
    }

    private void fire(Change change) {
        listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    }

    @Override
    public void dispose() {
        cancel();
        registry.close();
    }
}
