package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.plumbline.formats.Input;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Lines;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;

/** Takes the records of an SDR file, whose fields have fixed widths and touch. */
final class SdrFile {
    /** The characters of a record's type and origin. */
    private static final int HEAD = 4;

    /** The width of every field in SDR33. */
    private static final int WIDE = 16;

    /** That of a name in SDR2x. */
    private static final int SHORT_NAME = 4;

    /** That of a number there. */
    private static final int SHORT_NUMBER = 10;

    /** The header ends in so many flags. */
    private static final int FLAGS = 6;

    /** The column in which an instrument's record says from where it counts the vertical circle. */
    private static final int VERTICAL_OPTION = 50;

    /** That in which a job's record says whether the recorder corrects for the weather. */
    private static final int WEATHER_OPTION = 22;

    /** That in which a set of SDR33 is marked as bad. */
    private static final int BAD_SET = 26;

    private final Diary diary;
    private final Records records;
    private final Map<String, Double> instrumentHeights = new HashMap<>();
    private final Set<String> measured = new HashSet<>();
    private AngleUnit angles = AngleUnit.DEGREES;
    private double metres = 1;
    private boolean wide = true;
    private boolean eastFirst;
    private boolean fromHorizon;
    private boolean correctsWeather;
    private boolean hasRawShots;
    private boolean resecting;
    private boolean badSet;

    /** The record being read, and the column of its next field. */
    private String line = "";

    private int column;

    SdrFile(Diary diary) {
        this.diary = diary;
        records = diary.records;
    }

    void read(Input input) throws IOException {
        Lines lines = Lines.of(input);
        hasRawShots = lines.all().stream().anyMatch(text -> text.startsWith("09") && !text.startsWith("09MC"));
        records.readAll(lines, this::take);
    }

    private String next(int width) {
        column += width;
        return Fields.columns(line, column - width, width);
    }

    private String name() {
        return Fields.name(next(wide ? WIDE : SHORT_NAME));
    }

    private String figure() {
        return next(wide ? WIDE : SHORT_NUMBER);
    }

    private double length(String field) {
        return metres * Fields.number(figure(), field);
    }

    private double angle(String field) {
        return angles.radians(figure(), field);
    }

    private void take(String text) {
        line = text;
        column = HEAD;
        String origin = Fields.columns(line, 2, 2);
        switch (Fields.columns(line, 0, 2)) {
            case "00" -> header();
            case "01" -> fromHorizon = "2".equals(Fields.columns(line, VERTICAL_OPTION, 1));
            case "02" -> station(origin);
            case "03" -> diary.targetHeight(length("the target height"));
            case "04" -> {
                if (Math.abs(angle("the index error")) + Math.abs(angle("the collimation")) > 0) {
                    records.assume(
                            "the recorder has errors of the instrument's axes, which are not applied here",
                            "they cancel in two faces");
                }
            }
            case "05" -> {
                if (correctsWeather) {
                    records.assume(
                            "the distances are taken to be corrected for the weather already, as Sokkia's recorders store them",
                            "if yours does not, give the correction with --scale");
                }
            }
            case "07" -> backsight(origin);
            case "08" -> records.alone(() -> store(name(), !resecting && ("KI".equals(origin) || "CO".equals(origin))));
            case "09" -> shot(origin);
            case "10" -> correctsWeather = wide && "2".equals(Fields.columns(line, WEATHER_OPTION, 1));
            case "11" -> {
                name();
                name();
                figure();
                if ("KI".equals(origin) && !figure().isBlank()) {
                    records.unused("bearings and distances that were keyed in");
                } else {
                    records.setAside("KI".equals(origin) ? "bearings that were keyed in" : "reduced by the recorder");
                }
            }
            case "12" -> {
                badSet = wide && "2".equals(Fields.columns(line, BAD_SET, 1));
                orient(name());
            }
            case "13" -> note();
            case "06" -> {
                /* the scale acts on the recorder's own coordinates */
            }
            case "DD" -> records.setAside("deleted");
            default -> records.notUnderstood(Fields.columns(line, 0, HEAD));
        }
    }

    private void header() {
        String text = line.stripTrailing();
        String flags = text.substring(Math.max(0, text.length() - FLAGS));
        if (!flags.matches("[1-4][1-3]\\d\\d[1-3]1")) {
            throw Damage.of("the header's six flags", flags, "known units with a clockwise circle");
        }
        wide = !Fields.columns(line, HEAD, WIDE).contains("SDR2");
        boolean nikon = line.startsWith("SDR33V", HEAD);
        angles = switch (flags.charAt(0)) {
            case '1' -> AngleUnit.DEGREES;
            case '2' -> AngleUnit.GON;
            case '3' -> AngleUnit.MIL;
            default -> {
                records.unconfirmed("the angle flag 4 is taken for " + (nikon ? "mils" : "degrees"));
                yield nikon ? AngleUnit.MIL : AngleUnit.DEGREES;
            }
        };
        diary.book.angleUnit(angles.shown());
        metres = flags.charAt(1) == '1' ? 1 : flags.charAt(1) == '2' ? Fields.FOOT : Fields.US_FOOT;
        eastFirst = flags.charAt(FLAGS - 2) != '1';
    }

    private void note() {
        if (line.startsWith("13DU3")) {
            metres = Fields.US_FOOT;
        } else if (line.contains("Start of Resection")) {
            resecting = true;
        } else if (line.startsWith("13F1") || line.startsWith("13F2")) {
            records.setAside("the trial shots of a resection");
        }
    }

    private void store(String name, boolean keyedIn) {
        double first = length("a coordinate");
        double second = length("a coordinate");
        diary.stored(name, eastFirst ? second : first, eastFirst ? first : second, length("the height"), keyedIn);
    }

    private void station(String origin) {
        String name = name();
        diary.station(name);
        store(name, !resecting && "KI".equals(origin));
        diary.instrumentHeight(length("the instrument height"));
        instrumentHeights.put(name, diary.instrumentHeight());
        resecting = false;
        badSet = false;
    }

    /** Every record names its station, so a missing set-up shows. */
    private void standOn(String station) {
        if (!diary.isAt(station)) {
            diary.station(station);
            diary.instrumentHeight(instrumentHeights.getOrDefault(station, Double.NaN));
        }
    }

    private void orient(String station) {
        standOn(station);
        diary.orientation();
    }

    /** One that comes from a set stands after it, and only sums it up. */
    private void backsight(String origin) {
        if (!"SC".equals(origin)) {
            orient(name());
            diary.backsight(name(), angle("the bearing"), angle("the circle"));
        }
        badSet = false;
    }

    private void shot(String origin) {
        boolean corrected = "MC".equals(origin);
        String ends = Fields.columns(line, HEAD, 2 * (wide ? WIDE : SHORT_NAME));
        if (!corrected) {
            measured.add(ends);
        } else if (hasRawShots && !badSet && !measured.contains(ends)) {
            records.unused("corrected shots whose raw readings are missing");
            return;
        }
        if (badSet || (corrected && hasRawShots)) {
            records.setAside(badSet ? "in a set that is marked as bad" : "reduced by the recorder");
            return;
        }
        if (corrected) {
            records.unconfirmed("the file has only corrected shots, which are taken as they were read");
        }
        records.alone(() -> {
            String station = name();
            String target = name();
            double distance = length("the distance");
            double vertical = angle("the vertical circle");
            double circle = angle("the horizontal circle");
            if (Double.isNaN(circle) && line.length() < column) {
                throw new Damage("the line ends before its horizontal circle");
            }
            Sight sight = Sight.of(circle, fromHorizon && !corrected ? Math.PI / 2 - vertical : vertical, distance);
            standOn(station);
            diary.shot(target, "F2".equals(origin) && Double.isNaN(vertical) ? sight.inSecondFace() : sight);
        });
    }
}
