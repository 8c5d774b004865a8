package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/**
 * Splits text into cells. CSV libraries take any quotation mark to run on until the next one, and so swallow the rows
 * after a ditto mark or a quote left open; nor do they allow a blank before a quote. Hence this one knows about lines.
 */
final class CsvPage implements Page {
    /** As many as a spreadsheet has. */
    static final int MOST_COLUMNS = 16_384;

    private static final char QUOTE = '"';
    /** The shortest row, that of a benchmark, has three cells. */
    private static final int FEWEST_CELLS = 3;

    private final Input input;
    private final char separator;

    CsvPage(Input input, char separator) {
        this.input = input;
        this.separator = separator;
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public void rows(Visitor visitor, Consumer<Diagnostic> messages) throws IOException {
        TextLines lines = new TextLines(input);
        int width = FEWEST_CELLS;
        for (String line = lines.next(); line != null; line = lines.next()) {
            int number = lines.number();
            try {
                List<Cell> cells = split(narrowed(line), lines, width);
                if (lines.number() > number) {
                    messages.accept(new Diagnostic(
                            Diagnostic.Severity.NOTE,
                            "lines-joined",
                            new Location(name(), number),
                            "lines " + number + " to " + lines.number()
                                    + " are read as one row, since a cell in quotation marks runs over them"));
                }
                if (!cells.isEmpty()) {
                    width = Math.max(FEWEST_CELLS, cells.size());
                    visitor.row(number, cells, Map.of());
                }
            } catch (AdjustmentException fault) {
                if ("too-large".equals(fault.code())) {
                    throw fault;
                }
                if (Comments.isMarked(line)) {
                    visitor.row(number, List.of(Cell.typed(line)), Map.of());
                } else {
                    fault.diagnostics().forEach(messages);
                }
            }
        }
    }

    /** A row typed with full-width commas throughout. Among plain ones they are the punctuation of a remark. */
    private String narrowed(String line) {
        char wide = (char) (separator - '!' + '\uFF01');
        return separator > ' '
                        && line.indexOf(separator) < 0
                        && line.chars().filter(symbol -> symbol == wide).count() >= FEWEST_CELLS - 1
                ? line.replace(wide, separator)
                : line;
    }

    private List<Cell> split(String first, TextLines lines, int width) throws IOException {
        Location place = new Location(name(), lines.number());
        List<Cell> cells = new ArrayList<>();
        String line = first;
        for (int at = 0, column = 0; at <= line.length(); column++) {
            int start = skipBlanks(line, at);
            String quoted = "";
            if (opensQuote(line, start)) {
                int close = closingQuote(line, start + 1);
                if (close < 0) {
                    boolean tight = start > 0 && !line.substring(0, start).contains(separator + " ");
                    line = joined(line.substring(start), lines, text -> holdsRow(text, width, tight), place);
                    start = 0;
                    close = closingQuote(line, 1);
                }
                quoted = line.substring(start + 1, close).replace("\"\"", "\"");
                start = close + 1;
            }
            int end = line.indexOf(separator, start);
            at = (end < 0 ? line.length() : end) + 1;
            Cell cell = Cell.typed(quoted + line.substring(start, at - 1));
            if (cell.text().length() > Cell.LONGEST || column >= MOST_COLUMNS && !cell.isEmpty()) {
                throw AdjustmentException.input(
                        "too-large",
                        place,
                        "the row has more than " + MOST_COLUMNS + " columns, or a cell of more than " + Cell.LONGEST
                                + " characters; check that this is the right file");
            }
            if (!cell.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), Cell.EMPTY));
                cells.add(cell);
            }
        }
        return cells;
    }

    /** A quotation mark alone in its cell is a ditto mark or the sign for seconds, unless a remark follows up to its mate. */
    private boolean opensQuote(String line, int start) {
        if (start == line.length() || line.charAt(start) != QUOTE) {
            return false;
        }
        if (!endsCell(line, start + 1)) {
            return true;
        }
        int close = closingQuote(line, start + 1);
        String inside = close < 0 ? "" : line.substring(start + 1, close).strip();
        return !inside.isEmpty()
                && inside.charAt(inside.length() - 1) != separator
                && endsCell(line, close + 1)
                && !holdsData(inside);
    }

    private boolean endsCell(String line, int from) {
        int next = skipBlanks(line, from);
        return next == line.length() || line.charAt(next) == separator;
    }

    private int skipBlanks(String line, int from) {
        int at = from;
        while (at < line.length()
                && line.charAt(at) != separator
                && (line.charAt(at) == '\t' || Character.isSpaceChar(line.charAt(at)))) {
            at++;
        }
        return at;
    }

    private static int closingQuote(String text, int from) {
        int at = text.indexOf(QUOTE, from);
        while (at >= 0 && at + 1 < text.length() && text.charAt(at + 1) == QUOTE) {
            at = text.indexOf(QUOTE, at + 2);
        }
        return at;
    }

    /** Takes the further lines of a remark, unless they look like rows. */
    private String joined(String opening, TextLines lines, Predicate<String> holdsRow, Location place)
            throws IOException {
        StringBuilder text = new StringBuilder(opening);
        for (int ahead = 0; text.length() <= Cell.LONGEST; ahead++) {
            String next = lines.peek(ahead);
            if (next == null) {
                break;
            }
            int close = closingQuote(next, 0);
            if (close >= 0) {
                if (!endsCell(next, close + 1) || holdsRow.test(text + "\n" + next.substring(0, close))) {
                    break;
                }
                lines.skip(ahead + 1);
                return text + "\n" + next;
            }
            text.append('\n').append(next);
        }
        throw AdjustmentException.input(
                "quote-open",
                place,
                "the quotation mark of " + Names.quoted(opening)
                        + " is not closed on its line, and would swallow what look like further rows; close it on this line, or remove it");
    }

    /**
     * Whether the text has the separators of a row, or of a short one at least, with data between them.
     *
     * @param tight whether the rows have no blank after a separator, so that one with a blank is punctuation
     */
    private boolean holdsRow(String remark, int width, boolean tight) {
        // A further line that is a row by itself stays one, however it is spaced.
        return holdsCells(tight ? remark.replace(separator + " ", " ") : remark, width)
                || remark.lines().skip(1).anyMatch(line -> holdsCells(line, width));
    }

    private boolean holdsCells(String text, int width) {
        long separators = text.chars().filter(symbol -> symbol == separator).count();
        return separators >= Math.min(width - 1, FEWEST_CELLS) && holdsData(text);
    }

    private boolean holdsData(String text) {
        return Arrays.stream(text.replace('\n', separator).split(Pattern.quote(String.valueOf(separator))))
                .map(String::strip)
                .anyMatch(cell -> Amount.isOne(cell) || PointRows.isRole(cell));
    }
}
