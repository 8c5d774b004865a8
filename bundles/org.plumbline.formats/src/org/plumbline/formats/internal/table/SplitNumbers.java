package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/**
 * Between commas, a comma in a number makes two cells of one, and pushes the others to the right. Where the row has room
 * for that, only the look of its cells shows it: a plain case is refused, and a possible one gets a warning.
 */
record SplitNumbers(Columns columns, List<Cell> cells, Location row) {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern DIGITS = Pattern.compile("\\d[\\d.]*");
    private static final Pattern DECIMALS_OR_THOUSANDS = Pattern.compile("\\d{3,}|\\d{3}\\.\\d+|0\\d+");
    /** Such coordinates are a local origin, as in 1000,1000. */
    private static final Pattern ROUND = Pattern.compile("0|[1-9]\\d*00");
    /** The columns that no row leaves empty if those before them are filled. */
    private static final Pattern NEEDED = Pattern.compile(
            "point|role|from|to|backsight|kind|value|north|east|[xy]|d[xyz]|(instrument|target) height");

    void check() {
        Header header = columns.header();
        int last = cells.size() - 1;
        if (last >= header.width()
                && (Amount.isOne(text(last)) || IntStream.range(0, last).anyMatch(i -> isPair(i, DIGITS)))) {
            throw fault("the row has more cells than its header; if numbers have commas in them, save the file with"
                    + " semicolons or tabs, and otherwise name every column");
        }
        for (int i = 0; i < last; i++) {
            if (!isPair(i, DIGITS) || Header.isDeviation(header.name(i))) {
                continue;
            }
            boolean longTail = isPair(i, DECIMALS_OR_THOUSANDS);
            if (longTail && isPlain(i)) {
                throw fault(doubt(i)
                        + "; if they are, save the file with semicolons or tabs, and if not, end the first with .0");
            }
            if (longTail ? isPossible(i) : lacksDecimals(i) && fitsRejoined(i)) {
                columns.remark(
                        Diagnostic.Severity.WARNING,
                        "decimal-mark-assumed",
                        row,
                        doubt(i) + ", and are read as two; if that is wrong, save the file with semicolons or tabs");
            }
        }
    }

    private boolean isPlain(int column) {
        // A few millimetres, with a deviation of hundreds or a number of three digits after them.
        boolean tooFine = isFine(column) && text(column).matches("[-+]?[1-9]\\d?");
        boolean fractional = text(column + 1).contains(".");
        return Header.isDeviation(name(column + 1))
                ? tooFine || endsInNumericRemark() || fractional && fitsRejoined(column)
                : isText(column + 1) && (tooFine || fractional);
    }

    private boolean isPossible(int column) {
        return Header.isDeviation(name(column + 1))
                || isText(column + 1)
                || endsInNumericRemark()
                || !isOrigin(column) && fitsRejoined(column);
    }

    /** One or two digits may follow any number, so they count only after a reading that is seldom whole. */
    private boolean lacksDecimals(int column) {
        String name = name(column);
        boolean seldomWhole = ObservationRows.isReading(name)
                ? !("0".equals(text(column)) && name.matches("direction|value"))
                : name.matches("[xyz]|north|east") && isText(column + 1) && !isOrigin(column);
        return seldomWhole
                && !isFine(column)
                && IntStream.range(0, cells.size())
                        .noneMatch(i -> columns.header().holdsNumbers(i) && text(i).contains("."));
    }

    /** Whether the row would be a sound one with the two cells joined, and those after them moved back. */
    private boolean fitsRejoined(int column) {
        int last = cells.size() - 1;
        boolean needed = NEEDED.matcher(name(last)).matches()
                || columns.header().isObservations() && Header.isDeviation(name(last));
        return !needed && IntStream.range(column + 1, last).allMatch(i -> fits(i, text(i + 1)));
    }

    private boolean fits(int column, String text) {
        return text.isEmpty()
                || (columns.header().holdsNumbers(column)
                        ? Amount.isOne(text) && !Amount.isDate(text)
                        : !name(column).endsWith("role") || PointRows.isRole(text));
    }

    private boolean isOrigin(int column) {
        return !columns.header().isObservations()
                && ROUND.matcher(text(column + 1)).matches();
    }

    private boolean endsInNumericRemark() {
        int last = cells.size() - 1;
        return "note".equals(name(last)) && Amount.isOne(text(last));
    }

    private boolean isText(int column) {
        return columns.header().isFreeText(column) || "set".equals(name(column));
    }

    private boolean isFine(int column) {
        return Measure.isFine(columns.unit(name(column)));
    }

    private String doubt(int column) {
        return "the cells of column " + columns.header().title(name(column))
                + " and the next look like one number with a comma";
    }

    private String name(int column) {
        return columns.header().name(column);
    }

    private boolean isPair(int column, Pattern second) {
        return columns.header().holdsNumbers(column)
                && WHOLE.matcher(text(column)).matches()
                && second.matcher(text(column + 1)).matches();
    }

    private String text(int column) {
        return cells.get(column).text();
    }

    private AdjustmentException fault(String message) {
        return AdjustmentException.input("malformed", row, message);
    }
}
