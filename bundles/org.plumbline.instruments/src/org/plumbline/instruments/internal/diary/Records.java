package org.plumbline.instruments.internal.diary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.model.Location;
import org.plumbline.model.message.Message;
import org.plumbline.model.text.Words;

/** Goes through the records of one file, and accounts for each: it is used, or it is counted and named. */
public final class Records {
    /** A message names so many lines. The result's table of rows has them all. */
    private static final int LINES_NAMED = 12;

    /** Damage invents kinds of records without end, so those beyond so many are counted as one. */
    private static final int MOST_KINDS = 10;

    private final FieldBook book;
    private final String file;
    private final Map<Fate, List<Integer>> fates = new LinkedHashMap<>();
    private final SortedSet<Integer> ignored = new TreeSet<>();
    private int count;
    private int ignoredCount;
    private int line;
    private int shots;
    private int damagedShots;

    private record Fate(Message message, String what) {}

    public Records(FieldBook book, String file) {
        this.book = book;
        this.file = file;
    }

    public int line() {
        return line;
    }

    public Location place() {
        return new Location(file, line);
    }

    /** Makes an earlier record the present one. */
    public void goTo(int number) {
        line = number;
    }

    /** Goes on with the present record, which has been counted. */
    public void again(Runnable reading) {
        count--;
        read(line, reading);
    }

    /** Gives each line that is not blank to a reader. */
    public void readAll(Lines lines, Consumer<String> reader) {
        boolean cut = lines.isCutOff();
        for (int i = 0; i < lines.all().size(); i++) {
            String text = lines.all().get(i);
            boolean unended = i == lines.all().size() - 1 && !lines.isEnded();
            if (!text.isBlank()) {
                read(i + 1, unended, () -> {
                    if (unended && cut) {
                        throw new Damage("");
                    }
                    reader.accept(text);
                });
            }
        }
        if (lines.isOpen()) {
            book.report(InstrumentMessages.END_MISSING.at(place(), "the transfer"));
        }
    }

    /** Reads one record, on which later ones may depend. */
    public void read(int number, Runnable reading) {
        read(number, false, reading);
    }

    private void read(int number, boolean unended, Runnable reading) {
        line = number;
        count++;
        try {
            reading.run();
        } catch (Damage damage) {
            ignore();
            book.report(
                    unended
                            ? InstrumentMessages.CUT_OFF.at(place())
                            : InstrumentMessages.RECORD_DAMAGED.at(place(), damage.getMessage()));
        }
    }

    /** Reads a part of the present record on which nothing else depends, such as a shot. */
    public void alone(Runnable reading) {
        shots++;
        try {
            reading.run();
        } catch (Damage damage) {
            ignore();
            damagedShots++;
            book.report(InstrumentMessages.SHOT_DAMAGED.at(place(), damage.getMessage()));
        }
    }

    public void notUnderstood(String kind) {
        Fate fate = new Fate(InstrumentMessages.NOT_UNDERSTOOD, Names.quoted(kind.strip()));
        leave(
                fates.size() < MOST_KINDS || fates.containsKey(fate)
                        ? fate
                        : new Fate(InstrumentMessages.NOT_UNDERSTOOD, "'other'"));
    }

    /** For observations that cannot be adjusted here. */
    public void unused(String what) {
        leave(new Fate(InstrumentMessages.NOT_USED, what));
    }

    /** For what was deleted, or is derived from other records. */
    public void setAside(String what) {
        leave(new Fate(InstrumentMessages.SET_ASIDE, what));
    }

    private void leave(Fate fate) {
        fates.computeIfAbsent(fate, key -> new ArrayList<>()).add(line);
        ignore();
    }

    private void ignore() {
        ignored.add(line);
        ignoredCount++;
    }

    /** Says once that something is read in a way that only manuals vouch for. */
    public void unconfirmed(String reading) {
        book.reportOnce(InstrumentMessages.UNCONFIRMED.at(place(), reading));
    }

    public void assume(String assumption, String cure) {
        book.reportOnce(InstrumentMessages.ASSUMED.at(place(), assumption, cure));
    }

    public void finish() {
        fates.forEach((fate, lines) -> {
            int[] distinct = lines.stream()
                    .mapToInt(Integer::intValue)
                    .distinct()
                    .sorted()
                    .toArray();
            String named = (distinct.length == 1 ? "line " : "lines ")
                    + Words.ranges(Arrays.copyOf(distinct, Math.min(LINES_NAMED, distinct.length)))
                    + (distinct.length > LINES_NAMED ? " and " + (distinct.length - LINES_NAMED) + " more" : "");
            Location first = new Location(file, distinct[0]);
            String records = Words.count(lines.size(), "record");
            String verb = lines.size() == 1 ? " is" : " are";
            book.report(
                    fate.message.equals(InstrumentMessages.NOT_UNDERSTOOD)
                            ? fate.message.at(first, records, fate.what + verb, named)
                            : fate.message.at(first, records + verb, fate.what, named));
        });
        if (damagedShots > 2 && 2 * damagedShots > shots) {
            book.report(InstrumentMessages.MOSTLY_DAMAGED.at(new Location(file, 0), damagedShots, shots));
        }
        book.rows()
                .add(new FieldBook.Rows(
                        file,
                        Math.max(0, count - ignoredCount),
                        ignored.stream().mapToInt(Integer::intValue).toArray()));
    }
}
