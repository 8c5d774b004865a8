package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.model.text.Numbers;

/** A cell and the next, which between commas may be the two parts of one number. */
record CellPair(Columns columns, List<Cell> cells, int column) {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}");
    private static final Pattern HUNDREDS_WITH_DECIMALS = Pattern.compile("\\d{3}\\.\\d*");
    private static final Pattern DECIMALS_OR_THOUSANDS = Pattern.compile("\\d{3,}|\\d{3}\\.\\d+|0\\d+");
    private static final Pattern FEW = Pattern.compile("[-+]?[1-9]\\d?");
    private static final Pattern BELOW_THOUSAND = Pattern.compile("[-+]?\\d{1,3}");
    /** Such coordinates are a local origin, as in 1000,1000. */
    private static final Pattern ORIGIN = Pattern.compile("0|[1-9]\\d*00");
    /** People type such a deviation to take the weight off an observation. */
    private static final Pattern ROUND_DEVIATION = Pattern.compile("([1-9]\\d*0|9+)(\\.0+)?");

    private static final Set<String> COORDINATES = Set.of("x", "y", "z", "north", "east");
    /** The columns that no row leaves empty if those before them are filled. */
    private static final Pattern NEEDED = Pattern.compile(
            "point|role|from|to|backsight|kind|value|north|east|[xy]|d[xyz]|(instrument|target) height");

    /** Whether the two cells are digits that a comma could have parted. */
    boolean couldBeOne() {
        return header().holdsNumbers(column)
                && text(column).indexOf('.') < 0
                && is(WHOLE, column)
                && (is(DIGITS, column + 1) || (is(THOUSANDS, column) && is(HUNDREDS_WITH_DECIMALS, column + 1)));
    }

    /** Whether a pair that could be one number also looks like one. */
    boolean looksLikeOne() {
        if (Header.isDeviation(name(column))) {
            return false;
        }
        if (!hasLongTail()) {
            return lacksDecimals() && fitsRejoined();
        }
        return Header.isDeviation(name(column + 1))
                || endsInNumericRemark()
                || ((isText(column + 1) || !isOrigin()) && fitsRejoined());
    }

    /** Whether a pair that looks like one number would, as two, give a deviation that nobody would choose. */
    boolean spoilsDeviation() {
        return Header.isDeviation(name(column + 1))
                && !is(ROUND_DEVIATION, column + 1)
                && hasLongTail()
                && ((isFine() && is(FEW, column)) || is(HUNDREDS_WITH_DECIMALS, column + 1) || endsInNumericRemark())
                && fitsRejoined();
    }

    /** Whether the pair shows that the second column holds long deviations of its own. */
    boolean showsLongDeviations() {
        return Header.isDeviation(name(column + 1))
                && header().holdsNumbers(column)
                && hasLongTail()
                && !is(BELOW_THOUSAND, column);
    }

    /** Whether the row would be a sound one with the two cells joined, and those after them moved back. */
    boolean fitsRejoined() {
        int last = cells.size() - 1;
        return !isNeeded(name(last)) && IntStream.range(column + 1, last).allMatch(i -> header().fits(i, text(i + 1)));
    }

    private boolean isNeeded(String name) {
        if (!header().isObservations() || !Header.isDeviation(name)) {
            return NEEDED.matcher(name).matches();
        }
        boolean replaceable = "stdev per km".equals(name)
                ? isFilled("stdev") || isFilled("dh stdev")
                : isFilled("stdev per km") && ("stdev".equals(name) || "dh stdev".equals(name));
        return !replaceable && (!name.endsWith(" stdev") || isFilled(name.replace(" stdev", "")));
    }

    private boolean isFilled(String name) {
        int place = header().place(name);
        return place >= 0 && place < cells.size() && !cells.get(place).isEmpty();
    }

    private boolean hasLongTail() {
        // Most cells have a decimal point elsewhere, and spare the pattern.
        return !text(column + 1).startsWith(".", 1) && is(DECIMALS_OR_THOUSANDS, column + 1);
    }

    /** One or two digits may follow any number, so they count only after a reading that is seldom whole. */
    private boolean lacksDecimals() {
        String name = name(column);
        boolean seldomWhole = ObservationRows.isReading(name)
                ? !("0".equals(text(column)) && ("direction".equals(name) || "value".equals(name)))
                : COORDINATES.contains(name) && isText(column + 1) && !isOrigin();
        return seldomWhole && !isFine();
    }

    private boolean isOrigin() {
        return !header().isObservations() && is(ORIGIN, column + 1);
    }

    private boolean endsInNumericRemark() {
        int last = cells.size() - 1;
        return "note".equals(name(last)) && Amount.isOne(text(last));
    }

    private boolean isText(int place) {
        return header().isFreeText(place) || "set".equals(name(place));
    }

    /** By the unit after the second part, or else the column's, or else the row's. */
    private boolean isFine() {
        String own = Amount.of(text(column + 1)).unit();
        String unit = own.isEmpty() ? columns.unit(name(column)) : own;
        return Measure.isFine(unit.isEmpty() && isFilled("unit") ? text(header().place("unit")) : unit);
    }

    private boolean is(Pattern pattern, int place) {
        // A unit can only follow the second part.
        String text = Numbers.tidy(text(place));
        return pattern.matcher(
                        place == column || endsInDigit(text)
                                ? text
                                : Amount.of(text).number())
                .matches();
    }

    private static boolean endsInDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }

    private Header header() {
        return columns.header();
    }

    private String name(int place) {
        return header().name(place);
    }

    private String text(int place) {
        return cells.get(place).text();
    }
}
