package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.Observation;

/** The cells of one row, by the names of their columns. A fault ends the row with an exception. */
record Row(Columns columns, List<Cell> cells, Location location, Spelling spelling, Consumer<Diagnostic> messages) {
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}[:h]\\d\\d(:\\d\\d([.,]\\d+)?)? ?([ap]m)?");

    private static final Pattern HEMISPHERE = Pattern.compile("(?i)([NSEW]?) ?(\\d.*?) ?((?<![a-rt-z])[NSEW]|)");

    /** A value in metres or radians, or NaN for an empty cell, and the unit in which it was written. */
    record Reading(double value, String unit) {}

    Header header() {
        return columns.header();
    }

    private Cell cell(String column) {
        int place = header().place(column);
        return place < 0 || place >= cells.size() ? Cell.EMPTY : cells.get(place);
    }

    String text(String column) {
        Cell cell = cell(column);
        if (cell.origin() == Cell.Origin.BROKEN) {
            throw fault(CellMessages.NOT_CALCULATED, header().title(column), Names.quoted(cell.text()));
        }
        return cell.text();
    }

    boolean has(String column) {
        return !cell(column).isEmpty();
    }

    /** The first of the columns that is filled, or else the last. */
    String firstOf(String... names) {
        return Arrays.stream(names).filter(this::has).findFirst().orElse(names[names.length - 1]);
    }

    AdjustmentException fault(Message message, Object... values) {
        return message.refusalAt(location, values);
    }

    /** A length in metres, which is also the unit where none is stated; NaN for an empty cell. */
    double metres(String column) {
        if (has(column)
                && columns.unit(column).isEmpty()
                && Amount.of(text(column)).unit().isEmpty()) {
            columns.metresAssumed(column, location);
            return reading(column, Measure.LENGTH, "m").value;
        }
        return value(column, Measure.LENGTH);
    }

    /** A latitude or a longitude, which may have the letter of its hemisphere, the first of the two being the positive one. */
    double geographic(String column, String hemispheres) {
        Matcher parts = HEMISPHERE.matcher(Numbers.tidy(text(column)));
        String letter = parts.matches() ? (parts.group(1) + parts.group(3)).toUpperCase(Locale.ROOT) : "";
        // In 47d33m05s the last letter stands for the seconds, unless its case sets it apart from the m.
        if (letter.length() != 1 || text(column).matches("[^s]*m[^s]*s|[^S]*M[^S]*S")) {
            return value(column, Measure.ANGLE);
        }
        if (!hemispheres.contains(letter)) {
            throw fault(GeodesyMessages.WRONG_HEMISPHERE, column, Names.quoted(text(column)));
        }
        List<Cell> bare = new ArrayList<>(cells);
        bare.set(header().place(column), new Cell(parts.group(2), cell(column).origin()));
        return (hemispheres.startsWith(letter) ? 1 : -1)
                * new Row(columns, bare, location, spelling, messages).value(column, Measure.ANGLE);
    }

    double value(String column, Measure measure) {
        return reading(column, measure, columns.unit(column)).value;
    }

    /** A unit in the cell itself goes before the stated one. */
    Reading reading(String column, Measure measure, String stated) {
        String text = text(column);
        if (text.isEmpty()) {
            return new Reading(Double.NaN, stated);
        }
        if (measure == Measure.ANGLE && Amount.isDate(text)) {
            throw fault(CellMessages.DATE_FOR_ANGLE, Names.quoted(text), header().title(column));
        }
        Amount amount = Amount.of(text);
        if (measure == Measure.ANGLE
                && Double.isNaN(amount.value())
                && !Double.isNaN(Amount.sexagesimal(text))
                && (stated.isEmpty() || measure.size(stated) == Unit.DEGREE.size() || text.matches(".*[°º].*"))) {
            return new Reading(Unit.DEGREE.size() * Amount.sexagesimal(text), Measure.SEXAGESIMAL);
        }
        String unit = amount.unit().isEmpty() ? Measure.tidy(stated) : amount.unit();
        if (Double.isNaN(measure.size(unit)) && !(Double.isNaN(amount.value()) && unit.isEmpty())) {
            throw fault(
                    CellMessages.UNKNOWN_UNIT,
                    header().title(column),
                    unit.isEmpty() ? "states no unit" : "has the unit " + Names.quoted(unit),
                    measure.units());
        }
        if (!amount.unit().isEmpty()) {
            checkOwnUnit(column, amount, stated);
        }
        if (cell(column).origin() == Cell.Origin.TYPED) {
            checkMark(column, amount.number(), unit);
        }
        return new Reading(measure.size(unit) * number(column, amount.value(), unit), unit);
    }

    private double number(String column, double written, String unit) {
        boolean packed = Measure.PACKED.equals(unit);
        boolean sexagesimal = Measure.SEXAGESIMAL.equals(unit);
        double number = packed ? Amount.unpacked(written) : sexagesimal && written != 0 ? Double.NaN : written;
        if (Double.isNaN(number)) {
            throw fault(
                    CellMessages.NOT_A_NUMBER,
                    Names.quoted(text(column)),
                    header().title(column),
                    packed
                            ? "an angle such as 12.3456, with minutes and seconds below 60"
                            : sexagesimal
                                    ? "an angle such as 12-34-56.7 (for 12.34567, the unit is d.mmss)"
                                    : "a number");
        }
        return number;
    }

    /** A degree sign does not say whether the decimals are packed, nor does "ft" say which foot it is. */
    private void checkOwnUnit(String column, Amount amount, String stated) {
        boolean degrees = Measure.tidy(stated).matches("dms|d\\.mmss")
                && Measure.ANGLE.size(amount.unit()) == Unit.DEGREE.size()
                && amount.value() != Math.rint(amount.value());
        boolean feet = Measure.isFoot(stated)
                && Measure.isFoot(amount.unit())
                && Measure.LENGTH.size(stated) != Measure.LENGTH.size(amount.unit());
        if (degrees || feet) {
            throw fault(CellMessages.CELL_UNIT_DIFFERS, Names.quoted(text(column)), header().title(column), stated);
        }
        columns.unitInCell(column, amount.unit());
    }

    private void checkMark(String column, String number, String unit) {
        Spelling.Certainty certainty = spelling.certaintyOf(number, Header.isDeviation(column) ? "" : unit);
        if (certainty == Spelling.Certainty.AMBIGUOUS) {
            throw fault(CellMessages.AMBIGUOUS_NUMBER, Names.quoted(number), header().title(column));
        }
        if (certainty == Spelling.Certainty.ASSUMED) {
            columns.remark(CellMessages.THREE_DECIMALS_ASSUMED.at(location, header().title(column)));
        }
    }

    /** The row's date as it is written. A column 'time' holds it only where there is no other, and no time of day. */
    String date() {
        if (!has("time")
                || (!header().has("date") && !CLOCK.matcher(cell("time").text()).matches())) {
            return text(header().has("date") ? "date" : "time");
        }
        columns.remark(CellMessages.TIME_IGNORED.at(location));
        return text("date");
    }

    /** The observation with this row's line, date, group and label. */
    Observation described(Observation observation, Unit unit) {
        String date = date();
        try {
            return observation
                    .writtenAt(location.line(), unit)
                    .withNames(text("group"), text("label"))
                    .withTime(
                            date.isEmpty()
                                    ? Double.NaN
                                    : spelling.year(date, header().words(header().place("date")), location, messages));
        } catch (IllegalArgumentException malformed) {
            throw fault(CellMessages.NOT_A_DATE, String.valueOf(malformed.getMessage()));
        }
    }
}
