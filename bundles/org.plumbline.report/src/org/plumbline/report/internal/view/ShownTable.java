package org.plumbline.report.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Visible;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Network;

/** A table as people read it: in surveyors' units, without empty columns, and with each observation named. */
public final class ShownTable {

    /** Enough to compare two runs by eye, and few enough for a column. */
    private static final int SIGNIFICANT_DIGITS = 5;

    /** On the seconds of a latitude or a longitude, where the last is 0.3 mm on the ground. */
    private static final int GEOGRAPHIC_DECIMALS = 5;

    /** A hundredth of a ppm. */
    private static final int SCALE_DECIMALS = 8;

    private final Table table;
    private final List<Column> columns = new ArrayList<>();
    private final IntFunction<Unit> units;
    private final IntUnaryOperator smallDecimals;
    private final Unit angles;
    private final Map<Column, DoubleFunction<String>> dates = new ConcurrentHashMap<>();

    public ShownTable(Result result, Table table) {
        this.table = table;
        Optional<Network> network = result.detail(AdjustedNetwork.class).map(AdjustedNetwork::network);
        angles = network.stream()
                .flatMap(known -> IntStream.range(0, known.observationCount())
                        .limit(1000)
                        .mapToObj(i -> known.observation(i).unit()))
                .filter(unit -> unit != Unit.METRE)
                .findFirst()
                .orElse(Unit.GON);
        boolean observations = table.subject() == Table.Subject.OBSERVATION;
        IntUnaryOperator index = observations ? indexOf(table.column("number")) : row -> row;
        units = row -> observations && network.isPresent()
                ? network.get().observation(index.applyAsInt(row)).unit()
                : Unit.NONE;
        smallDecimals = row -> units.apply(row) == Unit.DEGREE
                        && network.orElseThrow()
                                .observation(index.applyAsInt(row))
                                .kind()
                                .isCoordinate()
                ? GEOGRAPHIC_DECIMALS
                : 2;
        for (Column column : table.columns()) {
            if (table.rowCount() == 0
                    || IntStream.range(0, table.rowCount())
                            .anyMatch(row -> column.quantity() == Quantity.TEXT
                                    ? !column.text(row).isEmpty()
                                    : !Double.isNaN(column.number(row)))) {
                columns.add(column);
            }
            if (observations
                    && "number".equals(column.name())
                    && network.isPresent()
                    && table.columns().stream().noneMatch(other -> "kind".equals(other.name()))) {
                columns.add(Column.text("observation", "Observation", row -> network.get()
                        .observation(index.applyAsInt(row))
                        .toString()));
            }
        }
    }

    private static IntUnaryOperator indexOf(Column numbers) {
        return row -> (int) numbers.number(row) - 1;
    }

    public Table table() {
        return table;
    }

    public List<Column> columns() {
        return columns;
    }

    /** The title, with the unit where all rows share it. */
    public String heading(Column column) {
        String unit =
                switch (column.quantity()) {
                    case COORDINATE -> "m";
                    case LENGTH -> "mm";
                    case VELOCITY -> "mm/year";
                    case ANGLE -> angles.symbol();
                    case SMALL_ANGLE -> angles.smallSymbol();
                    case GEOGRAPHIC -> "d-m-s";
                    default -> "";
                };
        return unit.isEmpty() ? column.title() : column.title() + " (" + unit + ")";
    }

    /** The cell; empty if it is undefined. */
    public String cell(Column column, int row) {
        if (column.quantity() == Quantity.TEXT) {
            return Visible.text(column.wording(row));
        }
        double value = column.number(row);
        if (Double.isNaN(value)) {
            return "";
        }
        return switch (column.quantity()) {
            case FLAG -> value != 0 ? "yes" : "no";
            case COUNT -> Long.toString((long) value);
            case COORDINATE -> Words.fixed(value, 5);
            case LENGTH, VELOCITY -> Words.fixed(1000 * value, 2);
            case ANGLE -> Words.fixed(value / angles.size(), 1);
            case SMALL_ANGLE -> Words.fixed(value / angles.smallSize(), 2);
            case TIME -> dates.computeIfAbsent(column, this::datesOf).apply(value);
            case GEOGRAPHIC -> sexagesimal(value, GEOGRAPHIC_DECIMALS + 1);
            case SCALE_FACTOR -> Words.fixed(value, SCALE_DECIMALS);
            case READING -> reading(value, units.apply(row), smallDecimals.applyAsInt(row));
            case ERROR ->
                units.apply(row) == Unit.NONE
                        ? significant(value)
                        : Words.fixed(value / units.apply(row).smallSize(), smallDecimals.applyAsInt(row)) + " "
                                + units.apply(row).smallSymbol();
            case PROBABILITY -> Words.number(value);
            default -> column.role() == Role.NONE ? significant(value) : Words.fixed(value, 2);
        };
    }

    private DoubleFunction<String> datesOf(Column column) {
        return Years.wording(
                IntStream.range(0, table.rowCount()).mapToDouble(column::number).toArray());
    }

    /** The table as a page shows it, by title. The further systems of a point's coordinates would make it too wide, and come apart. */
    public static Map<String, ShownTable> onPage(Result result, Table table) {
        Map<String, ShownTable> parts = new LinkedHashMap<>();
        parts.put(table.title(), new ShownTable(result, table).without(Role.GEODETIC));
        if (table.column(Role.GEODETIC).isPresent()) {
            ShownTable geodetic = new ShownTable(result, table);
            geodetic.columns.removeIf(column -> column.role() != Role.GEODETIC && !"id".equals(column.name()));
            if (geodetic.columns.size() > 1) {
                parts.put(table.title() + " on the ellipsoid", geodetic);
            }
        }
        return parts;
    }

    /** Drops the columns in some roles. */
    public ShownTable without(Role... roles) {
        columns.removeIf(column -> List.of(roles).contains(column.role()));
        return this;
    }

    /** The rows that deserve attention first: those with several marks, those with one, then by urgency, or else by the size of their ellipse. */
    public int[] worstFirst(int most) {
        Optional<Column> urgency = table.column(Role.URGENCY)
                .or(() -> table.column(Role.MAJOR))
                .or(() -> table.columns().stream()
                        .filter(column -> column.quantity() == Quantity.LENGTH)
                        .reduce((first, last) -> last));

        // A float's bits sort as its size does, so one sort of primitives serves a million rows.
        long[] keys = new long[table.rowCount()];
        Arrays.setAll(keys, row -> {
            double size = urgency.isPresent() ? Math.abs(urgency.get().number(row)) : 0;
            long marked = Math.min(2, Tables.marks(table, row));
            // Without its last bit, the float leaves room for two bits of marks.
            return ~(marked << 61
                    | (long) (Float.floatToIntBits(Double.isNaN(size) ? 0 : (float) size) >> 1) << 31
                    | Integer.MAX_VALUE - row);
        });
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .limit(most)
                .mapToInt(key -> (int) (key & Integer.MAX_VALUE))
                .toArray();
    }

    private static String significant(double value) {
        return Words.number(value, SIGNIFICANT_DIGITS);
    }

    private static String reading(double value, Unit unit, int secondDecimals) {
        if (unit == Unit.NONE) {
            return significant(value);
        }
        return unit == Unit.DEGREE
                ? sexagesimal(value, secondDecimals)
                : Words.fixed(value / unit.size(), 5) + " " + unit.symbol();
    }

    /** An angle as d-m-s, with so many decimals on the seconds. */
    public static String sexagesimal(double radians, int decimals) {
        long perSecond = Math.round(Math.pow(10, decimals));
        long parts = Math.round(Math.abs(Math.toDegrees(radians)) * 3600 * perSecond);
        long seconds = parts / perSecond;
        return String.format(
                Locale.ROOT,
                "%s%d-%02d-%02d.%0" + decimals + "d",
                radians < 0 ? "-" : "",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60,
                parts % perSecond);
    }
}
