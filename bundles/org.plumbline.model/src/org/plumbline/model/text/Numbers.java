package org.plumbline.model.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers as people write them. What is no finite number gives NaN. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?\\d{1,3}(?:([ .,'’])\\d{3})(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([-+]?)(\\d{1,4}) *[-°º:d ] *(\\d{1,2}) *[-'′’:m ] *(\\d{1,2}(?:[.,]\\d*)?) *(?:[\"″”s]|'')?");

    /** No number is written with more characters, and longer texts would only slow the patterns down. */
    private static final int LONGEST = 100;

    /** Up to so many digits, a whole number and its power of ten are exact, so one division rounds rightly. */
    private static final int EXACT_DIGITS = 15;

    /** Only characters beyond this can be other forms of digits, signs and blanks. */
    private static final int LAST_ASCII = 127;

    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private Numbers() {}

    /** Without blanks around it, and with plain blanks and minus signs. */
    public static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > LAST_ASCII) {
                return narrow(text)
                        .replaceAll("[\\u00A0\\u202F\\u2009\\u2007]", " ")
                        .replaceAll("[\\u2212\\u2013]", "-")
                        .replaceAll("[\\u200B\\uFEFF]", "")
                        .strip();
            }
        }
        return text.strip();
    }

    /** Keyboards for Chinese and Japanese give full-width letters, digits and signs, which mean the plain ones. */
    private static String narrow(String text) {
        char[] symbols = text.toCharArray();
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i] >= '\uFF01' && symbols[i] <= '\uFF5E') {
                symbols[i] = (char) (symbols[i] + '!' - '\uFF01');
            }
        }
        return new String(symbols).replace('\u3000', ' ').replace('\u3010', '[').replace('\u3011', ']');
    }

    /** A single point or comma is the decimal mark; with more marks, the earlier ones group thousands. */
    public static double parse(String written) {
        double quick = simple(written);
        if (!Double.isNaN(quick) || written.length() > LONGEST) {
            return quick;
        }
        String text = tidy(written);
        Matcher grouped = GROUPED.matcher(text);
        if (!PLAIN.matcher(text.replace(',', '.')).matches() && grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        }
        text = text.replace(',', '.');
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Degrees from degrees, minutes and seconds. Sixty seconds occur in real files, from rounding. */
    public static double sexagesimal(String written) {
        Matcher parts = SEXAGESIMAL.matcher(written.length() > LONGEST ? "" : tidy(written));
        if (!parts.matches() || parse(parts.group(3)) > 60 || parse(parts.group(4)) > 60) {
            return Double.NaN;
        }
        return ("-".equals(parts.group(1)) ? -1 : 1)
                * (parse(parts.group(2)) + parse(parts.group(3)) / 60 + parse(parts.group(4)) / 3600);
    }

    /** The usual case, fast: few enough digits that one exact division rounds correctly. */
    private static double simple(String text) {
        long digits = 0;
        int count = 0;
        int beforePoint = -1;
        boolean negative = text.startsWith("-");
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            if (symbol == '.' && beforePoint < 0) {
                beforePoint = count;
            } else if (symbol < '0' || symbol > '9' || ++count > EXACT_DIGITS) {
                return Double.NaN;
            } else {
                digits = 10 * digits + symbol - '0';
            }
        }
        return count == 0
                ? Double.NaN
                : (negative ? -digits : digits) / TENS[beforePoint < 0 ? 0 : count - beforePoint];
    }
}
