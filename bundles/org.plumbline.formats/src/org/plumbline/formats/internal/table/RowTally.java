package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.function.Consumer;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;

/** Counts the rows of one page, and names each that is not used. */
final class RowTally {
    private final String page;
    private final Consumer<Diagnostic> messages;
    private final IntList remarks = new IntList();
    private final IntList numbers = new IntList();
    private final IntList lone = new IntList();
    private final IntList all = new IntList();
    private String firstLone = "";
    private int used;

    RowTally(String page, Consumer<Diagnostic> messages) {
        this.page = page;
        this.messages = messages;
    }

    void used() {
        used++;
    }

    void comment(int line) {
        all.add(line);
        remarks.add(line);
    }

    void lone(int line, String text) {
        all.add(line);
        lone.add(line);
        firstLone = lone.size() == 1 ? text : firstLone;
    }

    void aboveHeader(int line, List<Cell> cells) {
        all.add(line);
        String doubt = FileSettings.doubtAbout(cells);
        if (Comments.isMarked(cells.get(0).text())) {
            remarks.add(line);
        } else if (!doubt.isEmpty()) {
            messages.accept(Diagnostic.warning(
                    "row-ignored", new Location(page, line), "this line is ignored as a title: " + doubt));
        } else if (cells.stream().filter(cell -> Amount.isOne(cell.text())).count() > (cells.size() > 2 ? 0 : 1)) {
            numbers.add(line);
        } else {
            remarks.add(line);
        }
    }

    void finish(Loading loading, boolean hasHeader) {
        loading.countRows(page, used, all.toArray());
        if (!hasHeader) {
            name(all, Diagnostic.Severity.WARNING, "ignored, since this sheet has no header. " + Header.NEEDED);
            return;
        }
        name(
                remarks,
                Diagnostic.Severity.NOTE,
                "ignored as " + (remarks.size() == 1 ? "a title or a comment" : "titles or comments"));
        name(
                numbers,
                Diagnostic.Severity.WARNING,
                "ignored: numbers above the first header belong to no table; give them a header with known names");
        name(
                lone,
                Diagnostic.Severity.WARNING,
                "ignored: a lone cell such as " + Names.quoted(firstLone)
                        + " is taken as a title; complete the row, or begin it with #");
    }

    private void name(IntList lines, Diagnostic.Severity severity, String fate) {
        if (lines.size() > 0) {
            messages.accept(new Diagnostic(
                    severity,
                    "row-ignored",
                    new Location(page, lines.get(0)),
                    (lines.size() == 1
                                    ? "line " + lines.get(0) + " is "
                                    : "lines " + Words.ranges(lines.toArray()) + " are ")
                            + fate));
        }
    }
}
