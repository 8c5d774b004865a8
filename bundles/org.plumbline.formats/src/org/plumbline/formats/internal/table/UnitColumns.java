package org.plumbline.formats.internal.table;

import org.plumbline.formats.internal.Names;
import org.plumbline.model.message.Message;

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
            warn(row, CellMessages.UNIT_IGNORED, Names.quoted(own), row.header().title(units));
            return "";
        }
        if (stated.isEmpty()) {
            if (repeatsDeviation(row, units)) {
                warn(
                        row,
                        CellMessages.UNIT_TAKEN_FOR_VALUE,
                        row.header().title(units),
                        row.header().title(column));
            }
            return units;
        }
        // A unit of another measure is meant for another column.
        if (!Double.isNaN(measure.size(own)) && !Measure.isSame(stated, own)) {
            Object[] conflict = {row.header().title(column), Names.quoted(stated), Names.quoted(own)};
            if (!repeatsDeviation(row, units)) {
                throw row.fault(CellMessages.UNIT_COLUMN_DIFFERS, conflict);
            }
            warn(row, CellMessages.UNIT_TAKEN_FOR_DEVIATION, conflict);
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

    private static void warn(Row row, Message message, Object... values) {
        row.columns().remark(message.at(row.location(), values));
    }
}
