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

/** Tells a quoted text from the rows or cells that a ditto mark, or a quote left open, would swallow. */
final class QuotedLines {
    /** What the text between two quotation marks holds. */
    enum Content {
        TEXT,
        /** Numbers between separators, though not as this table's rows have them. */
        NUMBERS,
        ROWS
    }

    /**
     * The text between two quotation marks on different lines.
     *
     * @param before the cells before it in its row, with the empty ones
     * @param afterBlank whether a blank stands between the separator and the opening mark
     * @param rest what follows the closing mark on its line
     */
    record Quotation(List<Cell> before, boolean afterBlank, String text, String rest) {}

    /** The shortest row, that of a benchmark, has three cells. */
    static final int FEWEST_CELLS = 3;
    /** Two points, a reading and its deviation. */
    private static final int FEWEST_CELLS_OF_OBSERVATION = 4;

    private static final Pattern MARGINS = Pattern.compile("^\n+|[ \n]+$");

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
    void follow(List<Cell> cells, String line, boolean isHeader) {
        if (isHeader) {
            header = new Header(cells, false, Location.NOWHERE, unheard -> {});
            spaced = line.replaceAll("\"[^\"]*\"", "").contains(separator + " ");
        }
        above = cells;
    }

    /**
     * Whether a mark alone at the end of a line may open the quotation. It is far more often a ditto mark, and to mistake
     * one would swallow rows, so the text must be words that could be no row, not even a faulty one.
     */
    boolean isWords(Quotation quotation) {
        String text = MARGINS.matcher(quotation.text()).replaceAll("");
        if (text.isEmpty() || text.charAt(text.length() - 1) == separator) {
            return false;
        }
        boolean tight = isTight(quotation);
        String rest = tight ? withoutPunctuation(quotation.rest()) : quotation.rest();
        // The split drops the empty cells at the end, which need no room.
        return hasRoom(quotation.before().size(), String.join(String.valueOf(separator), separators.split(rest)))
                && text.lines()
                        .allMatch(line -> !Comments.isMarked(line)
                                && (separatorsIn(line) < FEWEST_CELLS - 1 || (tight && isPunctuated(line))));
    }

    /** Whether the header is wide enough for the rest of a line, from the given column on, if every separator counts. */
    boolean hasRoom(int column, String rest) {
        Header columns = header;
        return columns != null && column + separatorsIn(rest) < columns.width();
    }

    /** Whether a column is the last one with a name and holds data, so that only a remark can follow it. */
    boolean endsData(int column) {
        Header columns = header;
        return columns != null && column == columns.width() - 1 && !columns.isFreeText(column);
    }

    /** Whether a text that is quoted within one line may be a remark left open, and the cells up to another mark. */
    boolean mayHoldCells(int column, String text) {
        Header columns = header;
        return columns != null && columns.isFreeText(column) && separatorsIn(withoutPunctuation(text)) > 0;
    }

    Content judge(Quotation quotation) {
        String text = quotation.text();
        List<String> lines = List.of(text.split("\n", -1));
        boolean tight = isTight(quotation);
        boolean numbers = holdsCells(tight ? withoutPunctuation(text) : text)
                || lines.stream().skip(1).anyMatch(this::holdsCells);
        Header columns = header;
        boolean rows = (holdsData(text)
                        && lines.stream().skip(1).anyMatch(line -> Header.isHeader(cells(line), columns)))
                || (columns != null
                        && ((numbers && !columns.isFreeText(quotation.before().size()))
                                || overflows(columns, quotation)
                                || holdsRow(columns, quotation, lines, tight)));
        return rows ? Content.ROWS : numbers ? Content.NUMBERS : Content.TEXT;
    }

    /** Whether what follows the closing mark would put numbers beyond the last column. */
    private boolean overflows(Header columns, Quotation quotation) {
        String rest = quotation.rest();
        int mark = rest.indexOf('"');
        return cells(mark < 0 ? rest : rest.substring(0, mark)).stream()
                .skip(Math.max(1, columns.width() - quotation.before().size()))
                .anyMatch(cell -> Amount.isOne(cell.text()));
    }

    /** A line may fit the header, be spaced like the rows, and name a known point. One sign may be chance, but not two. */
    private boolean holdsRow(Header columns, Quotation quotation, List<String> lines, boolean tight) {
        List<Cell> before = quotation.before();
        List<Cell> opening = new ArrayList<>(before);
        opening.addAll(cells(lines.get(0)));
        // A row that still lacks cells finds them on the last line, which is then no row of its own.
        boolean unfinished = !isRowWithRemark(columns, opening, before.size())
                && columns.isFreeText(before.size())
                && !Comments.isMarked(opening.get(0).text());
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean last = i == lines.size() - 1;
            List<Cell> quoted = cells(line);
            List<Cell> row = i == 0 ? opening : last ? cells(line + '"' + quotation.rest()) : quoted;
            boolean fits = hasDataFrom(i == 0 ? before.size() : 0, columns, row)
                    && isRow(columns, row)
                    && (!last || (!unfinished && takesMark(columns, row, quoted.size() - 1)));
            boolean spacedAlike = !tight || !line.contains(separator + " ");
            boolean knownPoint =
                    i > 0 && (fits || holdsCells(line)) && sharesPoint(columns, fits ? row : quoted, before);
            if (fits ? !tight || !isPunctuated(line) || knownPoint : spacedAlike && knownPoint) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell may end in a quotation mark: as a ditto mark, in a remark, or for the seconds of an angle. */
    private static boolean takesMark(Header columns, List<Cell> row, int column) {
        return Columns.DITTO.contains(row.get(column).text())
                || columns.isFreeText(column)
                || (columns.holdsNumbers(column)
                        && columns.isObservations()
                        && Double.isNaN(Measure.LENGTH.size(columns.unit(column))));
    }

    /** Whether cells fit the header, and hold their points and kind, and a role or a deviation. */
    private static boolean isRow(Header columns, List<Cell> row) {
        List<String> filled = IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isEmpty())
                .mapToObj(columns::name)
                .toList();
        return points(columns, row).count() >= (columns.isObservations() ? 2 : 1)
                && (filled.contains("role") || filled.stream().anyMatch(Header::isPrecision))
                && (filled.contains("kind") || !columns.has("kind"))
                && IntStream.range(0, row.size())
                        .allMatch(i -> columns.fits(i, row.get(i).text())
                                || Columns.DITTO.contains(row.get(i).text()));
    }

    /** Whether cells are a row once the separators within its remark, which is in the given column, are passed over. */
    private static boolean isRowWithRemark(Header columns, List<Cell> row, int remark) {
        // A row has no more cells after its remark than the header has.
        int first = Math.max(remark + 1, row.size() - columns.width());
        return IntStream.rangeClosed(first, row.size())
                .mapToObj(next -> Stream.concat(row.stream().limit(remark + 1), row.subList(next, row.size()).stream()))
                .anyMatch(cells -> isRow(columns, cells.toList()));
    }

    /** Whether a row's cells from the given one on include a number or a role that it would use. */
    private static boolean hasDataFrom(int first, Header columns, List<Cell> row) {
        return row.size() >= (columns.isObservations() ? FEWEST_CELLS_OF_OBSERVATION : FEWEST_CELLS)
                && IntStream.range(first, row.size())
                        .anyMatch(i -> !row.get(i).isEmpty() && (columns.holdsNumbers(i) || columns.holdsRoles(i)));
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

    private boolean isTight(Quotation quotation) {
        return !spaced && !quotation.afterBlank();
    }

    /** Whether a line has separators, and a blank after each, as a sentence has. */
    private boolean isPunctuated(String line) {
        return separatorsIn(line) > 0 && separatorsIn(withoutPunctuation(line)) == 0;
    }

    private long separatorsIn(String text) {
        return text.chars().filter(symbol -> symbol == separator).count();
    }

    private String withoutPunctuation(String text) {
        return text.replace(separator + " ", " ");
    }

    /** Whether the text has the separators of a row, or of a short one at least, with data between them. */
    private boolean holdsCells(String text) {
        int width = Math.max(FEWEST_CELLS, Math.min(above.size(), FEWEST_CELLS_OF_OBSERVATION));
        return separatorsIn(text) >= width - 1 && holdsData(text);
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
