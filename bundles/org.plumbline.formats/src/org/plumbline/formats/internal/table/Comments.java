package org.plumbline.formats.internal.table;

import java.util.List;

/** Tells a comment from a row whose first cell only begins like one, as that of a point named #1 does. */
final class Comments {
    private Comments() {}

    /** Whether a text begins as only a comment usually does. */
    static boolean isMarked(String text) {
        return "#".equals(text) || text.startsWith("# ") || text.startsWith("//");
    }

    static boolean isComment(List<Cell> cells, Header header, Spelling spelling) {
        int first = 0;
        while (cells.get(first).isEmpty()) {
            first++;
        }
        String text = cells.get(first).text();
        if ((!text.startsWith("#") && !text.startsWith("//"))
                || cells.get(first).origin() == Cell.Origin.BROKEN) {
            return false;
        }
        if (first == cells.size() - 1) {
            return true;
        }
        if (isMarked(text) && first == 0 && !header.isFreeText(0)) {
            return !spelling.isTarget(text);
        }
        return cells.stream()
                .skip(first + 1)
                .noneMatch(cell -> Amount.isOne(cell.text())
                        || Columns.DITTO.contains(cell.text())
                        || PointRows.isRole(cell.text()));
    }
}
