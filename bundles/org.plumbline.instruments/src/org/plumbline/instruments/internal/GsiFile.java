package org.plumbline.instruments.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.diary.Records;
import org.plumbline.instruments.internal.diary.Sight;

/** Takes the blocks of a GSI file. Nothing in the format marks a set-up, so it knows the usual habits. */
final class GsiFile {
    /** The index of the word with a point's name. */
    static final int NAME = 11;

    /** That of a code. Its details have the next indices. */
    static final int CODE = 41;

    /** Some instruments name the station here. */
    private static final int STATION_NAME = 16;

    /** The horizontal circle. */
    private static final int CIRCLE = 21;

    /** The vertical circle. */
    private static final int ZENITH = 22;

    /** What a resection has added to the circle. */
    private static final int ORIENTATION = 25;

    /** The slope distance. */
    private static final int SLOPE = 31;

    /** The horizontal distance, or the length of a level's sight. */
    private static final int HORIZONTAL = 32;

    /** The height difference from mark to mark. */
    private static final int RISE = 33;

    /** The target's east. North and height have the next indices. */
    private static final int TARGET_EAST = 81;

    /** The same of the station. */
    private static final int STATION_EAST = 84;

    /** The height of the prism. */
    private static final int TARGET_HEIGHT = 87;

    /** That of the instrument. */
    private static final int INSTRUMENT_HEIGHT = 88;

    /** A staff reading outside any line. Back, fore, intermediate, set-out, second back and second fore have the next indices. */
    private static final int STAFF = 330;

    /** The first of the four words with a station's result. */
    private static final int LEVEL_RESULT = 571;

    /** The words of a level's closing report begin here. */
    private static final int LEVEL_REPORT = 500;

    /** No resection has more shots. */
    private static final int LARGEST_RESECTION = 20;

    private static final Set<String> STATION_CODES = Set.of("21", "ST", "STN", "STAT", "STATION");

    private final Diary diary;
    private final Records records;
    private final GsiMoves moves;
    private boolean levelling;
    private boolean testing;
    private boolean afterIntermediate;
    private boolean codesSetHeights;
    private List<Double> stationOfShots = List.of();

    GsiFile(Diary diary) {
        this.diary = diary;
        records = diary.records;
        moves = new GsiMoves(diary.book);
    }

    void read() throws IOException {
        diary.readLines(line -> take(new GsiBlock(line, diary), line));
        moves.split();
    }

    private void take(GsiBlock block, String line) {
        boolean staff = block.firstOf(STAFF, STAFF + 6) >= 0;
        boolean shot = block.has(CIRCLE) || block.has(ZENITH) || block.has(SLOPE);
        if (block.kind() == CODE) {
            code(block);
        } else if (testing && !shot) {
            records.setAside("a test of the level's collimation");
        } else if (staff) {
            staff(block);
        } else if (shot) {
            shot(block);
        } else if (block.isBroken()) {
            throw new Damage("the words of this block run into each other");
        } else if (block.kind() >= LEVEL_REPORT) {
            records.setAside("the level's closing report");
        } else if (block.has(STATION_EAST) || block.has(STATION_EAST + 2) || block.has(INSTRUMENT_HEIGHT)) {
            station(block);
        } else if (levelling && (block.has(TARGET_EAST + 2) || block.has(LEVEL_RESULT + 2))) {
            if (!afterIntermediate) {
                diary.levels.height(block.text(NAME), block.metres(TARGET_EAST + 2));
            }
        } else if (block.has(TARGET_EAST) || block.has(TARGET_EAST + 2)) {
            records.alone(() -> store(block, block.text(NAME), TARGET_EAST, true));
        } else if (block.has(TARGET_HEIGHT)) {
            diary.targetHeight(block.metres(TARGET_HEIGHT));
        } else {
            records.notUnderstood(block.kind() < 0 ? Fields.columns(line.strip(), 0, 3) : "word " + block.kind());
        }
        afterIntermediate = block.has(STAFF + 3) || block.has(STAFF + 4);
    }

    private void store(GsiBlock block, String name, int east, boolean keyedIn) {
        diary.stored(name, block.metres(east + 1), block.metres(east), block.metres(east + 2), keyedIn);
    }

    private void code(GsiBlock block) {
        String code = block.text(CODE).toUpperCase(Locale.ROOT);
        boolean rare = ("2".equals(code) || "1".equals(code)) && block.has(CODE + 2);
        // A feature's code may have the same number, and details that are all zeros.
        boolean named = block.has(CODE + 1)
                && !(block.text(CODE + 1).matches("0?") && block.text(CODE + 2).matches("0?"));
        if (code.startsWith("?")) {
            diary.levels.endLine();
            levelling = true;
            testing = code.endsWith("10");
        } else if (named && (STATION_CODES.contains(code) || rare)) {
            if (!"21".equals(code)) {
                records.unconfirmed("the code " + code
                        + " is taken for a station, with its name and its instrument height in millimetres");
            }
            diary.station(block.text(CODE + 1));
            diary.instrumentHeight(block.metres(CODE + 2));
            codesSetHeights = "2".equals(code);
            if (codesSetHeights && block.has(CODE + 3)) {
                diary.targetHeight(block.metres(CODE + 3));
            }
        } else if (codesSetHeights && "3".equals(code) && block.has(CODE + 1)) {
            records.unconfirmed("the code 3 is taken for a target height in millimetres");
            diary.targetHeight(block.metres(CODE + 1));
        } else {
            records.notUnderstood("code " + code);
        }
    }

    private void staff(GsiBlock block) {
        int index = block.firstOf(STAFF, STAFF + 6);
        String name = block.text(NAME);
        levelling = true;
        switch (index - STAFF) {
            case 1, 5 -> diary.levels.back(name, block.metres(index), block.metres(HORIZONTAL));
            case 2, 6 -> diary.levels.fore(name, block.metres(index), block.metres(HORIZONTAL));
            case 3, 4 ->
                records.alone(() -> diary.levels.intermediate(name, block.metres(index), block.metres(HORIZONTAL)));
            default -> records.setAside("staff readings outside any line");
        }
    }

    /** The shots of a resection stand before its station, on the circle as it was. They are known by having no coordinates yet. */
    private void station(GsiBlock block) {
        String name = block.text(block.has(STATION_NAME) ? STATION_NAME : NAME);
        double orientation = block.radians(ORIENTATION);
        List<SetUp> earlier = diary.book.setUps();
        List<Shot> before =
                earlier.isEmpty() ? new ArrayList<>() : diary.setUp().shots();
        List<Shot> resection = Double.isNaN(orientation)
                ? new ArrayList<>()
                : moves.resection(before, block.metres(STATION_EAST + 1), block.metres(STATION_EAST), orientation);
        boolean telling = moves.hasAny() || (earlier.size() == 1 && diary.isAt(""));
        if (resection.size() > LARGEST_RESECTION || (!telling && !resection.isEmpty())) {
            records.assume(
                    "this station may come from a resection, but nothing shows which of the shots before it belong to it, so none is taken to",
                    "if some do, move this block above them");
            resection = new ArrayList<>();
        } else if (!resection.isEmpty()
                && earlier.size() + (diary.isAt("") ? 0 : 1) + before.size() - resection.size() > 1) {
            records.assume(
                    "the shots from line " + resection.get(0).line()
                            + " on are taken for the resection of this station",
                    "if they are the last of the station before, remove the word 25 here");
        }
        double height = block.metres(INSTRUMENT_HEIGHT);
        SetUp setUp = diary.station(name);
        resection.forEach(shot -> setUp.shots()
                .add(shot.withCircle(Sighting.turn(shot.circle() + orientation))
                        .withHeights(height, shot.targetHeight())));
        resection.clear();
        diary.instrumentHeight(height);
        if (block.has(TARGET_HEIGHT)) {
            diary.targetHeight(block.metres(TARGET_HEIGHT));
        }
        store(block, name, STATION_EAST, Double.isNaN(orientation));
    }

    private void shot(GsiBlock block) {
        records.alone(() -> {
            if (block.isBroken() || !block.has(NAME)) {
                throw new Damage("a word of this shot is damaged");
            }
            if (block.has(STATION_EAST)) {
                List<Double> station = List.of(block.metres(STATION_EAST), block.metres(STATION_EAST + 1));
                if (!stationOfShots.isEmpty()
                        && !station.equals(stationOfShots)
                        && !diary.setUp().shots().isEmpty()) {
                    diary.station("");
                }
                stationOfShots = station;
            }
            heights(block);
            Sight sight = sight(block);
            double east = block.metres(TARGET_EAST);
            double north = block.metres(TARGET_EAST + 1);
            if (block.has(SLOPE)) {
                diary.shot(block.text(NAME), sight);
            } else {
                diary.reducedShot(block.text(NAME), sight);
            }
            if (!Double.isNaN(sight.distance())) {
                store(block, block.text(NAME), TARGET_EAST, false);
                moves.add(records.line(), sight, north, east, block.metres(TARGET_EAST + 2) + diary.targetHeight());
            }
        });
    }

    private void heights(GsiBlock block) {
        if (block.has(INSTRUMENT_HEIGHT)) {
            double height = block.metres(INSTRUMENT_HEIGHT);
            if (Math.abs(height - diary.instrumentHeight()) > 0
                    && !diary.setUp().shots().isEmpty()) {
                records.assume(
                        "the instrument height changes without a station record, and the instrument is taken to have stayed",
                        "if it has moved, insert a station block");
            }
            diary.instrumentHeight(height);
        }
        if (block.has(TARGET_HEIGHT)) {
            diary.targetHeight(block.metres(TARGET_HEIGHT));
        }
    }

    private Sight sight(GsiBlock block) {
        double circle = block.radians(CIRCLE);
        double zenith = block.radians(ZENITH);
        if (block.has(SLOPE) || !block.has(HORIZONTAL)) {
            return Sight.of(circle, zenith, block.metres(SLOPE));
        }
        double rise = Double.NaN;
        if (Double.isNaN(zenith) && block.has(RISE)) {
            records.unconfirmed("word 33 is taken for the height difference from mark to mark");
            rise = block.metres(RISE) + diary.lift();
        }
        return Sight.level(circle, block.metres(HORIZONTAL), zenith, rise);
    }
}
