package org.plumbline.formats.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.model.text.Numbers;

/**
 * One cell of a header.
 *
 * @param words its name in plain form
 * @param unit in lower case, or empty
 */
record Heading(String written, String words, String unit) {

    /** A longer text is a remark and no column's name, and would only slow the patterns down. */
    private static final int LONGEST = 200;

    private static final Pattern BRACKETED = Pattern.compile("(.*?) *[(\\[](.*)[)\\]]");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?: in |[-_./, ]+)(d+\\.mms+|[^-_./, ]+)");
    private static final Pattern PER_KILOMETRE = Pattern.compile("(.*?) ?(?:/|per) ?(?:√|sqrt|root)? ?\\(?km\\)?");

    static Heading of(String written) {
        String text = written.length() > LONGEST ? "" : Numbers.tidy(written).toLowerCase(Locale.ROOT);
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            String words = Vocabulary.plain(bracketed.group(1));
            String unit = bracketed.group(2).strip();
            Matcher levelling = PER_KILOMETRE.matcher(unit);
            return levelling.matches() && Vocabulary.loose(words, true).matches("(dh )?stdev( per km)?")
                    ? new Heading(written, "stdev per km", levelling.group(1))
                    : new Heading(written, words, unit);
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        return Vocabulary.loose(Vocabulary.plain(text), true).isEmpty()
                        && suffixed.matches()
                        && Measure.isUnit(suffixed.group(2))
                ? new Heading(written, Vocabulary.plain(suffixed.group(1)), suffixed.group(2))
                : new Heading(written, Vocabulary.plain(text), "");
    }
}
