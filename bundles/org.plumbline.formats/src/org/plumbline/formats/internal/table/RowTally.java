package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.message.Message;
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
        if (cells.get(0).text().startsWith("#") && EarthSettings.isCommentedOut(cells)) {
            messages.accept(TableMessages.SETTING_IGNORED.at(
                    new Location(page, line), "remove its # if it is meant as a setting, or begin it with // if not"));
        } else if (Comments.isMarked(cells.get(0).text())) {
            remarks.add(line);
        } else if (!doubt.isEmpty()) {
            messages.accept(TableMessages.SETTING_IGNORED.at(new Location(page, line), doubt));
        } else if (cells.stream().filter(cell -> Amount.isOne(cell.text())).count() > (cells.size() > 2 ? 0 : 1)) {
            numbers.add(line);
        } else {
            remarks.add(line);
        }
    }

    void finish(Loading loading, boolean hasHeader) {
        loading.countRows(page, used, all.toArray());
        if (!hasHeader) {
            name(all, TableMessages.SHEET_IGNORED, Header.NEEDED);
            return;
        }
        name(
                remarks,
                TableMessages.REMARKS_IGNORED,
                remarks.size() == 1 ? "a title or a comment" : "titles or comments");
        name(numbers, TableMessages.NUMBERS_IGNORED);
        name(lone, TableMessages.LONE_CELL_IGNORED, Names.quoted(firstLone));
    }

    private void name(IntList lines, Message fate, String... further) {
        if (lines.size() > 0) {
            String named = lines.size() == 1
                    ? "line " + lines.get(0) + " is"
                    : "lines " + Words.ranges(lines.toArray()) + " are";
            messages.accept(fate.at(
                    new Location(page, lines.get(0)),
                    Stream.concat(Stream.of(named), Stream.of(further)).toArray()));
        }
    }
}
