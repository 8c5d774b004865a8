package org.plumbline.instruments.internal.diary;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.Input;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldWork;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.field.StoredPoint;

/** Fills a field book as a recorder keeps its own: set-ups, each followed by shots, with heights that hold until they change. */
public final class Diary {
    /** In metres. A staff hung down a shaft may be long, but a larger height is a damaged number. */
    private static final double LARGEST_HEIGHT = 1000;

    /** In metres. Recorders write a lower height, such as -99999, for none. */
    private static final double NO_HEIGHT = -9000;

    /** In radians. A shot that is this near the circle reading of its set-up's backsight is that backsight. */
    private static final double SAME_POINTING = 0.01;

    public final FieldBook book;
    public final Records records;
    public final Levels levels;

    private final Input input;
    private final Loading loading;
    private final Map<SetUp, Shot> backsights = new HashMap<>();
    private @Nullable SetUp setUp;
    private double instrumentHeight = Double.NaN;
    private double targetHeight = Double.NaN;
    private double prismConstant = Double.NaN;

    public Diary(Input input, Loading loading) {
        this.input = input;
        this.loading = loading;
        book = new FieldBook(input.name());
        records = new Records(book, input.name());
        levels = new Levels(book, records);
    }

    /** Gives each line of the file to a reader. */
    public void readLines(Consumer<String> reader) throws IOException {
        records.readAll(Lines.of(input), reader);
    }

    /** The foot of a format that does not say which it uses, in metres. */
    public double foot() {
        String chosen = FieldWork.of(loading).choices().word(FieldOption.FOOT);
        if (chosen.isEmpty()) {
            records.assume(
                    "the file does not say which foot it uses, so the international one is assumed",
                    "for the US survey foot, use --foot us");
        }
        return "us".equals(chosen) ? Fields.US_FOOT : Fields.FOOT;
    }

    /** Begins a set-up whose instrument height is not known yet. Takes an empty name for a station without one. */
    public SetUp station(String name) {
        instrumentHeight = Double.NaN;
        return begin(name);
    }

    /** Begins a new orientation on the same station, unless the present one has no shots yet. */
    public SetUp orientation() {
        SetUp present = setUp();
        return present.shots().isEmpty() && !backsights.containsKey(present) ? present : begin(present.station());
    }

    /** Begins a set-up with the heights that hold. */
    public SetUp begin(String name) {
        SetUp next = new SetUp(name, records.line());
        book.setUps().add(next);
        setUp = next;
        return next;
    }

    /** Goes on with an earlier set-up. */
    public void resume(SetUp earlier) {
        setUp = earlier;
    }

    /** The present one. A file that has shots before any station has one without a name. */
    public SetUp setUp() {
        SetUp present = setUp;
        return present == null ? begin("") : present;
    }

    public boolean isAt(String station) {
        SetUp present = setUp;
        return present != null && present.station().equals(station);
    }

    public double instrumentHeight() {
        return instrumentHeight;
    }

    /** It also holds for the set-up's shots so far, if they have none. */
    public void instrumentHeight(double metres) {
        SetUp present = setUp;
        if (present != null && Double.isNaN(instrumentHeight) && !Double.isNaN(metres)) {
            present.shots()
                    .replaceAll(shot -> Double.isNaN(shot.instrumentHeight())
                            ? shot.withHeights(metres, shot.targetHeight())
                            : shot);
        }
        instrumentHeight = checked(metres, "the instrument height");
    }

    public double targetHeight() {
        return targetHeight;
    }

    public void targetHeight(double metres) {
        targetHeight = checked(metres, "the target height");
    }

    /** What the two heights add to the difference between the marks, to give the rise from the axis to the prism. */
    public double lift() {
        return (Double.isNaN(targetHeight) ? 0 : targetHeight)
                - (Double.isNaN(instrumentHeight) ? 0 : instrumentHeight);
    }

    private static double checked(double height, String field) {
        if (Math.abs(height) > LARGEST_HEIGHT) {
            throw Damage.of(field, Double.toString(height), "one that can be measured");
        }
        return height + 0.0;
    }

    public void prismConstant(double metres) {
        prismConstant = metres;
    }

    /** Notes what a set-up record says of its backsight. Its circle reading is a direction, unless a shot repeats it. */
    public void backsight(String name, double bearing, double circle) {
        setUp().orientation(bearing - circle);
        if (!name.isEmpty() && !Double.isNaN(circle)) {
            backsights.put(
                    setUp(),
                    new Shot(
                            name,
                            Sighting.turn(circle),
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            records.line()));
        }
    }

    /** Adds a sight whose distance is along the slope. */
    public void shot(String target, Sight sight) {
        if (Double.isNaN(sight.zenith()) && !Double.isNaN(sight.distance())) {
            records.assume(
                    "this shot and any like it have a distance and no zenith angle, so the distance is taken as horizontal",
                    "if it is a slope distance, add the angle");
        }
        reducedShot(target, sight);
    }

    /** Adds a sight whose distance is known to be horizontal if it has no zenith angle. */
    public void reducedShot(String target, Sight sight) {
        if (Double.isNaN(sight.circle()) && Double.isNaN(sight.zenith()) && Double.isNaN(sight.distance())) {
            throw new Damage("the shot has no reading");
        }
        if (target.isEmpty() && Double.isNaN(sight.distance())) {
            records.setAside("pointings without a name or a distance");
            return;
        }
        setUp().shots()
                .add(new Shot(
                        target,
                        sight.circle(),
                        sight.zenith(),
                        sight.distance(),
                        instrumentHeight,
                        targetHeight,
                        prismConstant,
                        records.line()));
    }

    public void stored(String name, double north, double east, double height, boolean keyedIn) {
        if (!name.isEmpty() && !(Double.isNaN(north + east) && Double.isNaN(height))) {
            book.stored()
                    .add(new StoredPoint(
                            name, north, east, height < NO_HEIGHT ? Double.NaN : height, keyedIn, records.line()));
        }
    }

    /** Hands the book in. */
    public void finish() {
        levels.endLine();
        backsights.forEach((own, backsight) -> {
            List<Shot> shots = own.shots();
            boolean repeated = shots.stream()
                    .anyMatch(shot -> shot.target().equals(backsight.target())
                            && Math.abs(Math.sin(shot.circle() - backsight.circle())) < SAME_POINTING);
            if (!shots.isEmpty() && !repeated) {
                shots.add(0, backsight.withHeights(shots.get(0).instrumentHeight(), Double.NaN));
            }
        });
        records.finish();
        FieldWork.of(loading).add(book, loading);
    }
}
