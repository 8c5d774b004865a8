package org.plumbline.formats.internal.table;

import org.plumbline.formats.internal.Names;

/** One cell's text, trimmed, and how far that text is the user's own spelling. */
public record Cell(String text, Origin origin) {
    public static final Cell EMPTY = new Cell("", Origin.TYPED);
    /** In characters; twice what a spreadsheet allows. */
    public static final int LONGEST = 65_536;

    /** Where the text comes from. */
    public enum Origin {
        TYPED,
        /** A number or a date that a workbook stores, so that its spelling leaves no doubt. */
        STORED,
        /** An error, or a formula without a result. */
        BROKEN
    }

    public static Cell typed(String text) {
        return text.isEmpty() ? EMPTY : new Cell(Names.tidy(text), Origin.TYPED);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
