package org.plumbline.instruments.internal.diary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.LevelLine;

/** Puts the staff readings of a digital level together as stations and lines. Back and fore may come in any order. */
public final class Levels {
    /** In metres. No staff is longer. */
    private static final double LONGEST_STAFF = 30;

    /** In metres. No level reads a staff further off. */
    private static final double LONGEST_SIGHT = 1000;

    private final FieldBook book;
    private final Records records;
    private final List<Reading> backs = new ArrayList<>();
    private final List<Reading> fores = new ArrayList<>();
    private final List<Reading> intermediates = new ArrayList<>();
    private @Nullable LevelLine line;
    private @Nullable Reading lastFore;
    private @Nullable Reading reference;
    private String startName = "";
    private double startHeight = Double.NaN;

    private record Reading(String name, double metres, double length, int line) {}

    Levels(FieldBook book, Records records) {
        this.book = book;
        this.records = records;
    }

    /** The next station begins a new line. */
    public void endLine() {
        closeStation();
        line = null;
        lastFore = null;
        reference = null;
        startHeight = Double.NaN;
    }

    /** Takes a reading on a point of known height outside any line, to which the intermediate sights that follow refer. */
    public void reference(String name, double metres, double length) {
        endLine();
        reference = reading(name, metres, length);
    }

    /** Takes a height that stands alone: the start of a line, or the result that closes a station. */
    public void height(String name, double metres) {
        if (line == null && backs.isEmpty() && fores.isEmpty()) {
            startName = name;
            startHeight = metres;
        } else if (!backs.isEmpty() && !fores.isEmpty()) {
            closeStation();
        }
    }

    public void back(String name, double metres, double length) {
        if (!backs.isEmpty()
                && (!backs.get(0).name.equals(name)
                        || backs.size() == 2
                        || (fores.isEmpty() && !intermediates.isEmpty()))) {
            closeStation();
        }
        backs.add(reading(name, metres, length));
    }

    public void fore(String name, double metres, double length) {
        if (!fores.isEmpty() && (!fores.get(0).name.equals(name) || fores.size() == 2)) {
            closeStation();
        }
        fores.add(reading(name, metres, length));
    }

    /** After a station is closed, the level still stands there, and its fore reading serves as well as its back reading. */
    public void intermediate(String name, double metres, double length) {
        Reading reading = reading(name, metres, length);
        Reading known = reference;
        if (known != null && backs.isEmpty() && line == null) {
            backs.add(known);
        }
        Reading fore = lastFore;
        LevelLine present = line;
        if (backs.isEmpty() && fores.isEmpty() && fore != null && present != null) {
            present.steps().add(step(fore, reading));
        } else {
            intermediates.add(reading);
        }
    }

    private Reading reading(String name, double metres, double length) {
        if (!(Math.abs(metres) < LONGEST_STAFF) || length < 0 || length > LONGEST_SIGHT) {
            throw new Damage("the staff reading or its distance is missing, or is beyond any level");
        }
        if (metres < 0) {
            records.unconfirmed("a negative reading is taken for an inverted staff");
        }
        return new Reading(name, metres, length, records.line());
    }

    private static LevelLine.Step step(Reading from, Reading to) {
        return new LevelLine.Step(to.name, from.metres - to.metres, Double.NaN, from.length + to.length, true, to.line);
    }

    private static Reading mean(List<Reading> readings) {
        Reading first = readings.get(0);
        Reading last = readings.get(readings.size() - 1);
        return new Reading(first.name, (first.metres + last.metres) / 2, (first.length + last.length) / 2, first.line);
    }

    public void closeStation() {
        if (backs.isEmpty()
                ? !fores.isEmpty() || !intermediates.isEmpty()
                : fores.isEmpty() && intermediates.isEmpty()) {
            List<Reading> lone = !backs.isEmpty() ? backs : !fores.isEmpty() ? fores : intermediates;
            book.report(InstrumentMessages.STATION_INCOMPLETE.at(
                    book.at(lone.get(0).line), backs.isEmpty() ? "back" : "fore"));
            if (!fores.isEmpty()) {
                line = null;
                lastFore = null;
            }
        } else if (!backs.isEmpty()) {
            dropUnpaired(backs, fores, "back");
            dropUnpaired(fores, backs, "fore");
            addStation(mean(backs));
        }
        backs.clear();
        fores.clear();
        intermediates.clear();
    }

    /** Two readings on one side alone are repeats if they agree. Otherwise the level was set up again between them. */
    private void dropUnpaired(List<Reading> own, List<Reading> others, String side) {
        if (own.size() == 2
                && others.size() < 2
                && Math.abs(own.get(0).metres - own.get(1).metres) > LevelLine.READINGS_APART) {
            book.report(InstrumentMessages.READING_UNPAIRED.at(book.at(own.get(0).line), side, own.get(1).line));
            own.remove(0);
        }
    }

    private void addStation(Reading back) {
        LevelLine present = line;
        Reading before = lastFore;
        String end = before != null ? before.name : present != null ? present.start() : "";
        if (present == null || !(back.name.isEmpty() || back.name.equals(end))) {
            boolean announced = present == null && (back.name.isEmpty() || back.name.equals(startName));
            present = new LevelLine(
                    announced ? startName : back.name,
                    announced ? startHeight : Double.NaN,
                    back.line,
                    new ArrayList<>());
            book.levelLines().add(present);
            line = present;
            lastFore = null;
            startName = "";
        }
        for (Reading intermediate : intermediates) {
            present.steps().add(step(back, intermediate));
        }
        if (!fores.isEmpty()) {
            Reading fore = mean(fores);
            boolean twice = backs.size() == 2 && fores.size() == 2;
            present.steps()
                    .add(new LevelLine.Step(
                            fore.name,
                            twice ? backs.get(0).metres - fores.get(0).metres : back.metres - fore.metres,
                            twice ? backs.get(1).metres - fores.get(1).metres : Double.NaN,
                            back.length + fore.length,
                            false,
                            Math.min(back.line, fore.line)));
            lastFore = fore;
        }
    }
}
