package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.StoredPoint;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;

/** Takes the records of GTS-7, in which one line names a target and the next measures it. */
final class Gts7File {
    /** In radians. A backsight's bearing agrees with its coordinates far better than this. */
    private static final double AGREES = 1e-3;

    private final Diary diary;
    private final Records records;
    private AngleUnit angles = AngleUnit.PACKED;
    private double metres = 1;
    private boolean hasUnits;
    private boolean first = true;

    /** The point that was named last, and the keyword that named it. */
    private String point = "";

    private String namedBy = "";
    private String lastKeyword = "";
    private double bearing = Double.NaN;

    /** Whether a backsight's bearing has shown the order of the coordinates, and which it is. */
    private boolean orderIsKnown;

    private boolean eastFirst;

    Gts7File(Diary diary) {
        this.diary = diary;
        records = diary.records;
    }

    void read() throws IOException {
        diary.readLines(line -> {
            String text = line.strip().replace('\t', ' ') + " ";
            int gap = text.indexOf(' ');
            take(text.substring(0, gap), List.of(text.substring(gap).split(",", -1)));
            first = false;
        });
        List<StoredPoint> stored = diary.book.stored();
        if (eastFirst) {
            stored.replaceAll(one -> new StoredPoint(
                    one.name(),
                    /* north= */ one.east(),
                    /* east= */ one.north(),
                    one.height(),
                    one.keyedIn(),
                    one.line()));
        } else if (!orderIsKnown && !stored.isEmpty()) {
            records.goTo(stored.get(0).line());
            records.unconfirmed("XYZ is taken as north, east and height");
        }
    }

    private double length(List<String> fields, int index, String field) {
        return metres * Fields.number(Fields.at(fields, index), field);
    }

    private void take(String keyword, List<String> fields) {
        switch (keyword) {
            case "UNITS" -> units(fields);
            case "STN" -> {
                diary.station(named(keyword, fields));
                diary.instrumentHeight(length(fields, 1, "the instrument height"));
            }
            case "BKB" -> {
                diary.orientation();
                bearing = angles.radians(Fields.at(fields, 1), "the bearing");
                diary.backsight(named(keyword, fields), bearing, angles.radians(Fields.at(fields, 2), "the circle"));
            }
            case "BS", "FS", "SS" -> {
                named(keyword, fields);
                if (!Fields.at(fields, 1).isEmpty()) {
                    diary.targetHeight(length(fields, 1, "the target height"));
                }
            }
            case "HV", "SD", "HD" -> records.alone(() -> shot(keyword, fields));
            case "OFFSET" -> offset(fields);
            case "XYZ" -> records.alone(() -> coordinates(fields));
            case "JOB", "DATE", "NAME", "INST", "SCALE", "TEMP", "ATMOS", "NOTE", "CTL" -> {
                return;
            }
            default -> {
                // The first line names the program. Any other may have been meant to name a target.
                if (!first) {
                    records.notUnderstood(keyword);
                    namedBy = "";
                }
            }
        }
        lastKeyword = keyword;
    }

    private String named(String keyword, List<String> fields) {
        point = Fields.name(Fields.at(fields, 0));
        namedBy = keyword;
        return point;
    }

    private void units(List<String> fields) {
        if (!Fields.at(fields, 0).matches("[MF]") || !Fields.at(fields, 1).matches("[DG]")) {
            throw Damage.of("UNITS", String.join(",", fields), "M or F with D or G");
        }
        metres = "M".equals(Fields.at(fields, 0)) ? 1 : diary.foot();
        angles = "D".equals(Fields.at(fields, 1)) ? AngleUnit.PACKED : AngleUnit.GON;
        diary.book.angleUnit(angles.shown());
        hasUnits = true;
    }

    private void shot(String keyword, List<String> fields) {
        if (!Set.of("BS", "FS", "SS", "BKB").contains(namedBy)) {
            throw new Damage("no line before this measurement names its target");
        }
        if (fields.size() < ("HV".equals(keyword) ? 2 : 3)) {
            throw new Damage("the measurement has too few fields");
        }
        if (!hasUnits) {
            records.assume(
                    "no UNITS record comes first, so metres and packed degrees are assumed",
                    "if they are others, add a line such as 'UNITS   M,G'");
        }
        double circle = angles.radians(Fields.at(fields, 0), "the horizontal circle");
        if ("HD".equals(keyword)) {
            records.unconfirmed("the height difference of HD is taken from the instrument's axis to the prism");
            diary.reducedShot(
                    point,
                    Sight.level(
                            circle,
                            length(fields, 1, "the distance"),
                            Double.NaN,
                            length(fields, 2, "the height difference")));
        } else {
            diary.shot(
                    point,
                    Sight.of(
                            circle,
                            angles.radians(Fields.at(fields, 1), "the vertical circle"),
                            "HV".equals(keyword) ? 0 : length(fields, 2, "the distance")));
        }
    }

    private void offset(List<String> fields) {
        List<Shot> shots = diary.setUp().shots();
        if (!lastKeyword.matches("SD|HD")
                || shots.isEmpty()
                || !shots.get(shots.size() - 1).target().equals(point)) {
            records.notUnderstood("OFFSET");
            return;
        }
        records.unconfirmed("an OFFSET is taken to lie beyond the prism, to its right and above it, and is applied");
        double[] parts = new double[3];
        Arrays.setAll(parts, part -> Fields.at(fields, part).isEmpty() ? 0 : length(fields, part, "the offset"));
        Shot shot = shots.get(shots.size() - 1);
        Sight sight = new Sight(shot.circle(), shot.zenith(), shot.distance()).offset(parts[0], parts[1], parts[2]);
        shots.set(
                shots.size() - 1,
                new Shot(
                        point,
                        sight.circle(),
                        sight.zenith(),
                        sight.distance(),
                        shot.instrumentHeight(),
                        shot.targetHeight(),
                        shot.prismConstant(),
                        shot.line()));
    }

    /** Manuals disagree on the order, so a backsight's bearing decides where it can. */
    private void coordinates(List<String> fields) {
        double north = length(fields, 0, "a coordinate");
        double east = length(fields, 1, "a coordinate");
        List<StoredPoint> stored = diary.book.stored();
        if ("BKB".equals(lastKeyword)
                && !stored.isEmpty()
                && diary.isAt(stored.get(stored.size() - 1).name())) {
            StoredPoint station = stored.get(stored.size() - 1);
            double given = Math.atan2(east - station.east(), north - station.north());
            boolean asRead = Math.abs(Math.sin((given - bearing) / 2)) < AGREES;
            boolean swapped = Math.abs(Math.sin((Math.PI / 2 - given - bearing) / 2)) < AGREES;
            if (asRead != swapped) {
                orderIsKnown = true;
                eastFirst = swapped;
            }
        }
        diary.stored(
                namedBy.isEmpty() ? "" : point,
                north,
                east,
                length(fields, 2, "the height"),
                Set.of("STN", "BKB", "BS").contains(lastKeyword));
    }
}
