package org.plumbline.formats.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.model.text.Numbers;

/**
 * A number as it is written in a cell, with the unit that may follow it.
 *
 * @param unit empty if there is none
 * @param value NaN if it is no number
 */
record Amount(String number, String unit, double value) {

    /** No number with its unit has more characters, and longer texts would only slow the patterns down. */
    private static final int LONGEST = 120;

    private static final Pattern WITH_UNIT =
            Pattern.compile("±? ?([-+]?[\\d.,][\\d.,' ]*?(?:[eE][-+]?\\d+)?) ?([^\\d.,\\s].*)?");
    private static final Pattern MINUTES = Pattern.compile("([-+]?)(\\d{1,4}) ?[°º] ?(\\d{1,2}(?:[.,]\\d+)?) ?['′’]");
    private static final Pattern DATE = Pattern.compile("\\d{4}([-/. ])\\d\\d?\\1\\d\\d?([T ].*)?");
    /** Of a packed angle: down to a millionth of a second, and short of the rounding of a stored number. */
    private static final int PACKED_DECIMALS = 10;

    static Amount of(String cell) {
        Amount whole = new Amount(cell, "", Numbers.parse(cell));
        if (!mayBeOne(cell) || !Double.isNaN(whole.value)) {
            return whole;
        }
        Matcher parts = WITH_UNIT.matcher(Numbers.tidy(cell));
        if (!parts.matches() || (parts.group(2) != null && !Measure.isUnit(parts.group(2)))) {
            return whole;
        }
        return new Amount(
                parts.group(1),
                parts.group(2) == null ? "" : Measure.tidy(parts.group(2)),
                Numbers.parse(parts.group(1)));
    }

    /** Whether a cell is a number, with or without a unit, or an angle in degrees and minutes. */
    static boolean isOne(String cell) {
        return mayBeOne(cell) && !(Double.isNaN(of(cell).value()) && Double.isNaN(sexagesimal(cell)));
    }

    /** Whether a cell is a date that begins with its year, and so could pass for degrees, minutes and seconds. */
    static boolean isDate(String cell) {
        String text = Numbers.tidy(cell);
        return text.length() > 4
                && !Character.isDigit(text.charAt(4))
                && DATE.matcher(text).matches();
    }

    private static boolean mayBeOne(String cell) {
        return !cell.isEmpty() && cell.length() <= LONGEST && !Character.isLetter(cell.charAt(0));
    }

    /** Degrees from degrees, minutes and perhaps seconds, or NaN. */
    static double sexagesimal(String cell) {
        Matcher minutes = MINUTES.matcher(Numbers.tidy(cell));
        if (!minutes.matches() || Numbers.parse(minutes.group(3)) >= 60) {
            return Numbers.sexagesimal(cell);
        }
        return ("-".equals(minutes.group(1)) ? -1 : 1)
                * (Numbers.parse(minutes.group(2)) + Numbers.parse(minutes.group(3)) / 60);
    }

    /** Degrees from d.mmss, or NaN. The digits are cut as decimals, since 10.3 is 10.2999... as a double. */
    static double unpacked(double packed) {
        if (Double.isNaN(packed)) {
            return packed;
        }
        BigDecimal[] degrees = BigDecimal.valueOf(Math.abs(packed))
                .setScale(PACKED_DECIMALS, RoundingMode.HALF_EVEN)
                .divideAndRemainder(BigDecimal.ONE);
        BigDecimal[] minutes = degrees[1].movePointRight(2).divideAndRemainder(BigDecimal.ONE);
        double seconds = minutes[1].movePointRight(2).doubleValue();
        // Sixty seconds occur in real files, from rounding.
        return minutes[0].intValue() >= 60 || seconds > 60
                ? Double.NaN
                : Math.copySign(degrees[0].doubleValue() + minutes[0].doubleValue() / 60 + seconds / 3600, packed);
    }
}
