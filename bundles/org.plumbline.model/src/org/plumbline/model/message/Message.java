package org.plumbline.model.message;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Diagnostic.Severity;
import org.plumbline.model.Location;

/**
 * An entry of a {@link MessageCatalogue}, from which messages are made. It is immutable.
 *
 * <p>Its text has a gap such as <code>{point}</code> for each particular: lower-case words in braces. The values fill the
 * gaps in order, and are never searched for gaps themselves. The cause and the cure are full sentences without gaps.
 */
public final class Message {
    private static final Pattern CODE = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern GAP = Pattern.compile("\\{[a-z][a-z ]*}");

    private final Severity severity;
    private final Reason reason;
    private final String code;
    private final String text;
    private final String cause;
    private final String cure;

    /** What stands before, between and after the gaps. */
    private final String[] pieces;

    private Message(Severity severity, Reason reason, String code, String text, String cause, String cure) {
        if (!CODE.matcher(code).matches() || text.isBlank() || cause.isBlank() || cure.isBlank()) {
            throw new IllegalArgumentException("the message '" + code
                    + "' needs a code of lower-case letters, digits and hyphens, a text, a cause and a cure");
        }
        this.severity = severity;
        this.reason = reason;
        this.code = code;
        this.text = text;
        this.cause = cause;
        this.cure = cure;
        pieces = GAP.split(text, -1);
    }

    /** Something worth knowing. */
    public static Message note(String code, String text, String cause, String cure) {
        return new Message(Severity.NOTE, Reason.INPUT, code, text, cause, cure);
    }

    /** Says that something was left out, was assumed or looks wrong. */
    public static Message warning(String code, String text, String cause, String cure) {
        return new Message(Severity.WARNING, Reason.INPUT, code, text, cause, cure);
    }

    /** Says why there is no result. Its refusals blame the input, unless {@link #refusing} names another reason. */
    public static Message error(String code, String text, String cause, String cure) {
        return new Message(Severity.ERROR, Reason.INPUT, code, text, cause, cure);
    }

    /** Refuses the request. All such entries have the code {@code usage}, so the text must name the cure. */
    public static Message usage(String text) {
        return new Message(
                Severity.ERROR,
                Reason.USAGE,
                "usage",
                text,
                "The command, an option or an output cannot be used as it is given, or not with this input.",
                "Change it as the message says. 'plumbline adjust --help' lists the flags, and 'plumbline estimators' the estimators' options.");
    }

    /** A copy whose refusals have another reason, and so another exit status. */
    public Message refusing(Reason other) {
        return new Message(severity, other, code, text, cause, cure);
    }

    /** A copy with another text, for a further case of the same cause and cure. */
    public Message withText(String other) {
        return new Message(severity, reason, code, other, cause, cure);
    }

    /** The stable name by which programs and {@code plumbline explain} know it. Several entries may share one. */
    public String code() {
        return code;
    }

    /** How much it matters. */
    public Severity severity() {
        return severity;
    }

    /** The text with its gaps. */
    public String text() {
        return text;
    }

    /** Why such a message comes. */
    public String cause() {
        return cause;
    }

    /** What the user can do about it. */
    public String cure() {
        return cure;
    }

    /**
     * The message about a place in the input.
     *
     * @throws IllegalArgumentException unless there is one value for each gap
     */
    public Diagnostic at(Location location, @Nullable Object... values) {
        if (values.length != pieces.length - 1) {
            throw new IllegalArgumentException(values.length + " values do not fill the gaps of: " + text);
        }
        StringBuilder filled = new StringBuilder(pieces[0]);
        for (int i = 0; i < values.length; i++) {
            filled.append(values[i]).append(pieces[i + 1]);
        }
        return new Diagnostic(severity, code, location, filled.toString());
    }

    /** The message with no particular place. */
    public Diagnostic with(@Nullable Object... values) {
        return at(Location.NOWHERE, values);
    }

    /**
     * The refusal of a place in the input, to be thrown.
     *
     * @throws IllegalStateException if this entry is no error
     */
    public AdjustmentException refusalAt(Location location, @Nullable Object... values) {
        if (severity != Severity.ERROR) {
            throw new IllegalStateException("only an error can refuse, and '" + code + "' is none");
        }
        return new AdjustmentException(reason, List.of(at(location, values)));
    }

    /** The refusal with no particular place, to be thrown. */
    public AdjustmentException refusal(@Nullable Object... values) {
        return refusalAt(Location.NOWHERE, values);
    }

    @Override
    public String toString() {
        return code + ": " + text;
    }
}
