package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.table.QuotedLines.Content;
import org.plumbline.formats.internal.table.QuotedLines.Quotation;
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

    /**
     * The cells of a row, up to the last that is filled.
     *
     * @param width their number with the empty ones after them
     * @param doubtful whether a quoted cell has taken lines that might be rows
     */
    private record Split(List<Cell> cells, int width, boolean doubtful) {}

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
        QuotedLines quotes = new QuotedLines(separator);
        for (String line = lines.next(); line != null; line = lines.next()) {
            int number = lines.number();
            try {
                Split row = split(narrowed(line), lines, quotes, messages);
                if (lines.number() > number) {
                    messages.accept(linesJoined(number, lines.number(), row.doubtful()));
                }
                if (!row.cells().isEmpty()) {
                    boolean isHeader = visitor.row(number, row.cells(), row.width(), Map.of());
                    quotes.follow(row.cells(), line, isHeader);
                }
            } catch (AdjustmentException fault) {
                if (TableMessages.ROW_TOO_LARGE.code().equals(fault.code())) {
                    throw fault;
                }
                if (Comments.isMarked(line)) {
                    visitor.row(number, List.of(Cell.typed(line)), 1, Map.of());
                } else {
                    fault.diagnostics().forEach(messages);
                }
            }
        }
    }

    private Diagnostic linesJoined(int first, int last, boolean doubtful) {
        return (doubtful ? TableMessages.ROWS_PERHAPS_JOINED : TableMessages.LINES_JOINED)
                .at(new Location(name(), first), first, last);
    }

    /** A row typed with full-width commas throughout. Among plain ones they are the punctuation of a remark. */
    private String narrowed(String line) {
        char wide = (char) (separator - '!' + '\uFF01');
        return separator > ' '
                        && line.indexOf(separator) < 0
                        && line.chars().filter(symbol -> symbol == wide).count() >= QuotedLines.FEWEST_CELLS - 1
                ? line.replace(wide, separator)
                : line;
    }

    private Split split(String first, TextLines lines, QuotedLines quotes, Consumer<Diagnostic> messages)
            throws IOException {
        Location place = new Location(name(), lines.number());
        List<Cell> cells = new ArrayList<>();
        String line = first;
        boolean doubtful = false;
        int column = 0;
        for (int at = 0; at <= line.length(); column++) {
            int start = skipBlanks(line, at);
            String quoted = "";
            boolean opens = opensQuote(line, start, column, quotes);
            // Alone at the end of a line, the mark is a ditto, or begins a text whose first line is empty.
            boolean mayOpen = start == line.length() - 1 && line.charAt(start) == QUOTE;
            if (mayOpen || (opens && closingQuote(line, start + 1) < 0)) {
                List<Cell> before = new ArrayList<>(cells);
                before.addAll(Collections.nCopies(column - cells.size(), Cell.EMPTY));
                Quotation quotation = closed(before, start > at, line.substring(start + 1), lines);
                Content content = quotation != null && (opens || quotes.isWords(quotation))
                        ? quotes.judge(quotation)
                        : Content.ROWS;
                if (quotation != null && content != Content.ROWS) {
                    lines.skip((int) quotation
                            .text()
                            .chars()
                            .filter(symbol -> symbol == '\n')
                            .count());
                    doubtful |= content == Content.NUMBERS;
                    line = QUOTE + quotation.text() + QUOTE + quotation.rest();
                    start = 0;
                    opens = true;
                } else if (opens) {
                    throw leftOpen(line.substring(start), place);
                }
            }
            if (opens) {
                int close = closingQuote(line, start + 1);
                // A ditto mark, a sign for seconds or the next quotation may have closed this one by chance.
                if ((beginsCell(line, close) || quotes.mayHoldCells(column, line.substring(start, close)))
                        && quotes.hasRoom(column, line.substring(start))) {
                    messages.accept(closedByChance(line.substring(start, close + 1), place));
                }
                quoted = line.substring(start + 1, close).replace("\"\"", "\"");
                start = close + 1;
            }
            int end = line.indexOf(separator, start);
            at = (end < 0 ? line.length() : end) + 1;
            Cell cell = Cell.typed(
                    quoted.isEmpty() ? line.substring(start, at - 1) : quoted + line.substring(start, at - 1));
            if (cell.text().length() > Cell.LONGEST || (column >= MOST_COLUMNS && !cell.isEmpty())) {
                throw TableMessages.ROW_TOO_LARGE.refusalAt(place, MOST_COLUMNS, Cell.LONGEST);
            }
            if (!cell.isEmpty()) {
                while (cells.size() < column) {
                    cells.add(Cell.EMPTY);
                }
                cells.add(cell);
            }
        }
        return new Split(cells, column, doubtful);
    }

    /** A quotation mark alone in its cell is a ditto mark or the sign for seconds, unless the row has no room for that reading. */
    private boolean opensQuote(String line, int start, int column, QuotedLines quotes) {
        if (start == line.length() || line.charAt(start) != QUOTE) {
            return false;
        }
        if (!endsCell(line, start + 1)) {
            return true;
        }
        int close = closingQuote(line, start + 1);
        return close >= 0
                && !beginsCell(line, close)
                && endsCell(line, close + 1)
                && !quotes.hasRoom(column, line.substring(start))
                && !quotes.endsData(column)
                && !quotes.holdsData(line.substring(start + 1, close));
    }

    private boolean beginsCell(String line, int at) {
        return skipBlanks(line, line.lastIndexOf(separator, at) + 1) == at;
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

    /** Looks ahead for the mark that closes a quotation; null if the next one ends no cell, or there is none. */
    private @Nullable Quotation closed(List<Cell> before, boolean afterBlank, String opening, TextLines lines)
            throws IOException {
        StringBuilder text = new StringBuilder(opening);
        for (int ahead = 0; text.length() <= Cell.LONGEST; ahead++) {
            String next = lines.peek(ahead);
            if (next == null) {
                break;
            }
            int close = closingQuote(next, 0);
            if (close >= 0) {
                return endsCell(next, close + 1)
                        ? new Quotation(
                                before, afterBlank, text + "\n" + next.substring(0, close), next.substring(close + 1))
                        : null;
            }
            text.append('\n').append(next);
        }
        return null;
    }

    private static Diagnostic closedByChance(String quotation, Location place) {
        return TableMessages.QUOTE_JOINS_CELLS.at(place, Names.quoted(quotation));
    }

    private static AdjustmentException leftOpen(String opening, Location place) {
        return TableMessages.QUOTE_SWALLOWS_ROWS.refusalAt(place, Names.quoted(opening));
    }
}
