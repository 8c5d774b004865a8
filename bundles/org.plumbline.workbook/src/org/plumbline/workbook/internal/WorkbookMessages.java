package org.plumbline.workbook.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of a workbook as a whole. Its tables have the messages of any table. */
@Component
public final class WorkbookMessages implements MessageCatalogue {
    public static final Message OLD_OR_LOCKED = Message.error(
            "unknown-format",
            "this is an old Office file, or a workbook with a password; save it as .xlsx without one",
            "The file is in the old format .xls, or has a password.",
            "Open it in a spreadsheet program, and save it as .xlsx without a password.");

    public static final Message DAMAGED = Message.error(
            "malformed",
            "this cannot be read as an Excel workbook ({fault}); open it in a spreadsheet program, and save it again as .xlsx or CSV",
            "The file is packed like a workbook, but is damaged or is something else.",
            "Open it in a spreadsheet program, and save it again as .xlsx or CSV.");

    public static final Message TOO_LARGE = Message.error(
            "too-large",
            "the workbook unpacks to more than 1 GB or {count} parts; split it, or save its sheets as CSV",
            "The workbook has more sheets or parts, or unpacks to more bytes, than can be read.",
            "Split it into several, or save its sheets as CSV.");

    public static final Message TOO_MANY_SHEETS =
            TOO_LARGE.withText("the workbook has more than {count} sheets; split it into several");

    public static final Message HIDDEN_ROWS = Message.warning(
            "hidden-rows",
            "what is hidden is read like the rest ({row or rows}{numbers}); delete what should not count",
            "Rows or sheets are hidden or filtered, but are read like all others.",
            "Delete the rows that should not count, or begin them with #.");

    public static final Message FORMULAS_UNCHECKED = Message.warning(
            "formulas-unchecked",
            "the workbook asks to be calculated, so the stored results of its formulas may be wrong; open it in a spreadsheet program, calculate it, and save it",
            "The program that wrote the workbook has not calculated its formulas, so their stored results may be out of date.",
            "Open it in a spreadsheet program, calculate it, and save it.");

    public static final Message OTHER_ARCHIVE = Message.error(
            "malformed",
            "this is a ZIP archive, but no Excel workbook; unpack it and name its files, or save the spreadsheet as .xlsx or CSV",
            "The file is an archive of other files, or a spreadsheet in another format such as .ods.",
            "Unpack it and name its files, or save the spreadsheet as .xlsx or CSV.");

    @Override
    public String title() {
        return "Excel workbooks";
    }
}
