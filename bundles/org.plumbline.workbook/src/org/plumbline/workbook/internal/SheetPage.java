package org.plumbline.workbook.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.plumbline.formats.internal.table.Cell;
import org.plumbline.formats.internal.table.Page;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;

/** The rows of one sheet. What is hidden is read like the rest, with a warning, since its author may not expect that. */
record SheetPage(String name, Sheet sheet, SheetFacts facts) implements Page {
    @Override
    public void rows(Visitor visitor, Consumer<Diagnostic> messages) {
        IntStream.Builder hidden = IntStream.builder();
        StoredValues values = new StoredValues(facts.uncalculated());
        Map<Integer, Cell> merged = new HashMap<>();
        Map<Integer, Integer> mergedUntil = new HashMap<>();
        try (Stream<Row> stream = Workbook.guarded(name, sheet::openStream)) {
            Iterator<Row> rows = stream.iterator();
            for (int line = 0; Workbook.guarded(name, rows::hasNext); ) {
                Row row = rows.next();
                List<Cell> cells = Workbook.guarded(name, () -> cells(row, values));
                line = Math.max(line + 1, row.getRowNum());
                if (cells.isEmpty()) {
                    continue;
                }
                int number = line;
                merged.keySet().removeIf(column -> mergedUntil.getOrDefault(column, 0) < number);
                visitor.row(line, cells, cells.size(), Map.copyOf(merged));
                for (int column = 0; !facts.merged().isEmpty() && column < cells.size(); column++) {
                    CellRangeAddress range = facts.merged().get(new CellAddress(line - 1, column).toString());
                    if (range != null && !cells.get(column).isEmpty()) {
                        merged.put(column, cells.get(column));
                        mergedUntil.put(column, range.getLastRow() + 1);
                    }
                }
                if (row.isHidden() || sheet.getVisibility() != SheetVisibility.VISIBLE) {
                    hidden.add(line);
                }
            }
        }
        int[] lines = hidden.build().toArray();
        if (lines.length > 0) {
            messages.accept(WorkbookMessages.HIDDEN_ROWS.at(
                    new Location(name, lines[0]), lines.length == 1 ? "row " : "rows ", Words.ranges(lines)));
        }
    }

    private static List<Cell> cells(Row row, StoredValues values) {
        List<Cell> cells = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Cell stored : row) {
            Cell cell = stored == null ? Cell.EMPTY : values.of(stored);
            if (stored != null && !cell.isEmpty()) {
                cells.addAll(Collections.nCopies(stored.getColumnIndex() - cells.size(), Cell.EMPTY));
                cells.add(cell);
            }
        }
        return cells;
    }
}
