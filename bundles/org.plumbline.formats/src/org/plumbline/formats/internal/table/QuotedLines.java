package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Location;

/** Tells a cell that runs over several lines from the rows that a quote left open has swallowed. */
final class QuotedLines {
    /** What the text between two quotation marks holds. */
    enum Content {
        TEXT,
        /** Numbers between separators, though not as this table's rows have them. */
        NUMBERS,
        ROWS
    }

    /** The shortest row, that of a benchmark, has three cells. */
    static final int FEWEST_CELLS = 3;
    /** Two points, a reading and its deviation. */
    private static final int FEWEST_CELLS_OF_OBSERVATION = 4;

    private final char separator;
    private final Pattern separators;
    private @Nullable Header header;
    /** Whether this table has a blank after its separators. If not, a separator with one is punctuation. */
    private boolean spaced;

    private List<Cell> above = List.of();

    QuotedLines(char separator) {
        this.separator = separator;
        separators = Pattern.compile(Pattern.quote(String.valueOf(separator)));
    }

    /** Takes each row that has been split, with its first line as it was written. */
    void follow(List<Cell> cells, String line) {
        if (Header.isHeader(cells, header)) {
            header = new Header(cells, Location.NOWHERE, unheard -> {});
            spaced = line.contains(separator + " ");
        }
        above = cells;
    }

    /**
     * Judges a text of several lines.
     *
     * @param before the cells before it in its row, with the empty ones
     * @param afterBlank whether a blank stands between the separator and the opening quotation mark
     */
    Content judge(String text, List<Cell> before, boolean afterBlank) {
        List<String> lines = List.of(text.split("\n", -1));
        boolean tight = !spaced && !afterBlank;
        boolean numbers = holdsCells(tight ? withoutPunctuation(text) : text)
                || lines.stream().skip(1).anyMatch(this::holdsCells);
        Header columns = header;
        if (holdsData(text) && lines.stream().skip(1).anyMatch(line -> Header.isHeader(cells(line), columns))) {
            return Content.ROWS;
        }
        if (columns == null) {
            return numbers ? Content.NUMBERS : Content.TEXT;
        }
        if (numbers && !columns.isFreeText(before.size())) {
            return Content.ROWS;
        }
        for (int i = 0; i < lines.size(); i++) {
            List<Cell> row = new ArrayList<>(i == 0 ? before : List.of());
            int first = row.size();
            List<Cell> written = cells(lines.get(i));
            row.addAll(written);
            boolean spacedAlike = !tight || !lines.get(i).contains(separator + " ");
            boolean knownPoint = i > 0 && holdsCells(lines.get(i)) && sharesPoint(columns, written, before);
            // Any one sign may be chance, as a list of readings fits most headers. Two make a row.
            boolean fits = fits(columns, row, first) && (i == lines.size() - 1 || isComplete(columns, row));
            if (fits ? spacedAlike || knownPoint : spacedAlike && knownPoint) {
                return Content.ROWS;
            }
        }
        return numbers ? Content.NUMBERS : Content.TEXT;
    }

    /** Whether cells fit the header, with a number or a role among those from the first quoted one on. */
    private static boolean fits(Header columns, List<Cell> row, int first) {
        return row.size() >= (columns.isObservations() ? FEWEST_CELLS_OF_OBSERVATION : FEWEST_CELLS)
                && IntStream.range(first, row.size())
                        .allMatch(i -> columns.fits(i, row.get(i).text())
                                || Columns.DITTO.contains(row.get(i).text()))
                && IntStream.range(first, row.size())
                        .anyMatch(i -> !row.get(i).isEmpty() && (columns.holdsNumbers(i) || columns.holdsRoles(i)));
    }

    /** Whether a row has its points, and a role or a deviation. A last line may have them after the quotation mark. */
    private static boolean isComplete(Header columns, List<Cell> row) {
        return points(columns, row).count() >= (columns.isObservations() ? 2 : 1)
                && IntStream.range(0, row.size())
                        .anyMatch(i -> !row.get(i).isEmpty()
                                && (columns.holdsRoles(i) || Header.isPrecision(columns.name(i))));
    }

    /** Whether a line names a point of the row that it would belong to, or of the row above. */
    private boolean sharesPoint(Header columns, List<Cell> line, List<Cell> before) {
        return !Collections.disjoint(
                points(columns, line).toList(),
                Stream.concat(points(columns, before), points(columns, above)).toList());
    }

    private static Stream<Cell> points(Header columns, List<Cell> row) {
        return Stream.of("point", "from", "to", "backsight")
                .map(columns::place)
                .filter(place -> place >= 0 && place < row.size())
                .map(row::get)
                .filter(cell -> !cell.isEmpty());
    }

    private String withoutPunctuation(String text) {
        return text.replace(separator + " ", " ");
    }

    /** Whether the text has the separators of a row, or of a short one at least, with data between them. */
    private boolean holdsCells(String text) {
        int width = Math.max(FEWEST_CELLS, Math.min(above.size(), FEWEST_CELLS_OF_OBSERVATION));
        return text.chars().filter(symbol -> symbol == separator).count() >= width - 1 && holdsData(text);
    }

    /** Whether a number or a role stands by itself between separators. */
    boolean holdsData(String text) {
        return cells(text.replace('\n', separator)).stream()
                .anyMatch(cell -> Amount.isOne(cell.text()) || PointRows.isRole(cell.text()));
    }

    private List<Cell> cells(String line) {
        return Arrays.stream(separators.split(line, -1)).map(Cell::typed).toList();
    }
}
