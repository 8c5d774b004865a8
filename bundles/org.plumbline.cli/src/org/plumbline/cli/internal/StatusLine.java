package org.plumbline.cli.internal;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.text.Visible;
import org.plumbline.model.text.Words;

/** Shows the present step on one line once the work proves long, and can list how long each step took. */
final class StatusLine implements Progress, AutoCloseable {

    /** A shorter run is over before anyone could read the line. */
    private static final long PATIENCE_NANOS = 700_000_000L;

    /** For the list of times. */
    private static final double NANOS_PER_SECOND = 1e9;

    private static final String ERASE = "\r\033[K";

    private final PrintStream errors;
    private final boolean shown;
    private final boolean timed;
    private final long begun = System.nanoTime();
    private final Map<String, Long> durations = new LinkedHashMap<>();
    private String step = "Starting";
    private long stepBegun = begun;
    private boolean visible;

    StatusLine(PrintStream errors, boolean shown, boolean timed) {
        this.errors = errors;
        this.shown = shown;
        this.timed = timed;
    }

    @Override
    public void starting(String next) {
        long now = System.nanoTime();
        if (timed) {
            durations.merge(step.replaceFirst("^(Reading|Iteration) .*", "$1"), now - stepBegun, Long::sum);
        }
        step = next;
        stepBegun = now;
        if (shown && now - begun > PATIENCE_NANOS) {
            errors.print(ERASE + Visible.line(next) + "...");
            errors.flush();
            visible = true;
        }
    }

    void clear() {
        if (visible) {
            errors.print(ERASE);
        }
        visible = false;
    }

    @Override
    public void close() {
        starting("Done");
        clear();
        durations.forEach(
                (name, nanos) -> errors.println("time: " + Words.fixed(nanos / NANOS_PER_SECOND, 3) + " s " + name));
    }
}
