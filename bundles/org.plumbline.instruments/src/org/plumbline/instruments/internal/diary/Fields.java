package org.plumbline.instruments.internal.diary;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.text.Numbers;

/** Reads the fields of a record. A blank one is NaN, and one that is no number is a {@link Damage}. */
public final class Fields {
    /** In metres. */
    public static final double FOOT = 0.3048;

    /** In metres. */
    public static final double US_FOOT = 1200.0 / 3937;

    /** Beyond any coordinate in any unit. */
    public static final double LARGEST = 1e9;

    private static final Pattern QUADRANT = Pattern.compile("(?i)([NS]) ?([\\d.-]+) ?([EW])");

    private Fields() {}

    public static double number(String text, String field) {
        String plain = text.strip();
        if (plain.isEmpty()) {
            return Double.NaN;
        }
        double value = plain.indexOf(' ') < 0 ? Numbers.parse(plain) : Double.NaN;
        if (!(Math.abs(value) < LARGEST)) {
            throw Damage.of(field, text, "a number");
        }
        return value;
    }

    public static double required(String text, String field) {
        if (text.isBlank()) {
            throw Damage.of(field, text, "");
        }
        return number(text, field);
    }

    /** The characters of some columns, counted from 0, as far as the line has them. */
    public static String columns(String line, int from, int width) {
        return line.substring(Math.min(from, line.length()), Math.min(from + width, line.length()));
    }

    /** Empty beyond the last. */
    public static String at(List<String> fields, int index) {
        return index < fields.size() ? fields.get(index).strip() : "";
    }

    public static String name(String text) {
        return Names.tidy(text.strip());
    }

    /** A bearing such as N48.5806E in radians, or NaN if the text is none. */
    public static double quadrant(String text, ToDoubleFunction<String> angle) {
        Matcher parts = QUADRANT.matcher(text.strip());
        if (!parts.matches()) {
            return Double.NaN;
        }
        double eastward = ("E".equalsIgnoreCase(parts.group(3)) ? 1 : -1) * angle.applyAsDouble(parts.group(2));
        return "N".equalsIgnoreCase(parts.group(1)) ? eastward : Math.PI - eastward;
    }
}
