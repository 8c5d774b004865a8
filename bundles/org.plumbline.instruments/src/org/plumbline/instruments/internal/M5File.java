package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;

/** Takes the records of a total station in M5, and hands those of a level on. */
final class M5File {
    static final Pattern RECORD = Pattern.compile("^\\s*For[ _]M5\\|");

    /** The characters of a point's name. */
    private static final int NAME = 12;

    /** Those of its code. */
    private static final int CODE = 5;

    /** Where a Zeiss Elta, which does not state its marking, has the code. The name ends there. */
    private static final int ELTA_CODE = 19;

    private static final Pattern STATIONING =
            Pattern.compile("(KN|UN|BEK|FR|FREE|FREIE)[ .]*ST.*|.*\\bSTAT\\b.*|OR\\..*|ORIENT.*|ABRISS.*|RESECT.*");
    private static final Set<String> SETTINGS = Set.of("", "INPUT", "PR", "DR", "EINGABE");
    private static final Pattern BETWEEN_TARGETS = Pattern.compile("(^|\\s)(A-B|A-P|P-P)(\\s|$)");

    private static final Set<String> LEVEL_TYPES = Set.of("KD", "KN", "TO", "TN");

    private static final Set<String> SHOT_KEYS = Set.of("Hz", "V1", "V2", "V3", "V4", "SD", "D", "HD", "h");

    private final Diary diary;
    private final Records records;
    private final DiniLines level;
    private int nameStart = M5Record.TEXT - NAME;
    private int codeStart = M5Record.TEXT - NAME - CODE;
    private boolean marked;

    /** While a station is being set up: whether its coordinates were known, and the turn of the circle. */
    private boolean stationing;

    private boolean known;
    private double orientation = Double.NaN;

    /** Whether the instrument height in force was entered for an earlier station. */
    private boolean staleHeight;

    private String lastTarget = "";
    private String offsetOf = "";
    private final double[] offset = new double[3];

    M5File(Diary diary) {
        this.diary = diary;
        records = diary.records;
        level = new DiniLines(diary);
    }

    void read() throws IOException {
        diary.readLines(line -> {
            if (line.startsWith("For M5|") || RECORD.matcher(line).find()) {
                take(new M5Record(line, diary));
            } else if (line.indexOf('|') >= 0) {
                throw new Damage("the line does not begin with 'For M5'");
            } else if (!"END".equals(line.strip())) {
                records.notUnderstood(Fields.columns(line.strip(), 0, 3));
            }
        });
        endStationing();
        level.finish();
    }

    private void take(M5Record record) {
        if (record.text.contains("#####")) {
            records.setAside("cancelled");
        } else if (record.isFlagged) {
            records.unused("flagged by the instrument as faulty");
        } else if (LEVEL_TYPES.contains(Fields.columns(record.type, 0, 2))) {
            level.take(record);
        } else if ("TI".equals(record.type)) {
            setting(record);
        } else if (record.type.startsWith("PI")) {
            point(record);
        } else {
            records.notUnderstood(record.type);
        }
    }

    private void setting(M5Record record) {
        String program = record.text.strip().toUpperCase(Locale.ROOT);
        if (!SETTINGS.contains(program) && STATIONING.matcher(program).matches()) {
            endStationing();
            diary.begin("");
            stationing = true;
            staleHeight = true;
            known = !program.matches("(UN|FR|RES).*");
        } else if (!SETTINGS.contains(program)) {
            endStationing();
        }
        if (record.has("21") && record.has("22")) {
            codeStart = (int) Math.max(0, Math.min(M5Record.TEXT, record.number("21") - 1));
            nameStart = (int) Math.max(0, Math.min(M5Record.TEXT, record.number("22") - 1));
            marked = true;
        }
        if (record.has("Om") && stationing) {
            orientation = record.radians("Om");
        } else if (record.has("Om", "Hz")) {
            diary.orientation();
        }
        heights(record);
    }

    private void heights(M5Record record) {
        if (record.has("th")) {
            diary.targetHeight(record.metres("th"));
        }
        if (record.has("ih")) {
            double height = record.metres("ih");
            // It is entered after the backsight.
            if (staleHeight) {
                diary.setUp().shots().replaceAll(shot -> shot.withHeights(height, shot.targetHeight()));
            }
            staleHeight = false;
            diary.instrumentHeight(height);
        }
    }

    /** The backsights were read before the circle was turned. */
    private void endStationing() {
        double turn = orientation;
        if (stationing && !Double.isNaN(turn)) {
            diary.setUp().shots().replaceAll(shot -> shot.withCircle(Sighting.turn(shot.circle() + turn)));
        }
        stationing = false;
        orientation = Double.NaN;
    }

    private void point(M5Record record) {
        boolean elta = !marked && record.text.length() > ELTA_CODE && record.text.endsWith("  ");
        String name = Fields.name(
                elta
                        ? record.text.substring(ELTA_CODE - NAME, ELTA_CODE)
                        : Fields.columns(
                                record.text, nameStart, nameStart + NAME == M5Record.TEXT ? M5Record.TEXT : NAME));
        // Some programs write the name from the left.
        if (name.isEmpty() && !marked && !record.text.isBlank() && record.text.charAt(0) != ' ') {
            records.unconfirmed("the first word of the text is taken for the point's name");
            name = Fields.name(record.text.split("  ", -1)[0]);
        }
        point(record, name, elta);
    }

    private void point(M5Record record, String name, boolean elta) {
        String code =
                Fields.columns(record.text, elta ? ELTA_CODE : codeStart, CODE).strip();
        if ((record.text.indexOf('-') >= 0
                        && BETWEEN_TARGETS.matcher(record.text).find())
                || "%".equals(code)
                || "!".equals(code)) {
            records.setAside("computed by a program of the instrument");
        } else if (record.has("Tv", "Th", "Tl", "Tr", "Ts")) {
            offset(record, name);
        } else if (record.has("Hz")) {
            if (stationing
                    && !Double.isNaN(orientation)
                    && !diary.setUp().station().isEmpty()
                    && !"A".equals(code)) {
                endStationing();
            }
            staleHeight &= stationing;
            records.alone(() -> shot(record, name));
        } else if (record.has("X", "x", "n", "N", "Z", "z")) {
            boolean station = stationing && "S".equals(code);
            if (station) {
                diary.setUp().station(name);
            }
            if (!stationing && "S".equals(code) && !name.equals(lastTarget)) {
                records.notUnderstood("a point with the code S of a station, outside any stationing");
                return;
            }
            boolean keyedIn = stationing && (known || !station);
            records.alone(() -> diary.stored(
                    name,
                    record.metres("X", "x", "n", "N"),
                    record.metres("Y", "y", "e", "E"),
                    record.metres("Z", "z"),
                    keyedIn));
        } else if (record.has("th", "ih")) {
            heights(record);
        } else if (!record.isEmpty()) {
            records.notUnderstood("PI1 " + record.keys());
        }
    }

    private void offset(M5Record record, String name) {
        if (!name.equals(offsetOf)) {
            Arrays.fill(offset, 0);
        }
        offsetOf = name;
        if (record.has("Th", "Ts")) {
            records.unconfirmed("the offset Th is taken towards the instrument, and Ts away from it along the sight");
        }
        offset[0] += length(record, "Tv") - length(record, "Th");
        offset[1] += length(record, "Tr") - length(record, "Tl");
        offset[2] += length(record, "Ts");
    }

    private static double length(M5Record record, String key) {
        return record.has(key) ? record.metres(key) : 0;
    }

    private void shot(M5Record record, String name) {
        boolean beside = name.equals(offsetOf) && Arrays.stream(offset).anyMatch(part -> part != 0);
        offsetOf = "\n";
        lastTarget = name;
        record.keyOutside(SHOT_KEYS)
                .ifPresent(key -> records.assume(
                        "the key " + Names.quoted(key)
                                + " of this shot and any like it is not known, and its value is not used",
                        "if it is the slope distance, call it SD"));
        double circle = record.radians("Hz");
        double zenith = zenith(record);
        Sight sight = record.has("SD", "D") || !record.has("HD")
                ? Sight.of(circle, zenith, record.metres("SD", "D") + (beside ? offset[2] : 0))
                : Sight.level(circle, record.metres("HD"), zenith, record.metres("h") + diary.lift());
        if (record.has("h") && !record.has("SD", "D")) {
            records.unconfirmed("h is taken for the height difference from mark to mark");
        }
        diary.reducedShot(name, beside ? sight.offset(offset[0], offset[1], 0) : sight);
    }

    private double zenith(M5Record record) {
        String key = record.key("V1", "V2", "V3", "V4");
        if (key.isEmpty() || "V1".equals(key)) {
            return record.radians("V1");
        }
        records.unconfirmed(key + " is taken from the horizon, upwards");
        return Math.PI / 2 - ("V4".equals(key) ? Math.atan(record.number(key) / 100) : record.radians(key));
    }
}
