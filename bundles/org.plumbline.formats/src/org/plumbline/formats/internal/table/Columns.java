package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** One table while it is read: its header, the units of its columns, and the row above. */
final class Columns {
    static final Set<String> DITTO = Set.of("\"", "〃", "”", "“", "″", "''", "-\"-", "-''-");
    private static final Set<String> NAMING = Set.of("point", "from", "to", "backsight", "role", "kind");
    private static final Set<String> NO_UNIT = Set.of("", "-", "–", "unit", "units", "unit:", "units:");

    private final Header header;
    private final Location place;
    private final char separator;
    private final Consumer<Diagnostic> messages;
    private final SplitNumbers splitNumbers;
    private final String[] units;
    /** The first bare number of each column in which metres were assumed. */
    private final Map<String, Location> assumed = new LinkedHashMap<>();
    /** A unit other than metres that a cell of such a column states. */
    private final Map<String, String> otherUnits = new HashMap<>();

    private final Set<String> remarked = new HashSet<>();
    private List<Cell> above = List.of();

    Columns(Header header, int width, Location place, char separator, Consumer<Diagnostic> messages) {
        this.header = header;
        this.place = place;
        this.separator = separator;
        this.messages = messages;
        splitNumbers = new SplitNumbers(header, width);
        units = IntStream.range(0, header.width()).mapToObj(header::unit).toArray(String[]::new);
    }

    Header header() {
        return header;
    }

    String unit(String column) {
        return header.has(column) ? units[header.place(column)] : "";
    }

    /** Takes a row if it holds nothing but units, which then hold for the rows below. */
    boolean takeUnits(List<Cell> cells, Location row) {
        if (IntStream.range(0, cells.size())
                .anyMatch(i -> isData(i, cells.get(i).text()))) {
            return false;
        }
        boolean known = IntStream.range(0, cells.size())
                .anyMatch(i ->
                        header.holdsNumbers(i) && Measure.isUnit(cells.get(i).text()));
        for (int i = 0; known && i < cells.size(); i++) {
            String unit = Measure.tidy(cells.get(i).text().replaceAll("^[(\\[]|[)\\]]$", ""));
            unit = "stdev per km".equals(header.name(i)) ? unit.replaceFirst("/.*km$", "") : unit;
            if (!header.holdsNumbers(i) || NO_UNIT.contains(unit)) {
                continue;
            }
            String stated = header.unit(i);
            if (!stated.isEmpty() && !Measure.isSame(stated, unit)) {
                throw CellMessages.UNIT_ROW_DIFFERS.refusalAt(
                        row, header.title(header.name(i)), Names.quoted(stated), Names.quoted(unit));
            }
            units[i] = unit;
        }
        return known;
    }

    private boolean isData(int column, String text) {
        return NAMING.contains(header.name(column))
                ? !NO_UNIT.contains(text.toLowerCase(Locale.ROOT))
                : header.holdsNumbers(column) && Amount.isOne(text);
    }

    /** The cells of a row of data, with those above in place of its ditto marks and merged cells. */
    List<Cell> completed(List<Cell> written, int width, Map<Integer, Cell> merged, Location row) {
        List<Cell> cells = new ArrayList<>(written);
        merged.forEach((column, cell) -> {
            // A reading that spans two rows was still made only once.
            String name = header.name(column);
            if (!name.isEmpty() && !ObservationRows.isReading(name)) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
                cells.set(column, cell);
            }
        });
        for (int i = 0; i < cells.size(); i++) {
            String name = header.name(i);
            // Among units, a quotation mark stands for seconds.
            if (!DITTO.contains(cells.get(i).text()) || name.matches("|note|.*unit")) {
                continue;
            }
            if (i >= above.size() || above.get(i).isEmpty()) {
                throw CellMessages.DITTO_WITHOUT_VALUE.refusalAt(row, header.title(name));
            }
            cells.set(i, above.get(i));
            remark(CellMessages.DITTO.at(row));
        }
        above = cells;
        if (separator == ',') {
            splitNumbers.take(this, cells, width, row);
        }
        checkUnnamed(cells, row);
        if (Comments.isMarked(cells.get(0).text()) && header.isFreeText(0)) {
            messages.accept(TableMessages.ROW_USED.at(row));
        }
        return cells;
    }

    private void checkUnnamed(List<Cell> cells, Location row) {
        for (int i = 0; i < cells.size(); i++) {
            if (header.name(i).isEmpty()
                    && header.words(i).isEmpty()
                    && !cells.get(i).isEmpty()) {
                remark(TableMessages.UNNAMED_COLUMN.at(row, i + 1));
            }
        }
    }

    /** Says something once for the table. */
    void remark(Diagnostic message) {
        if (remarked.add(message.message())) {
            messages.accept(message);
        }
    }

    void metresAssumed(String column, Location row) {
        assumed.putIfAbsent(column, row);
    }

    void unitInCell(String column, String unit) {
        if (Measure.LENGTH.size(unit) != 1) {
            otherUnits.putIfAbsent(column, unit);
        }
    }

    void finish() {
        splitNumbers.finish(place, messages);
        assumed.forEach((column, row) -> {
            if (otherUnits.containsKey(column)) {
                messages.accept(CellMessages.CELL_WITHOUT_UNIT.at(row, header.title(column), otherUnits.get(column)));
            }
        });
        if (!assumed.isEmpty()) {
            messages.accept(CellMessages.METRES_ASSUMED.at(
                    place,
                    String.join(", ", assumed.keySet()),
                    assumed.keySet().iterator().next()));
        }
    }
}
