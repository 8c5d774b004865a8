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

    void check() {
        Header header = columns.header();
        int last = cells.size() - 1;
        if (last >= header.width()
                && (Amount.isOne(text(last)) || IntStream.range(0, last).anyMatch(i -> isPair(i, DIGITS)))) {
            throw fault("the row has more cells than its header; if numbers have commas in them, save the file with"
                    + " semicolons or tabs, and otherwise name every column");
        }
        boolean spilt = "note".equals(header.name(last)) && Amount.isOne(text(last));
        for (int i = 0; i < last; i++) {
            if (!isPair(i, DECIMALS_OR_THOUSANDS) || Header.isDeviation(header.name(i))) {
                continue;
            }
            boolean intoDeviation = Header.isDeviation(header.name(i + 1));
            boolean intoText = header.isFreeText(i + 1) || "set".equals(header.name(i + 1));
            // A few millimetres, with a deviation of hundreds or a number of three digits after them.
            boolean tooFine = Measure.isFine(columns.unit(header.name(i))) && text(i).matches("[-+]?[1-9]\\d?");
            String doubt = "the cells of column " + header.title(header.name(i))
                    + " and the next look like one number with a comma";
            if (intoDeviation && (spilt || tooFine)
                    || intoText && (tooFine || text(i + 1).contains("."))) {
                throw fault(doubt
                        + "; if they are, save the file with semicolons or tabs, and if not, end the first with .0");
            }
            if (intoDeviation || intoText || spilt) {
                columns.remark(
                        Diagnostic.Severity.WARNING,
                        "decimal-mark-assumed",
                        row,
                        doubt + ", and are read as two; if that is wrong, save the file with semicolons or tabs");
            }
        }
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
