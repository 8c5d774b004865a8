package org.plumbline.formats.internal.table;

import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;

/** The columns 'unit' and 'stdev unit'. They serve 'value' and 'stdev', or else any column with no unit of its own. */
final class UnitColumns {
    private UnitColumns() {}

    /** The name of the column of units if it gives a cell its unit, or else nothing. A conflict ends the row. */
    static String serving(Row row, String column, Measure measure, String units) {
        if (!row.has(units)) {
            return "";
        }
        if (row.header().has("value")) {
            return "value".equals(column) || "stdev".equals(column) ? units : "";
        }
        String stated = row.columns().unit(column);
        String own = row.text(units);
        if (!row.has(column)) {
            return stated.isEmpty() ? units : "";
        }
        if (!Measure.isUnit(own)) {
            warn(
                    row,
                    Names.quoted(own) + " in column " + row.header().title(units)
                            + " is no known unit and is ignored; convert the values if it is one");
            return "";
        }
        if (stated.isEmpty()) {
            if (repeatsDeviation(row, units)) {
                warn(
                        row,
                        "the column " + row.header().title(units) + " is taken to hold the unit of "
                                + row.header().title(column)
                                + "; if it is only that of the deviation, state the other in the header");
            }
            return units;
        }
        // A unit of another measure is meant for another column.
        if (!Double.isNaN(measure.size(own)) && !Measure.isSame(stated, own)) {
            String conflict = "the column " + row.header().title(column) + " has the unit " + Names.quoted(stated)
                    + ", but this row says " + Names.quoted(own);
            if (!repeatsDeviation(row, units)) {
                throw row.fault("units-differ", conflict + "; keep one of the two");
            }
            warn(row, conflict + ", which is taken as the deviation's; if it is, call its column 'stdev unit'");
        }
        return "";
    }

    /** Whether 'unit' stands right after a deviation and says what that one's header does, so that it may be meant for it. */
    private static boolean repeatsDeviation(Row row, String units) {
        int place = row.header().place(units);
        String left = place > 0 ? row.header().name(place - 1) : "";
        return "unit".equals(units)
                && Header.isDeviation(left)
                && Measure.isSame(row.columns().unit(left), row.text(units));
    }

    private static void warn(Row row, String message) {
        row.columns().remark(Diagnostic.Severity.WARNING, "unit-assumed", row.location(), message);
    }
}
