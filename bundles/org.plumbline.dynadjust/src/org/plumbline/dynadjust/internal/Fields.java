package org.plumbline.dynadjust.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.text.Years;

/** The numbers, angles and dates of one line. A fault ends its record with an exception. */
record Fields(Location place) {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern PACKED = Pattern.compile("([-+]?)(\\d*)(?:\\.(\\d*))?");
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** The digits of minutes and whole seconds in a packed angle. */
    private static final int PACKED_DIGITS = 4;

    AdjustmentException fault(String text, String subject, String wanted) {
        return DynAdjustMessages.WRONG_FIELD.refusalAt(
                place, subject, text.isEmpty() ? "missing" : Names.quoted(text), wanted);
    }

    double number(String text, String subject) {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text.replaceAll("[dD]", "e")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault(text, subject, "a number");
        }
        return value;
    }

    double number(String text, String subject, double absent) {
        return text.isEmpty() ? absent : number(text, subject);
    }

    int count(String text, String subject) {
        if (!text.matches("\\d{1,6}")) {
            throw fault(text, subject, "a whole number");
        }
        return Integer.parseInt(text);
    }

    /** Radians from ddd.mmssss. The digits are cut as text, since a double can turn 30 minutes into 29 and 99.99 seconds. */
    double packed(String text, String subject) {
        String plain = PLAIN.matcher(text).matches() && text.matches(".*[eE][-+]?\\d{1,2}")
                ? new BigDecimal(text).toPlainString()
                : text;
        Matcher parts = PACKED.matcher(plain);
        if (!parts.matches() || !PLAIN.matcher(plain).matches()) {
            throw fault(text, subject, "an angle such as -37.4752, for 37 degrees, 47 minutes and 52 seconds");
        }
        String digits = Objects.requireNonNullElse(parts.group(3), "") + "0".repeat(PACKED_DIGITS);
        return angle(
                parts.group(1) + "0" + parts.group(2),
                digits.substring(0, 2),
                digits.substring(2, PACKED_DIGITS) + "." + digits.substring(PACKED_DIGITS),
                text,
                subject);
    }

    /** Radians. The sign of the degrees is that of the whole angle, also where they are zero. */
    double angle(String degrees, String minutes, String seconds, String written, String subject) {
        double wholeMinutes = number(minutes, subject, 0);
        double wholeSeconds = number(seconds, subject, 0);
        // Sixty seconds occur in real files, from rounding.
        if (wholeMinutes < 0 || wholeMinutes >= 60 || wholeSeconds < 0 || wholeSeconds > 60) {
            throw fault(written, subject, "an angle whose minutes and seconds are below 60");
        }
        return (degrees.startsWith("-") ? -1 : 1)
                * Math.toRadians(Math.abs(number(degrees, subject)) + wholeMinutes / 60 + wholeSeconds / 3600);
    }

    /** A decimal year, or NaN for no text. */
    double year(String text) {
        try {
            return text.isEmpty() ? Double.NaN : Years.of(LocalDate.parse(text, DATE), 0);
        } catch (DateTimeException malformed) {
            throw fault(text, "the epoch", "a date such as 01.01.2020");
        }
    }
}
