package org.plumbline.model;

import java.util.Locale;
import org.plumbline.model.text.Visible;

/**
 * A message to the user about the data.
 *
 * @param severity how much it matters
 * @param code a stable name of its kind, for programs
 * @param location where the cause lies
 * @param message the culprit, the cause and the cure
 */
public record Diagnostic(Severity severity, String code, Location location, String message) {
    /** How much a message matters. */
    public enum Severity {
        /** Worth knowing. */
        NOTE,
        /** Something was left out, assumed or looks wrong. */
        WARNING,
        /** There is no result. */
        ERROR
    }

    /** A message that stops the run. */
    public static Diagnostic error(String code, Location location, String message) {
        return new Diagnostic(Severity.ERROR, code, location, message);
    }

    /** A warning. */
    public static Diagnostic warning(String code, Location location, String message) {
        return new Diagnostic(Severity.WARNING, code, location, message);
    }

    /** The message on one line, as {@code FILE:LINE: severity: message}. */
    @Override
    public String toString() {
        String place = location.file().isEmpty() ? "plumbline" : location.toString();
        return Visible.line(place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message);
    }
}
