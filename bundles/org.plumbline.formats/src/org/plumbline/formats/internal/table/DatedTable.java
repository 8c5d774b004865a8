package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Years;

/** Reads a CSV file with a column of dates and columns of numbers, such as water levels. An empty cell is a missing value. */
public final class DatedTable implements Page.Visitor {
    private static final Pattern DATE =
            Pattern.compile("(?i)(date|time|epoch|date ?time|timestamp)( *[(\\[].*[)\\]])?");

    private final String name;
    private final DiagnosticLog messages = new DiagnosticLog();
    private final List<Line> lines = new ArrayList<>();
    private List<String> header = List.of();
    private int headerLine;
    private int dateColumn = -1;

    private record Line(int number, List<String> cells) {}

    private record Entry(int line, double time, double[] values) {}

    private DatedTable(String name) {
        this.name = name;
    }

    /** The table has the dates first, ascending. The warnings go to the listener. */
    public static Table read(Input input, Consumer<Diagnostic> warnings) throws IOException {
        for (char separator : TableReader.SEPARATORS) {
            DatedTable table = new DatedTable(input.name());
            new CsvPage(input, separator).rows(table, table.messages);
            if (table.dateColumn >= 0) {
                Table found = table.toTable();
                table.messages.toList().forEach(warnings);
                return found;
            }
        }
        throw DatedMessages.NO_HEADER.refusalAt(new Location(input.name(), 1));
    }

    @Override
    public boolean row(int line, List<Cell> cells, int width, Map<Integer, Cell> merged) {
        List<String> texts = cells.stream().map(Cell::text).toList();
        if (texts.get(0).startsWith("#") || texts.get(0).startsWith("//")) {
            return false;
        }
        if (dateColumn >= 0) {
            lines.add(new Line(line, texts));
            return false;
        }
        dateColumn = IntStream.range(0, texts.size() > 1 ? texts.size() : 0)
                .filter(column -> DATE.matcher(texts.get(column)).matches())
                .findFirst()
                .orElse(-1);
        header = texts;
        headerLine = line;
        return dateColumn >= 0;
    }

    private Table toTable() {
        int[] named = IntStream.range(0, header.size())
                .filter(column -> column != dateColumn && !header.get(column).isEmpty())
                .toArray();
        Set<String> names = new HashSet<>();
        for (int column : named) {
            if (!names.add(header.get(column))
                    || DATE.matcher(header.get(column)).matches()) {
                throw DatedMessages.COLUMN_REPEATED.refusalAt(
                        new Location(name, headerLine), Names.quoted(header.get(column)));
            }
        }
        Years.Order order = lines.stream()
                .map(line -> Years.orderOf(cell(line, dateColumn)))
                .filter(found -> found != Years.Order.UNKNOWN)
                .findFirst()
                .orElse(Years.Order.UNKNOWN);
        List<Entry> entries = lines.stream()
                .flatMap(line -> entry(line, named, order).stream())
                .sorted(Comparator.comparingDouble(Entry::time))
                .toList();
        for (int k = 1; k < entries.size(); k++) {
            if (entries.get(k).time == entries.get(k - 1).time) {
                messages.accept(DatedMessages.DATE_REPEATED.at(
                        new Location(name, entries.get(k).line), entries.get(k - 1).line));
            }
        }
        messages.refuseOnError();
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("date", "Date", Quantity.TIME, row -> entries.get(row).time)));
        IntStream.range(0, named.length)
                .forEach(k -> columns.add(
                        Column.of(header.get(named[k]), header.get(named[k]), Quantity.NUMBER, row -> entries.get(row)
                                .values[k])));
        return new Table(name, name, Table.Subject.OTHER, entries.size(), columns);
    }

    private static String cell(Line line, int column) {
        return column < line.cells.size() ? line.cells.get(column) : "";
    }

    private Optional<Entry> entry(Line line, int[] named, Years.Order order) {
        Location place = new Location(name, line.number);
        if (IntStream.range(0, line.cells.size())
                .anyMatch(column -> !cell(line, column).isEmpty()
                        && (column >= header.size() || header.get(column).isEmpty()))) {
            messages.accept(DatedMessages.CELL_WITHOUT_COLUMN.at(place));
            return Optional.empty();
        }
        double[] values = new double[named.length];
        for (int k = 0; k < named.length; k++) {
            String text = cell(line, named[k]);
            values[k] = Numbers.parse(text);
            if (Double.isNaN(values[k]) && !text.isEmpty()) {
                messages.accept(
                        DatedMessages.NO_NUMBER.at(place, Names.quoted(text), Names.quoted(header.get(named[k]))));
            }
        }
        try {
            return Optional.of(new Entry(line.number, Years.parse(cell(line, dateColumn), order), values));
        } catch (IllegalArgumentException malformed) {
            messages.accept(DatedMessages.NO_DATE.at(place, malformed.getMessage()));
            return Optional.empty();
        }
    }
}
