package org.plumbline.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;

/** Gathers the diagnostics of one run. Beyond the first few of a kind it only counts them. */
public final class DiagnosticLog implements Consumer<Diagnostic> {

    /** About a screen. More of one kind would bury the other kinds. */
    private static final int SHOWN = 25;

    private final List<Diagnostic> kept = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Diagnostic> firstHidden = new LinkedHashMap<>();
    private int errors;

    @Override
    public void accept(Diagnostic diagnostic) {
        if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
            errors++;
        }
        String kind = diagnostic.severity() + diagnostic.code();
        if (counts.merge(kind, 1, Integer::sum) <= SHOWN) {
            kept.add(diagnostic);
        } else {
            firstHidden.putIfAbsent(kind, diagnostic);
        }
    }

    /** Takes messages that have already been summarised. */
    public void addAll(List<Diagnostic> diagnostics) {
        kept.addAll(diagnostics);
        errors += (int) diagnostics.stream()
                .filter(one -> one.severity() == Diagnostic.Severity.ERROR)
                .count();
    }

    public int errorCount() {
        return errors;
    }

    /** Throws if there has been an error. */
    public void refuseOnError() {
        if (errors > 0) {
            throw refusal(AdjustmentException.Reason.INPUT);
        }
    }

    /** With all messages so far, of which one must be an error. */
    public AdjustmentException refusal(AdjustmentException.Reason reason) {
        return new AdjustmentException(reason, toList());
    }

    /** The same refusal, with the messages so far before its own. */
    public AdjustmentException before(AdjustmentException refusal) {
        AdjustmentException whole = new AdjustmentException(
                refusal.reason(),
                Stream.concat(toList().stream(), refusal.diagnostics().stream())
                        .distinct()
                        .toList());
        whole.initCause(refusal);
        return refusal.findings()
                .map(found -> whole.withFindings(found.sections(), found.sources()))
                .orElse(whole);
    }

    public List<Diagnostic> toList() {
        List<Diagnostic> all = new ArrayList<>(kept);
        firstHidden.forEach((kind, first) -> all.add(new Diagnostic(
                first.severity(),
                first.code(),
                first.location(),
                (counts.getOrDefault(kind, SHOWN) - SHOWN) + " more of the kind '" + first.code()
                        + "' from here on, the first being: " + first.message())));
        return all;
    }
}
