package org.plumbline.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Any text on one line of a set-up: as it is where that is safe, and else as a string in JSON's spelling. */
public final class Quoting {
    private static final Pattern UNSAFE = Pattern.compile("[\"\\\\\\p{C}[\\p{Z}&&[^ ]]]|^ | $");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]&&[\\x00-\\uFFFF]]");

    private Quoting() {}

    /** For the rest of a line. */
    public static String value(String text) {
        return UNSAFE.matcher(text).find() ? quoted(text) : text;
    }

    /** For one of several on a line. */
    public static String word(String text) {
        return text.contains(" ") ? quoted(text) : value(text);
    }

    private static String quoted(String text) {
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + INVISIBLE
                        .matcher(escaped)
                        .replaceAll(found -> "\\\\u"
                                + HexFormat.of().toHexDigits(found.group().charAt(0)))
                + '"';
    }

    public static boolean isQuoted(String written) {
        return written.startsWith("\"");
    }

    /** Throws an {@link IllegalArgumentException} with the cure. */
    public static String plain(String written) {
        if (!isQuoted(written)) {
            return written;
        }
        String cure = "close the quotation marks at its end, and write a backslash between them twice";
        try (JsonParser parser = new JsonFactory().createParser(written)) {
            String text = parser.nextTextValue();
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException(cure);
            }
            return text;
        } catch (IOException malformed) {
            throw new IllegalArgumentException(cure, malformed);
        }
    }
}
