package org.plumbline.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.result.Result;

/** A refusal that the user can cure. It carries every message gathered up to then. */
public final class AdjustmentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is at fault. */
    public enum Reason {
        /** The request: an unknown estimator, option or value. */
        USAGE,
        /** The data cannot be read, or contradict themselves. */
        INPUT,
        /** The data are readable, but have no datum or no solution. */
        NOT_ADJUSTABLE,
        /** An estimator or another plug-in failed. */
        PLUG_IN
    }

    private final Reason reason;
    private final transient List<Diagnostic> diagnostics;
    private final transient @Nullable Result findings;

    /** A refusal with its messages, of which at least one is an error. */
    public AdjustmentException(Reason reason, List<Diagnostic> diagnostics) {
        this(reason, diagnostics, null);
    }

    private AdjustmentException(Reason reason, List<Diagnostic> diagnostics, @Nullable Result findings) {
        super(firstError(diagnostics).message());
        this.findings = findings;
        this.reason = reason;
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** A refusal with one message and no particular place. */
    public AdjustmentException(Reason reason, String code, String message) {
        this(reason, List.of(Diagnostic.error(code, Location.NOWHERE, message)));
    }

    /** Refuses the request. */
    public static AdjustmentException usage(String message) {
        return new AdjustmentException(Reason.USAGE, "usage", message);
    }

    /** Refuses the data at a place. */
    public static AdjustmentException input(String code, Location location, String message) {
        return new AdjustmentException(Reason.INPUT, List.of(Diagnostic.error(code, location, message)));
    }

    /** Says that a computation has no answer. */
    public static AdjustmentException notAdjustable(String code, String message) {
        return new AdjustmentException(Reason.NOT_ADJUSTABLE, code, message);
    }

    /** What is at fault. */
    public Reason reason() {
        return reason;
    }

    /** The code of the first error. */
    public String code() {
        return firstError(diagnostics).code();
    }

    /** All messages, warnings included. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** What the chosen estimators have found without an adjustment, such as the misclosures of loops; empty if none could. */
    public Optional<Result> findings() {
        return Optional.ofNullable(findings);
    }

    /** The same refusal, with what estimators have found in these files all the same. */
    public AdjustmentException withFindings(List<Result.Section> sections, List<Result.Source> sources) {
        AdjustmentException whole =
                new AdjustmentException(reason, diagnostics, Result.unadjusted(sections, diagnostics, sources));
        whole.initCause(this);
        return whole;
    }

    private static Diagnostic firstError(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(one -> one.severity() == Diagnostic.Severity.ERROR)
                .findFirst()
                .orElseThrow();
    }
}
