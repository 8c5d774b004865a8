package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;

/** Takes the records of Nikon's RAW format, whose settings stand in comments. */
final class NikonFile {
    /** A station's record has so many fields, the last being the circle on its backsight. */
    private static final int STATION_FIELDS = 8;

    private static final Pattern SETTING = Pattern.compile("(dist units|angle units|coord order|zero va|va): *(.*)");
    private static final Pattern INSTRUMENT_HEIGHT = Pattern.compile("^ti .*\\bih +(\\S+) ");

    /** Angles have four decimals, so two fields with three are coordinates. */
    private static final Pattern COORDINATE = Pattern.compile("-?\\d+\\.\\d{3}");

    private final Diary diary;
    private final Records records;
    private AngleUnit angles = AngleUnit.PACKED;
    private double metres = 1;
    private boolean hasUnits;
    private boolean eastFirst;
    private boolean fromHorizon;

    /** The circle that the station's record gives its backsight, until a shot other than that backsight comes. */
    private double backsightCircle = Double.NaN;

    private double turn = Double.NaN;
    private String backsight = "";

    NikonFile(Diary diary) {
        this.diary = diary;
        records = diary.records;
    }

    void read() throws IOException {
        diary.readLines(line -> take(line.strip()));
    }

    private void take(String line) {
        List<String> fields = List.of(line.split(",", -1));
        String type = Fields.at(fields, 0);
        switch (type.startsWith("*") ? "*" : type) {
            case "CO" -> comment(Fields.columns(line, 3, line.length()).strip().toLowerCase(Locale.ROOT));
            case "*" -> records.setAside("deleted");
            case "ST" -> station(fields);
            case "F1", "F2", "SS" -> records.alone(() -> shot(type, fields, 2));
            case "CP", "SO" -> records.alone(() -> shot(type, fields, 3));
            case "MP", "UP", "MC", "CC", "RE" ->
                records.alone(() -> store(fields, 3, !"CC".equals(type) && !"RE".equals(type)));
            default -> records.notUnderstood(type);
        }
    }

    private void comment(String text) {
        Matcher height = INSTRUMENT_HEIGHT.matcher(text);
        if (height.find()) {
            diary.instrumentHeight(metres * Fields.number(height.group(1), "ih"));
        }
        Matcher setting = SETTING.matcher(text);
        if (!setting.matches()) {
            return;
        }
        String value = setting.group(2);
        switch (setting.group(1)) {
            case "dist units" -> metres = lengthUnit(value);
            case "angle units" -> {
                angles = angleUnit(value);
                diary.book.angleUnit(angles.shown());
                hasUnits = true;
            }
            case "coord order" -> eastFirst = value.startsWith("e");
            default -> {
                fromHorizon = value.startsWith("horiz") || value.startsWith("compass");
                if (!fromHorizon && !value.startsWith("zenith")) {
                    throw Damage.of("the zero of the vertical circle", value, "Zenith, Horizon or Compass");
                }
            }
        }
    }

    private double lengthUnit(String word) {
        if (word.startsWith("m")) {
            return 1;
        }
        if (!word.matches(".*(f(ee|oo)?t).*")) {
            throw Damage.of("the unit of length", word, "metres or feet");
        }
        return word.contains("us") ? Fields.US_FOOT : word.matches("i.*|.*int.*") ? Fields.FOOT : diary.foot();
    }

    private AngleUnit angleUnit(String word) {
        if (word.startsWith("ddd") || word.startsWith("dms")) {
            return AngleUnit.PACKED;
        }
        if (word.startsWith("go") || word.startsWith("grad")) {
            return AngleUnit.GON;
        }
        if (!word.startsWith("mil") && !word.startsWith("dec")) {
            throw Damage.of("the unit of angles", word, "DDDMMSS, Gons, Mils or Dec.Degrees");
        }
        records.unconfirmed("the angles are taken for "
                + (word.startsWith("mil") ? "mils, of 6,400 to the circle" : "decimal degrees"));
        return word.startsWith("mil") ? AngleUnit.MIL : AngleUnit.DEGREES;
    }

    private double length(List<String> fields, int index, String field) {
        return metres * Fields.number(Fields.at(fields, index), field);
    }

    private void store(List<String> fields, int first, boolean keyedIn) {
        diary.stored(
                Fields.name(Fields.at(fields, 1)),
                length(fields, eastFirst ? first + 1 : first, "north"),
                length(fields, eastFirst ? first : first + 1, "east"),
                length(fields, first + 2, "the height"),
                keyedIn);
    }

    private void station(List<String> fields) {
        if (fields.size() < STATION_FIELDS) {
            throw new Damage("the station's record has " + fields.size() + " fields and not " + STATION_FIELDS);
        }
        diary.station(Fields.name(Fields.at(fields, 1)));
        diary.instrumentHeight(length(fields, STATION_FIELDS - 3, "the instrument height"));
        backsightCircle = angles.radians(Fields.at(fields, STATION_FIELDS - 1), "the circle");
        turn = Double.NaN;
        backsight = Fields.name(Fields.at(fields, 3));
        diary.backsight(
                backsight, angles.radians(Fields.at(fields, STATION_FIELDS - 2), "the bearing"), backsightCircle);
    }

    /** Takes the index of the target height, which the distance and the two circles follow. */
    private void shot(String type, List<String> fields, int first) {
        String across = Fields.at(fields, first + 2);
        String upright = Fields.at(fields, first + 3);
        if (fields.size() <= first + 3) {
            throw new Damage("the shot has too few fields");
        }
        if (angles != AngleUnit.MIL
                && COORDINATE.matcher(across).matches()
                && COORDINATE.matcher(upright).matches()) {
            store(fields, first + 1, false);
            records.unused("shots that hold coordinates in place of readings");
            return;
        }
        if (!hasUnits) {
            records.assume(
                    "no comment gives the units, so metres and packed degrees are assumed",
                    "if they are others, add lines such as 'CO,Angle Units: Gons'");
        }
        double circle = angles.radians(across, "the horizontal circle");
        double vertical = angles.radians(upright, "the vertical circle");
        // The backsight is read before the circle is set.
        String target = Fields.name(Fields.at(fields, 1));
        backsight = backsight.isEmpty() ? target : backsight;
        if (!type.startsWith("F") || !(target.isEmpty() || target.equals(backsight))) {
            backsightCircle = Double.NaN;
        } else if ("F1".equals(type) && Double.isNaN(turn)) {
            turn = backsightCircle - circle;
        }
        double zenith = fromHorizon ? Math.PI / 2 - vertical : vertical;
        // A compass scale reads the same in both faces.
        boolean folded = fromHorizon && "F2".equals(type) && Math.sin(zenith) > 0;
        Sight sight = Sight.of(
                circle + (Double.isNaN(backsightCircle + turn) ? 0 : turn),
                folded ? -zenith : zenith,
                length(fields, first + 1, "the distance"));
        diary.targetHeight(length(fields, first, "the target height"));
        diary.shot(target, "F2".equals(type) && Double.isNaN(vertical) ? sight.inSecondFace() : sight);
    }
}
