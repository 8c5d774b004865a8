package org.plumbline.instruments.internal;

import java.util.Locale;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.InstrumentMessages;

/** Takes the records of a DiNi level, with English or German keys. */
final class DiniLines {
    /** The characters of a point's name. */
    private static final int NAME = 8;

    private final Diary diary;

    /** The line of the file at which a line of levels was begun and not ended, or 0. */
    private int open;

    DiniLines(Diary diary) {
        this.diary = diary;
    }

    void take(M5Record record) {
        String name = Fields.name(Fields.columns(record.text, 0, NAME));
        double length = record.metres("HD", "E");
        if (record.type.startsWith("T")) {
            remark(record.text.strip().toLowerCase(Locale.ROOT));
        } else if (record.has("Rb", "Lr")) {
            diary.levels.back(name, record.metres("Rb", "Lr"), length);
        } else if (record.has("Rf", "Lv")) {
            diary.levels.fore(name, record.metres("Rf", "Lv"), length);
        } else if (record.has("Rz", "Lz")) {
            diary.records.alone(() -> diary.levels.intermediate(name, record.metres("Rz", "Lz"), length));
        } else if (record.has("R", "L") && record.has("Z")) {
            diary.levels.reference(name, record.metres("R", "L"), length);
        } else if (record.has("R", "L")) {
            diary.records.setAside("staff readings outside any line");
        } else if ("Z".equals(record.keys())) {
            diary.levels.height(name, record.metres("Z"));
        } else if (!record.has("Sh", "dz", "Db", "Df", "Sr", "Sv", "sR", "sL") && !record.isEmpty()) {
            diary.records.notUnderstood(record.type + " " + record.keys());
        }
    }

    /** A line may go on after its end, so only a start breaks it. */
    private void remark(String text) {
        if (text.matches("(start-line|zugbeginn|zuganfang).*")) {
            diary.levels.endLine();
            open = diary.records.line();
        } else if (text.matches("(end-line|zugende).*")) {
            diary.levels.closeStation();
            open = 0;
        }
    }

    void finish() {
        if (open > 0) {
            diary.book.report(InstrumentMessages.END_MISSING.at(diary.book.at(open), "this line of levels"));
        }
    }
}
