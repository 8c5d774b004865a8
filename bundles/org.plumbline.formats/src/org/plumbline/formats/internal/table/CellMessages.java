package org.plumbline.formats.internal.table;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of the values and the units in the cells of CSV files and workbooks. */
@Component
public final class CellMessages implements MessageCatalogue {
    public static final Message DITTO_WITHOUT_VALUE = Message.error(
            "missing-value",
            "the quotation mark in column {column} has nothing above it to repeat; write the value",
            "A cell that the row needs is empty, or holds a ditto mark with nothing above it.",
            "Fill it in, or remove the row.");

    public static final Message NO_OBSERVATION = DITTO_WITHOUT_VALUE.withText(
            "the row holds no observation; fill a column such as dh, distance or direction, or remove the row");

    public static final Message HEIGHT_MISSING =
            DITTO_WITHOUT_VALUE.withText("the {column} is empty; repeat it on every row, or write 0");

    public static final Message DITTO = Message.note(
            "ditto",
            "in this table, a ditto mark is read as the cell above it",
            "A cell holds only a ditto mark, and is read as the cell above it.",
            "Nothing needs doing.");

    public static final Message MISSING_DEVIATION = Message.error(
            "missing-stdev",
            "{observation} has no standard deviation; fill a column '{column}stdev ({unit})'",
            "An observation has no standard deviation, so it cannot be given a weight.",
            "Add a column for it with its unit, such as 'stdev (mm)', and fill it in every row.");

    public static final Message MISSING_DEVIATIONS = MISSING_DEVIATION.withText(
            "{observation} has no standard deviation above zero; fill the columns sx, sy and sz, or cxx to czz");

    public static final Message NOT_POSITIVE_DEFINITE = Message.error(
            "not-positive-definite",
            "the covariances of {observation} are not positive definite; give variances and covariances, with no correlation beyond 1",
            "The six numbers of a vector or a point cannot be its variances and covariances.",
            "Check their order and their unit, and that they are not standard deviations or correlations.");

    public static final Message NOT_A_NUMBER = Message.error(
            "not-a-number",
            "{text} in column {column} is not {what is needed}; correct it, or leave the cell empty",
            "A cell holds something else where a number or an angle belongs. A spreadsheet may have made a date or an error of it.",
            "Type the value again. Format a column of degrees, minutes and seconds as text.");

    public static final Message NOT_CALCULATED = NOT_A_NUMBER.withText(
            "the cell in column {column} has no value, only {text}; correct it, and save the workbook with a program that calculates it");

    public static final Message DATE_FOR_ANGLE = NOT_A_NUMBER.withText(
            "{text} in column {column} is a date, which a spreadsheet may have made of the angle; format the column as text, and type the angle again");

    public static final Message NOT_A_DATE = Message.error(
            "not-a-date",
            "{objection}",
            "A cell holds no valid date, or one whose day and month could be either way round.",
            "Write dates as in 2024-05-14.");

    public static final Message AMBIGUOUS_NUMBER = Message.error(
            "ambiguous-number",
            "{text} in column {column} is ambiguous, as its mark may begin the decimals or group thousands; write numbers without a thousands separator and with one decimal mark, and add a zero if these are decimals",
            "The point or the comma in a number may begin its decimals or group its thousands.",
            "Write all numbers with the same decimal mark, and without a thousands separator.");

    public static final Message TOO_MANY_CELLS = Message.error(
            "malformed",
            "the row has more cells than its header; if numbers have commas in them, save the file with semicolons or tabs, and otherwise name every column",
            "A row has too many cells, usually because decimal commas in a file of commas have cut its numbers in two.",
            "Save the file with semicolons or tabs between the cells.");

    public static final Message NUMBER_SPLIT = TOO_MANY_CELLS.withText(
            "the cells of column {column} and the next look like one number with a comma{other rows}; if they are one, save the file with semicolons or tabs, and if not, end the first with .0");

    public static final Message NUMBER_PERHAPS_SPLIT = Message.warning(
            "decimal-mark-assumed",
            "the cells of column {column} and the next look like one number with a comma{other rows}, and are read as two; if they are one, save the file with semicolons or tabs, and if not, end the first with .0",
            "A comma or a point can be read in two ways, and the likelier one was taken.",
            "Check the values in the result. Save the file with semicolons or tabs, and without thousands separators.");

    public static final Message THREE_DECIMALS_ASSUMED = NUMBER_PERHAPS_SPLIT.withText(
            "the mark in the numbers of column {column} is taken to begin their three decimals; if it groups thousands, remove it");

    public static final Message UNKNOWN_UNIT = Message.error(
            "unknown-unit",
            "the column {column} {what it states}; put one of {units} in brackets after its name",
            "A column or a cell needs a unit, and has none or one that is not known.",
            "Put the unit in brackets after the column's name, as in 'direction (gon)'.");

    public static final Message CELL_WITHOUT_UNIT = UNKNOWN_UNIT.withText(
            "this cell of column {column} has no unit, and others there are in {unit}; add its unit, or state one in the header");

    public static final Message UNIT_ROW_DIFFERS = Message.error(
            "units-differ",
            "the column {column} has the unit {unit} in its header and {other unit} here; keep one of the two",
            "Two different units are stated for one value.",
            "Keep the right one, and remove the other.");

    public static final Message CELL_UNIT_DIFFERS = UNIT_ROW_DIFFERS.withText(
            "{text} in column {column} may be in its own unit or in the column's, {unit}; remove the unit from the cell, or correct the column's");

    public static final Message UNIT_COLUMN_DIFFERS = UNIT_ROW_DIFFERS.withText(
            "the column {column} has the unit {unit}, but this row says {other unit}; keep one of the two");

    public static final Message METRES_ASSUMED = Message.warning(
            "unit-assumed",
            "metres are assumed for {columns}; state the unit as in '{column} (m)'",
            "A column does not clearly state its unit, so the likeliest one was taken.",
            "Put the unit in brackets after the column's name, as in 'dh (m)'.");

    public static final Message UNIT_IGNORED = METRES_ASSUMED.withText(
            "{text} in column {column} is no known unit and is ignored; convert the values if it is one");

    public static final Message UNIT_TAKEN_FOR_VALUE = METRES_ASSUMED.withText(
            "the column {column of units} is taken to hold the unit of {column}; if it is only that of the deviation, state the other in the header");

    public static final Message UNIT_TAKEN_FOR_DEVIATION = METRES_ASSUMED.withText(
            "the column {column} has the unit {unit}, but this row says {other unit}, which is taken as the deviation's; if it is, call its column 'stdev unit'");

    public static final Message ZENITH_ASSUMED = Message.warning(
            "zenith-assumed",
            "the vertical angles are read from the zenith, so this sight is nearly vertical; convert them if they are from the horizon",
            "A vertical angle is small, as one from the horizon would be, but vertical angles are counted from the zenith.",
            "Convert the column to zenith angles if it is counted from the horizon.");

    public static final Message TIME_IGNORED = Message.note(
            "time-ignored",
            "the column 'time' splits neither a set nor an epoch; for epochs within a day, write the time after the date",
            "A column holds times of day, which begin neither a new set nor a new epoch.",
            "For several epochs in one day, write the time after the date in the column 'date'.");

    public static final Message TIME_SCALE_ASSUMED = Message.warning(
            "time-scale-assumed",
            "{text} is no date, so this file's times are taken as years on a scale of your own; if they are days or the numbers of epochs, write dates, or the rates will be wrong",
            "The times are plain numbers that are no calendar years. They are read as years, which sets the unit of every rate.",
            "Write dates, such as 2024-05-14.");

    @Override
    public String title() {
        return "Tables";
    }
}
