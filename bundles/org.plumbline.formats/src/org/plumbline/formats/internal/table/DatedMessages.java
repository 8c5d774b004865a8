package org.plumbline.formats.internal.table;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is wrong with a table of dated values. */
@Component
public final class DatedMessages implements MessageCatalogue {
    public static final Message NO_HEADER = Message.error(
            "dated-table",
            "no row names a column 'date' and at least one other; begin the file with a header such as 'date,level'",
            "A file of dated values, such as that of kinematic.regressors, is not a table with a date and numbers in each row.",
            "Give it a header with 'date' and a name for each other column, and one row for each date. Leave a cell empty where a value is missing.");
    public static final Message COLUMN_REPEATED = NO_HEADER.withText(
            "the column {name} repeats another; give each column a name of its own, and put the date and the hour into one");
    public static final Message DATE_REPEATED =
            NO_HEADER.withText("this row has the same date as line {line}; remove one of them, or add the hours");
    public static final Message CELL_WITHOUT_COLUMN = NO_HEADER.withText(
            "this row has a value where the header names no column; name it, or with decimal commas separate the cells by semicolons");
    public static final Message NO_NUMBER =
            NO_HEADER.withText("{text} in the column {name} is not a number; correct it, or leave the cell empty");
    public static final Message NO_DATE = NO_HEADER.withText("this row has no usable date: {why}");

    @Override
    public String title() {
        return "Tables of dated values";
    }
}
