package org.plumbline.formats.internal.table;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of the rows, the headers and the settings of CSV files and workbooks. */
@Component
public final class TableMessages implements MessageCatalogue {
    public static final Message NO_HEADER_IN_TEXT = Message.error(
            "no-header",
            "this is no field file that is known, is neither XML nor JSON, and has no CSV header. {columns needed}, separated by commas, semicolons or tabs",
            "No row names the columns in a way that is recognised.",
            "Put a header above the data, with 'point' and 'role' for points, or 'from' and 'to' for observations.");

    public static final Message NO_HEADER = NO_HEADER_IN_TEXT.withText("no table has a header. {columns needed}");

    public static final Message LINE_TOO_LONG = Message.error(
            "too-large",
            "the line has more than {count} characters; check that this is the right file",
            "A line, a cell or the number of columns is larger than any survey's table has.",
            "Check that this is the right file, and that its lines end as usual.");

    public static final Message ROW_TOO_LARGE = LINE_TOO_LONG.withText(
            "the row has more than {columns} columns, or a cell of more than {length} characters; check that this is the right file");

    public static final Message QUOTE_SWALLOWS_ROWS = Message.error(
            "quote-open",
            "the quotation mark of {text} is not closed on its line, and would swallow what look like further rows; close it on this line, or remove it",
            "A quotation mark opens a cell that is not closed on its line, and that cell would swallow the next rows.",
            "Close the quotation on its line, or remove the mark.");

    public static final Message QUOTE_JOINS_CELLS = Message.warning(
            "quote-open",
            "{text} is read as one cell; if its second quotation mark belongs to another cell, close the first",
            "Two quotation marks enclose a separator, though they may be the seconds or the ditto marks of two cells.",
            "If they belong to different cells, put each of these cells in quotation marks and double its own mark.");

    public static final Message LINES_JOINED = Message.note(
            "lines-joined",
            "lines {first} to {last} are read as one row, since a cell in quotation marks runs over them",
            "A cell in quotation marks holds a line break, so several lines are one row.",
            "Nothing needs doing if the cell is a remark of several lines.");

    public static final Message ROWS_PERHAPS_JOINED = Message.warning(
            "lines-joined",
            "lines {first} to {last} are read as one row, since a cell in quotation marks runs over them; if the numbers in it are rows of their own, close the quotation on this line",
            "A cell in quotation marks runs over several lines and holds numbers, which may be rows that are now lost.",
            "If they are rows, close the quotation on its first line.");

    public static final Message REMARKS_IGNORED = Message.note(
            "row-ignored",
            "{lines} ignored as {remarks}",
            "Lines are titles or comments, and give no data.",
            "Nothing needs doing.");

    public static final Message SHEET_IGNORED = Message.warning(
            "row-ignored",
            "{lines} ignored, since this sheet has no header. {columns needed}",
            "Lines that may hold data or a setting are not used, since they belong to no table or look like a title or a comment.",
            "Complete the rows, or put a header above them. Begin a line with # if it is a comment.");

    public static final Message NUMBERS_IGNORED = SHEET_IGNORED.withText(
            "{lines} ignored: numbers above the first header belong to no table; give them a header with known names");

    public static final Message LONE_CELL_IGNORED = SHEET_IGNORED.withText(
            "{lines} ignored: a lone cell such as {text} is taken as a title; complete the row, or begin it with #");

    public static final Message SETTING_IGNORED = SHEET_IGNORED.withText("this line is ignored as a title: {doubt}");

    public static final Message NAME_LIKE_COMMENT = SHEET_IGNORED.withText(
            "the rows of {name} are taken as comments; if that is a point's name, remove its blank");

    public static final Message ROW_USED = Message.warning(
            "row-used",
            "the row is used, since its first column is free text and may begin like a comment; remove it if it is one",
            "A row begins like a comment, but its first column is free text, so it is used as data.",
            "Remove the row if it is a comment.");

    public static final Message COLUMN_TWICE = Message.error(
            "column-repeated",
            "there are two columns for '{name}'; remove one",
            "Two columns stand for the same thing, and only one can be used.",
            "Remove one, or call it 'note'. Name each standard deviation after its value.");

    public static final Message COLUMNS_ALIKE =
            COLUMN_TWICE.withText("the columns {first} and {second} stand for the same thing; {advice}");

    public static final Message UNKNOWN_COLUMN = Message.warning(
            "unknown-column",
            "the column {column} is unknown and ignored.{suggestion} Call it 'note' if that is meant",
            "A column is not used, since its name is missing or unknown, or does not suit its table.",
            "Give it one of the names in the manual's page on tables, or call it 'note' if it is a remark.");

    public static final Message COLUMN_WITHOUT_DEVIATION = UNKNOWN_COLUMN.withText(
            "the column {column} is ignored; if it holds observations, add a column '{name} stdev'");

    public static final Message COLUMN_SUPERSEDED = UNKNOWN_COLUMN.withText(
            "the column {column} is ignored, since {other column} is taken for that; call the wrong one 'note'");

    public static final Message COLUMN_MISPLACED = UNKNOWN_COLUMN.withText(
            "the column {column} is ignored, since it does not clearly belong to this table of {content}; give it its full name, move it to its own table, or call it 'note'");

    public static final Message UNNAMED_COLUMN = UNKNOWN_COLUMN.withText(
            "column {number} has no name, so its cells are ignored; name it, or call it 'note'");

    public static final Message TWO_PAIRS_OF_COORDINATES = UNKNOWN_COLUMN.withText(
            "north and east are ignored where x and y are given too, and x is taken as north; keep one pair");

    public static final Message AMBIGUOUS_COLUMN = Message.error(
            "ambiguous-column",
            "the column 'SD' is too large for the standard deviation that this table lacks; call it 'stdev' or 'slope distance'",
            "The heading SD can mean a standard deviation or a slope distance, and its numbers do not settle which.",
            "Call the column 'stdev' or 'slope distance'.");

    public static final Message ANGLE_ASSUMED = Message.warning(
            "angle-assumed",
            "the column {column} is taken as the angle from the backsight; call it 'angle' if so, or else 'direction'",
            "The table has a backsight, so its horizontal readings are taken as angles from there and not as directions.",
            "Call the column 'angle' or 'direction', whichever it holds.");

    public static final Message AXES_DIFFER = Message.error(
            "axes-differ",
            "the columns north and east mean the axes ne, but {axes} are stated; remove that line, or name the columns x and y",
            "The columns are called north and east, but the file states other axes.",
            "Remove the setting, or call the columns x and y.");

    public static final Message SETTING_REPEATED = Message.error(
            "setting-repeated",
            "'{setting}' holds for the whole file, and is already {value}; split the file, or for epochs use a column 'date'",
            "A setting that holds for the whole file is stated twice, with different values.",
            "Split the file. For several epochs, use a column 'date'.");

    public static final Message WRONG_SETTING = Message.error(
            "out-of-range",
            "the setting '{setting}' is wrong: {objection}",
            "A setting, a role or a kind of observation has a value that it cannot take.",
            "Write one of the values that the message describes.");

    public static final Message UNKNOWN_KIND = WRONG_SETTING.withText(
            "the kind {kind} is unknown; use direction, angle, azimuth, distance, s-distance, z-angle or dh");

    public static final Message UNKNOWN_ROLE = WRONG_SETTING.withText(
            "point {point} has the role {role}; in a column 'role' write fixed, adjusted or constrained");

    public static final Message EPOCH_IGNORED = Message.warning(
            "epoch-ignored",
            "the epoch is ignored, since this sheet has no observations and another such sheet states another; state it on the sheets of its observations",
            "Sheets without observations state different epochs, so it is not clear which one the observations have.",
            "State each epoch on the sheet of its observations.");

    public static final Message POINT_REDECLARED = Message.warning(
            "point-redeclared",
            "point {point} is also on line {line}, whose coordinates hold; remove one, or rename it if it is another point",
            "The file lists a point twice with different coordinates. The first ones hold.",
            "Remove one row, or rename the point if it is another.");

    @Override
    public String title() {
        return "Tables";
    }
}
