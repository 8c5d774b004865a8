package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.StoredPoint;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;

/** Takes the records of an RW5 file, whose fields each begin with a key of two characters. */
final class Rw5File {
    private static final Pattern RESECTION_READING =
            Pattern.compile("Reading +\\d+ *\\(([DR])\\):(.*?)(?:--.*?)?(,HR[-\\d.]+)? *");
    private static final Pattern SHOT = Pattern.compile("(SS|TR|BD|BR|FD|FR),OP.*");

    private static final String DELETED = "Deleted Point ID(s):";

    /** The line at which each name was last deleted. */
    private final Map<String, Integer> deleted = new HashMap<>();

    private final Diary diary;
    private final Records records;
    private final Map<String, String> fields = new HashMap<>();
    private AngleUnit angles = AngleUnit.PACKED;
    private double metres = Double.NaN;
    private String units = "";
    private boolean hasMode;
    private boolean fromSouth;

    /** The line at which the last resection began, or 0. */
    private int resectionLine;

    /** The target of the last shot if that was a traverse shot, and otherwise empty. */
    private String traversedTo = "";

    Rw5File(Diary diary) {
        this.diary = diary;
        records = diary.records;
    }

    void read() throws IOException {
        diary.readLines(line -> take(line.strip()));
        if (!deleted.isEmpty()) {
            dropDeleted();
        }
    }

    /** The recorder keeps the shots of a deleted point. They stay only if it has stood on that point, which they tie. */
    private void dropDeleted() {
        diary.book
                .setUps()
                .forEach(setUp ->
                        deleted.computeIfPresent(setUp.station(), (name, line) -> setUp.line() < line ? 0 : line));
        diary.book.stored().removeIf(point -> point.line() < deleted.getOrDefault(point.name(), 0));
        Predicate<Shot> isDeleted = shot -> shot.line() < deleted.getOrDefault(shot.target(), 0);
        for (SetUp setUp : diary.book.setUps()) {
            setUp.shots().stream().filter(isDeleted).forEach(shot -> {
                records.goTo(shot.line());
                records.setAside("shots of points that were deleted later");
            });
            setUp.shots().removeIf(isDeleted);
        }
    }

    /** Splits the fields, up to a description, and returns the record's type. */
    private String split(String line) {
        fields.clear();
        int description = line.indexOf(",--");
        List<String> parts = List.of((description < 0 ? line : line.substring(0, description)).split(",", -1));
        for (String part : parts.subList(1, parts.size())) {
            String field = part.stripLeading();
            fields.putIfAbsent(
                    Fields.columns(field, 0, 2).strip(),
                    Fields.columns(field, 2, field.length()).strip());
        }
        return parts.get(0).strip();
    }

    private String text(String key) {
        return fields.getOrDefault(key, "");
    }

    private String name(String key) {
        return Fields.name(text(key));
    }

    private double length(String key) {
        if (Double.isNaN(metres)) {
            records.assume(
                    "no MO record gives the units, so metres and degrees are assumed",
                    "if they are others, add a line such as MO,UN2,AU0");
            metres = 1;
        }
        return metres * Fields.number(text(key), key);
    }

    private double angle(String key) {
        return angles.radians(text(key), key);
    }

    private void take(String line) {
        if (line.startsWith("--")) {
            comment(line.substring(2).strip());
            return;
        }
        String type = split(line);
        switch (type) {
            case "MO" -> {
                mode();
                hasMode = true;
            }
            case "SP", "AP", "GS" -> records.alone(() -> store("PN", "SP".equals(type)));
            case "OC" -> {
                diary.begin(station());
                store("OP", false);
            }
            case "BK" -> {
                standOn(station());
                diary.orientation();
                diary.backsight(name("BP"), angle("BS") + (fromSouth ? Math.PI : 0), angle("BC"));
            }
            case "LS" -> heights();
            case "SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF", "SK" -> records.alone(() -> shot(type));
            case "GPS", "BP", "G0", "G1", "G2", "G3", "G4", "EP", "GR" ->
                records.unused("GNSS positions or vectors, whose grid coordinates only place the network");
            case "JB" -> hasMode = false;
            default -> records.notUnderstood(type);
        }
    }

    /** Carlson keeps in comments what the format has no record for. */
    private void comment(String text) {
        Matcher reading = RESECTION_READING.matcher(text);
        if (text.startsWith("JB,")) {
            hasMode = false;
        } else if (text.startsWith("MO,")) {
            split(text);
            if (!hasMode) {
                mode();
            } else if (!units.equals(text("UN") + text("AU"))) {
                records.assume(
                        "this comment has other units than the MO record in force, which still holds",
                        "if the units do change here, remove the dashes");
            }
        } else if (text.startsWith(DELETED)) {
            for (String name :
                    text.substring(DELETED.length()).split(" from ", -1)[0].split(",", -1)) {
                deleted.put(Fields.name(name), records.line());
            }
        } else if (text.startsWith("GS,")) {
            split(text);
            records.alone(() -> store("PN", false));
        } else if (text.startsWith("Resection:HI")) {
            split(text.replace(':', ','));
            resection(name("PN"));
        } else if (reading.matches() && resecting()) {
            split("," + reading.group(2) + (reading.group(3) == null ? "" : reading.group(3)));
            fields.put("OP", diary.setUp().station());
            records.alone(() -> shot("R".equals(reading.group(1)) ? "FR" : "FD"));
        } else if (SHOT.matcher(text).matches()) {
            records.setAside("commented out, as deleted shots and the means of sets are");
        }
    }

    private boolean resecting() {
        return resectionLine > 0 && diary.setUp().line() == resectionLine;
    }

    /** The station's point was stored just before, and comes from the readings that follow. */
    private void resection(String station) {
        List<StoredPoint> stored = diary.book.stored();
        if (!stored.isEmpty() && stored.get(stored.size() - 1).name().equals(station)) {
            stored.remove(stored.size() - 1);
        }
        resectionLine = diary.station(station).line();
        heights();
        store("PN", false);
    }

    private void mode() {
        metres = switch (text("UN")) {
            case "0" -> Fields.FOOT;
            case "1" -> 1;
            case "2" -> Fields.US_FOOT;
            default -> throw Damage.of("the unit UN", text("UN"), "0, 1 or 2");
        };
        angles = switch (text("AU")) {
            case "", "0" -> AngleUnit.PACKED;
            case "1" -> AngleUnit.GON;
            default -> throw Damage.of("the unit AU", text("AU"), "0 or 1");
        };
        diary.book.angleUnit(angles.shown());
        units = text("UN") + text("AU");
        fromSouth = "1".equals(text("AD"));
        if (Math.abs(Fields.number(text("EO"), "EO")) > 0) {
            records.assume(
                    "the recorder has an offset of the distance meter, which is taken to be in the distances already",
                    "if it is not, give it with --constant");
        }
    }

    private String station() {
        if (name("OP").isEmpty()) {
            throw Damage.of("the station OP", "", "");
        }
        return name("OP");
    }

    private void store(String key, boolean keyedIn) {
        diary.stored(name(key), length("N"), length("E"), length("EL"), keyedIn);
    }

    private void heights() {
        if (!fields.containsKey("HI") && !fields.containsKey("HR")) {
            throw new Damage("it has neither HI nor HR");
        }
        if (!text("HI").isEmpty()) {
            diary.instrumentHeight(length("HI"));
        }
        if (!text("HR").isEmpty()) {
            diary.targetHeight(length("HR"));
        }
    }

    private void standOn(String station) {
        if (!diary.isAt(station)) {
            String before = station.equals(traversedTo) ? diary.setUp().station() : "";
            diary.begin(station);
            if (!before.isEmpty() && !fields.containsKey("BC")) {
                records.unconfirmed("after a traverse shot the circle is taken to be zero on the station before");
                diary.backsight(before, Double.NaN, 0);
            }
        }
    }

    private void shot(String type) {
        standOn(station());
        if (fields.containsKey("HR")) {
            diary.targetHeight(length("HR"));
        }
        double circle = circle();
        double zenith = angle("ZE");
        if (fields.containsKey("VA") || fields.containsKey("CE")) {
            records.unconfirmed("VA is taken upwards from the horizon, and CE from the instrument's axis to the prism");
            zenith = Math.PI / 2 - angle("VA");
        }
        double rise = length("CE");
        double slope = length("SD");
        boolean level = fields.containsKey("HD") || !Double.isNaN(rise);
        Sight sight = level
                ? Sight.level(
                        circle,
                        fields.containsKey("HD") ? length("HD") : Math.sqrt(slope * slope - rise * rise),
                        zenith,
                        rise)
                : Sight.of(circle, zenith, slope);
        String target = name(fields.containsKey("FP") ? "FP" : "BP");
        traversedTo = "TR".equals(type) ? target : "";
        if (level) {
            diary.reducedShot(target, sight);
        } else {
            diary.shot(
                    target,
                    ("BR".equals(type) || "FR".equals(type)) && Double.isNaN(zenith) ? sight.inSecondFace() : sight);
        }
    }

    private double circle() {
        if (fields.containsKey("AR")) {
            return angle("AR");
        }
        String key = List.of("AL", "DR", "DL", "AZ", "BR").stream()
                .filter(fields::containsKey)
                .findFirst()
                .orElseThrow(() -> Damage.of("the angle AR", "", ""));
        records.unconfirmed("the angle " + key + " is turned into a reading of the circle");
        // A bearing cannot share a circle whose orientation is not known.
        if (("AZ".equals(key) || "BR".equals(key)) && Double.isNaN(diary.setUp().orientation())) {
            diary.orientation().orientation(0);
        }
        double orientation = diary.setUp().orientation();
        return switch (key) {
            case "AL" -> -angle(key);
            case "DR" -> Math.PI + angle(key);
            case "DL" -> Math.PI - angle(key);
            case "AZ" -> angle(key) + (fromSouth ? Math.PI : 0) - orientation;
            default -> Fields.quadrant(text(key), figure -> angles.radians(figure, key)) - orientation;
        };
    }
}
