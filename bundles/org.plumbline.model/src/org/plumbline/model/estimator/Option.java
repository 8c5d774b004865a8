package org.plumbline.model.estimator;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.text.Words;

/**
 * A setting of an estimator, from which hosts build help, checks and forms.
 *
 * @param name lower-case letters, digits and hyphens
 * @param type what values it takes
 * @param defaultValue its value unless set; empty if the estimator then decides
 * @param choices the values of a {@link Type#CHOICE}
 * @param help one sentence, with the unit
 */
public record Option(String name, Type type, String defaultValue, List<String> choices, String help) {
    /** The kinds of value. */
    public enum Type {
        /** One of the choices. */
        CHOICE,
        /** {@code true} or {@code false}. */
        FLAG,
        /** A number above zero. */
        POSITIVE,
        /** A number between 0 and 1. */
        PROBABILITY,
        /** A whole number above zero. */
        COUNT,
        /** Any text, or a list separated by commas. */
        TEXT,
        /**
         * The name of a CSV file with a date and some numbers in each row. The host reads it, and the estimator gets it from
         * {@link Context#table}.
         */
        TABLE
    }

    /** Copies the choices. */
    public Option {
        choices = List.copyOf(choices);
    }

    /** An option that is not a choice. */
    public static Option of(String name, Type type, String defaultValue, String help) {
        return new Option(name, type, defaultValue, List.of(), help);
    }

    /** A choice whose first value is the default. */
    public static Option choice(String name, List<String> choices, String help) {
        return new Option(name, Type.CHOICE, choices.get(0), choices, help);
    }

    /** What is wrong with a value, as a sentence without its subject; empty if nothing is. */
    public Optional<String> objection(String value) {
        if (value.equals(defaultValue)) {
            return Optional.empty();
        }
        double number = value.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? Double.parseDouble(value)
                : Double.NaN;
        List<String> allowed = type == Type.FLAG ? List.of("true", "false") : choices;
        String wanted =
                switch (type) {
                    case CHOICE, FLAG -> allowed.contains(value) ? "" : "one of " + String.join(", ", allowed);
                    case POSITIVE -> number > 0 && Double.isFinite(number) ? "" : "a number above 0";
                    case PROBABILITY -> number > 0 && number < 1 ? "" : "a number between 0 and 1";
                    case COUNT -> value.matches("[1-9]\\d{0,8}") ? "" : "a whole number above 0";
                    case TEXT, TABLE -> "";
                };
        return wanted.isEmpty()
                ? Optional.empty()
                : Optional.of("must be " + wanted + ", not '" + value + "'." + Words.suggestion(value, allowed));
    }
}
