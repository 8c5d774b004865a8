package org.plumbline.workbook.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.plumbline.formats.internal.table.Cell;

/** What a cell holds, whatever it shows. Its format says only whether a number is a date or a time. */
final class StoredValues {
    /** As many as a spreadsheet takes from the keyboard. A point named 1.1 may be stored as 1.1000000000000001. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);
    /** The count of days at the end of the year 9999. */
    private static final double LAST_DAY = 2_958_466;

    /** A spreadsheet counts time in days. */
    private static final long MILLISECONDS_PER_DAY = 86_400_000;

    /** A time of so many days is a date from 1927 on, and no duration or angle. */
    private static final double LEAST_DAY_COUNT = 1e4;

    private static final Set<Integer> EAST_ASIAN_TIMES = Set.of(32, 33);
    private static final Set<Integer> EAST_ASIAN_DATES =
            Set.of(27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);

    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0_]+[!?])");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]");

    private enum Format {
        NUMBER,
        DATE,
        /** Also the usual way to type degrees, minutes and seconds. */
        TIME
    }

    private final Map<Integer, Format> formats = new HashMap<>();
    private final Set<String> uncalculated;

    StoredValues(Set<String> uncalculated) {
        this.uncalculated = uncalculated;
    }

    Cell of(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        String formula = cell.getFormula();
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            return new Cell(number(cell, number), Cell.Origin.STORED);
        }
        String text = value == null ? "" : value.toString();
        if (cell.getType() == CellType.ERROR
                || value instanceof BigDecimal
                || (formula != null && ERROR.matcher(text).matches())) {
            return new Cell(Objects.toString(cell.getRawValue(), "an error"), Cell.Origin.BROKEN);
        }
        if (value == null
                && formula != null
                && uncalculated.contains(cell.getAddress().toString())) {
            return new Cell("=" + formula, Cell.Origin.BROKEN);
        }
        if (text.length() > Cell.LONGEST) {
            throw new IllegalArgumentException("a cell has more than " + Cell.LONGEST + " characters");
        }
        return Cell.typed(ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16)))));
    }

    private String number(org.dhatim.fastexcel.reader.Cell cell, BigDecimal stored) {
        double value = stored.doubleValue();
        Integer id = cell.getDataFormatId();
        Format format = id == null || value < 0 || value >= LAST_DAY
                ? Format.NUMBER
                : formats.computeIfAbsent(id, known -> format(known, Objects.toString(cell.getDataFormatString(), "")));
        // A whole date may be shown as its time of day alone.
        if ((format == Format.DATE && value >= 1) || (format == Format.TIME && value >= LEAST_DAY_COUNT)) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        if (format != Format.NUMBER) {
            Duration time = Duration.ofMillis(Math.round(value * MILLISECONDS_PER_DAY));
            return String.format(
                    Locale.ROOT,
                    "%d:%02d:%02d.%03d",
                    time.toHours(),
                    time.toMinutesPart(),
                    time.toSecondsPart(),
                    time.toMillisPart());
        }
        BigDecimal typed = value == 0 ? BigDecimal.ZERO : stored.round(TYPED_DIGITS);
        BigDecimal exact = (typed.doubleValue() == value ? typed : BigDecimal.valueOf(value)).stripTrailingZeros();
        return Math.abs(exact.scale()) > 2 * TYPED_DIGITS.getPrecision() ? exact.toString() : exact.toPlainString();
    }

    /** The numbered formats are those of ECMA-376, with the dates and times of East Asian editions. */
    private static Format format(int id, String pattern) {
        String letters = LITERALS.matcher(pattern.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace("general", "");
        if (pattern.isEmpty()) {
            return EAST_ASIAN_TIMES.contains(id)
                    ? Format.TIME
                    : EAST_ASIAN_DATES.contains(id) ? Format.DATE : Format.NUMBER;
        }
        if (letters.replaceAll("s[.,]0+", "s").matches(".*[0#?].*")) {
            return Format.NUMBER;
        }
        return letters.matches(".*[dy].*") || letters.matches("[^hs]*m[^hs]*")
                ? Format.DATE
                : letters.matches(".*[hs].*") ? Format.TIME : Format.NUMBER;
    }
}
