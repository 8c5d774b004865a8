package org.plumbline.formats.internal.field;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;

/** What one file records, in its order and with its lines. Nothing in it is reduced yet. */
public final class FieldBook {
    private final String file;
    private final boolean table;
    private final double time;
    private final List<SetUp> setUps = new ArrayList<>();
    private final List<LevelLine> levelLines = new ArrayList<>();
    private final List<StoredPoint> stored = new ArrayList<>();
    private final OfficeRecords office = new OfficeRecords();
    private final List<Diagnostic> messages = new ArrayList<>();
    private final Set<String> said = new HashSet<>();
    private final List<Rows> rows = new ArrayList<>();
    private Unit angleUnit = Unit.DEGREE;

    /** What became of the records of the file, or of one that it includes. */
    public record Rows(String file, int used, int[] ignoredLines) {}

    public FieldBook(String file) {
        this(file, false, Double.NaN);
    }

    private FieldBook(String file, boolean table, double time) {
        this.file = file;
        this.table = table;
        this.time = time;
    }

    /** A book of the rows of one date, which may be NaN. They join their table's own survey, and keep its settings. */
    public static FieldBook ofTable(String file, double time) {
        return new FieldBook(file, true, time);
    }

    public boolean isTable() {
        return table;
    }

    /** The decimal year of all its shots, or NaN. */
    public double time() {
        return time;
    }

    public String file() {
        return file;
    }

    public Location at(int line) {
        return new Location(file, line);
    }

    public List<SetUp> setUps() {
        return setUps;
    }

    public List<LevelLine> levelLines() {
        return levelLines;
    }

    public List<StoredPoint> stored() {
        return stored;
    }

    public OfficeRecords office() {
        return office;
    }

    public List<Rows> rows() {
        return rows;
    }

    public List<Diagnostic> messages() {
        return messages;
    }

    public void report(Diagnostic message) {
        messages.add(message);
    }

    /** Reports a message unless the same was said of an earlier line. */
    public void reportOnce(Diagnostic message) {
        if (said.add(message.message())) {
            messages.add(message);
        }
    }

    /** The unit in which reports show its angles. */
    public Unit angleUnit() {
        return angleUnit;
    }

    public void angleUnit(Unit unit) {
        angleUnit = unit;
    }

    public boolean hasObservations() {
        return !office.observations().isEmpty()
                || setUps.stream().anyMatch(setUp -> !setUp.shots().isEmpty())
                || levelLines.stream().anyMatch(line -> !line.steps().isEmpty());
    }
}
