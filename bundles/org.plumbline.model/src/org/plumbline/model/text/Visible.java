package org.plumbline.model.text;

import java.util.Locale;
import java.util.stream.Collectors;

/** Keeps a user's text from acting on the text around it. */
public final class Visible {
    private Visible() {}

    /** Whether this is one of Unicode's marks, embeddings, overrides or isolates, which set the direction of writing. */
    private static boolean setsDirection(int symbol) {
        return (symbol >= 0x202A && symbol <= 0x202E)
                || (symbol >= 0x2066 && symbol <= 0x2069)
                || symbol == 0x200E
                || symbol == 0x200F
                || symbol == 0x061C;
    }

    /** The text with each such character spelt out, as in [U+202E], so that two names that differ by one look different. */
    public static String text(String text) {
        return replacing(text, "[U+%04X]");
    }

    /** The text with each such character replaced by a format of its code, for a file that has escapes. */
    public static String replacing(String text, String format) {
        for (int i = 0; i < text.length(); i++) {
            if (setsDirection(text.charAt(i))) {
                return text.codePoints()
                        .mapToObj(symbol -> setsDirection(symbol)
                                ? String.format(Locale.ROOT, format, symbol)
                                : Character.toString(symbol))
                        .collect(Collectors.joining());
            }
        }
        return text;
    }

    /** The same on one line, and without the control characters that could drive a terminal. */
    public static String line(String text) {
        return text(
                text.chars().allMatch(symbol -> symbol >= ' ' && symbol <= '~')
                        ? text
                        : text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " "));
    }
}
