package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.internal.text.Numbers;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Observation;

/** The cells of one row, by the names of their columns. A fault ends the row with an exception. */
record Row(Header header, List<String> cells, Location location, Spelling spelling) {
    String text(String column) {
        return header.place(column) < 0 || header.place(column) >= cells.size() ? "" : cells.get(header.place(column));
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    /** The first of the columns that is filled, or else the last. */
    String firstOf(String... columns) {
        return Arrays.stream(columns).filter(this::has).findFirst().orElse(columns[columns.length - 1]);
    }

    AdjustmentException fault(String code, String message) {
        return AdjustmentException.input(code, location, message);
    }

    /** A length in metres, which is also the unit where the header states none; NaN for an empty cell. */
    double metres(String column) {
        return value(column, Measure.LENGTH, header.unit(column).isEmpty() ? "m" : header.unit(column));
    }

    double value(String column, Measure measure) {
        return value(column, measure, header.unit(column));
    }

    double value(String column, Measure measure, String unit) {
        String cell = text(column);
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        double size = measure.size(unit);
        if (Double.isNaN(size)) {
            throw fault(
                    "unknown-unit",
                    "the column '" + column + "' "
                            + (unit.isEmpty() ? "states no unit" : "has the unit " + Names.quoted(unit))
                            + "; put one of " + measure.units() + " in brackets after its name");
        }
        if (spelling.isAmbiguous(cell)) {
            throw fault(
                    "ambiguous-number",
                    Names.quoted(cell) + " in column '" + column
                            + "' is ambiguous, as the file has another decimal mark elsewhere; write numbers with one decimal mark and no thousands separator");
        }
        double degrees = size == Unit.DEGREE.size() ? Numbers.sexagesimal(cell) : Double.NaN;
        double number = Double.isNaN(degrees) && !"dms".equals(unit) ? Numbers.parse(cell) : degrees;
        if (Double.isNaN(number)) {
            throw fault(
                    "not-a-number",
                    Names.quoted(cell) + " in column '" + column + "' is not "
                            + ("dms".equals(unit) ? "an angle such as 12-34-56.7" : "a number")
                            + "; correct it, or leave the cell empty");
        }
        return size * number;
    }

    /** The observation with this row's line, date, group and label. */
    Observation described(Observation observation, Unit unit) {
        try {
            return observation
                    .writtenAt(location.line(), unit)
                    .withNames(text("group"), text("label"))
                    .withTime(has("date") ? spelling.year(text("date")) : Double.NaN);
        } catch (IllegalArgumentException malformed) {
            throw fault("not-a-date", String.valueOf(malformed.getMessage()));
        }
    }
}
