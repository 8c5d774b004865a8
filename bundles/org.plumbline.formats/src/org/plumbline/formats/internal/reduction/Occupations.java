package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.layout.Register;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Sorts a book's set-ups into occupations, and mends what the order of the shots shows to be wrong. */
final class Occupations {
    /** The name of a station that has none. */
    static final String UNNAMED_STATION = "Station";

    /** In metres. Readings this close are of a prism that has not moved. */
    private static final double UNMOVED = 0.01;

    /** In radians, about 0.3 gon. A pointing is never this far off, and nobody turns a circle by less. */
    private static final double TURNED = 5e-3;

    /** So many shots are searched for a second target that confirms a turn of the circle. */
    private static final int LOOK_AHEAD = 200;

    private final FieldBook book;
    private final Register register;
    private final Function<DataSheet, Weights> weights;

    private Occupations(FieldBook book, Register register, Function<DataSheet, Weights> weights) {
        this.book = book;
        this.register = register;
        this.weights = weights;
    }

    static List<Occupation> of(FieldBook book, Register register, Function<DataSheet, Weights> weights) {
        return new Occupations(book, register, weights).all();
    }

    private List<Occupation> all() {
        List<SetUp> setUps =
                book.setUps().stream().filter(setUp -> !setUp.shots().isEmpty()).toList();
        List<List<SetUp>> stands = new ArrayList<>();
        SetUp last = null;
        for (int i = 0; i < setUps.size(); i++) {
            SetUp setUp = setUps.get(i);
            if (i + 1 < setUps.size() && isAbandoned(setUp, setUps.get(i + 1))) {
                book.report(FieldMessages.SET_UP_ABANDONED.at(
                        book.at(setUp.line()),
                        setUp.station(),
                        setUps.get(i + 1).line()));
                continue;
            }
            if (last == null || !isSameStand(last, setUp)) {
                stands.add(new ArrayList<>());
            }
            stands.get(stands.size() - 1).add(setUp);
            last = setUp;
        }
        return stands.stream().map(this::occupation).toList();
    }

    private static Shot lastShot(SetUp setUp) {
        return setUp.shots().get(setUp.shots().size() - 1);
    }

    /** A free station may keep its name and height and yet move, which its distances show. */
    private static boolean isSameStand(SetUp first, SetUp next) {
        if (first.station().isEmpty()
                || !first.station().equals(next.station())
                || Double.compare(
                                lastShot(first).instrumentHeight(),
                                next.shots().get(0).instrumentHeight())
                        != 0
                || !first.sheet().equals(next.sheet())) {
            return false;
        }
        Map<String, Double> distances = new HashMap<>();
        first.shots()
                .forEach(shot -> distances.merge(
                        shot.target(),
                        Pointing.horizontal(shot),
                        (earlier, later) -> earlier.isNaN() ? later : earlier));
        double[] gaps = next.shots().stream()
                .mapToDouble(
                        shot -> Math.abs(Pointing.horizontal(shot) - distances.getOrDefault(shot.target(), Double.NaN)))
                .filter(Double::isFinite)
                .toArray();
        return gaps.length == 0 || Arrays.stream(gaps).anyMatch(gap -> gap < Targets.APART);
    }

    /** It ends after the backsight, and the next one measures that again with another height or prism constant. */
    private static boolean isAbandoned(SetUp setUp, SetUp next) {
        Shot last = lastShot(setUp);
        return !setUp.station().isEmpty()
                && setUp.station().equals(next.station())
                && setUp.shots().stream().allMatch(shot -> shot.target().equals(last.target()))
                && next.shots().stream()
                        .filter(shot -> shot.target().equals(last.target()) && !Double.isNaN(shot.distance()))
                        .findFirst()
                        .filter(again -> Math.abs(again.instrumentHeight() - last.instrumentHeight()) > 0
                                || Math.abs(again.targetHeight() - last.targetHeight()) > 0
                                || Math.abs(again.prismConstant() - last.prismConstant()) > 0)
                        .isPresent();
    }

    private Occupation occupation(List<SetUp> setUps) {
        SetUp first = setUps.get(0);
        boolean named = !first.station().isEmpty();
        Mark station = register.add(
                named ? first.station() : UNNAMED_STATION,
                named ? Mark.Naming.GIVEN : Mark.Naming.INVENTED,
                book,
                first.line());
        List<List<Shot>> circles = new ArrayList<>();
        List<Double> orientations = new ArrayList<>();
        for (SetUp setUp : setUps) {
            List<Shot> shots = withHeights(setUp.shots());
            for (int from = 0; from < shots.size(); ) {
                int end = endOfCircle(shots, from);
                circles.add(shots.subList(from, end));
                orientations.add(from == 0 ? setUp.orientation() : Double.NaN);
                from = end;
            }
        }
        return new Occupation(
                book, station, weights.apply(first.sheet()), Targets.identify(circles, book, register), orientations);
    }

    /** Fills in missing heights. Where a prism was shot again at once with another height, the first was a slip. */
    private List<Shot> withHeights(List<Shot> recorded) {
        List<Shot> shots = new ArrayList<>(recorded);
        for (int i = shots.size() - 2; i >= 0; i--) {
            Shot shot = shots.get(i);
            Shot next = shots.get(i + 1);
            if (shot.target().equals(next.target())
                    && Math.abs(shot.targetHeight() - next.targetHeight()) > 2 * UNMOVED
                    && Math.abs(shot.distance() - next.distance()) < UNMOVED
                    && Math.abs(Pointing.zenith(shot) - Pointing.zenith(next)) * shot.distance() < UNMOVED) {
                book.report(FieldMessages.HEIGHT_CORRECTED.at(
                        book.at(shot.line()),
                        shot.target(),
                        Words.fixed(shot.targetHeight(), 3),
                        Words.fixed(next.targetHeight(), 3)));
                shots.set(i, shot.withHeights(shot.instrumentHeight(), next.targetHeight()));
            }
        }
        shots.replaceAll(shot -> Double.isNaN(shot.instrumentHeight() + shot.targetHeight())
                ? shot.withHeights(
                        stated(shot, shot.instrumentHeight(), "instrument"),
                        stated(shot, shot.targetHeight(), "target"))
                : shot);
        return shots;
    }

    private double stated(Shot shot, double height, String what) {
        if (Double.isNaN(height) && !Double.isNaN(shot.zenith() + shot.distance())) {
            book.reportOnce(FieldMessages.HEIGHT_ASSUMED.at(book.at(shot.line()), what));
        }
        return Double.isNaN(height) ? 0 : height;
    }

    /** The index at which the circle was set anew without a record, as between the rounds of a theodolite; or else the end. */
    private int endOfCircle(List<Shot> shots, int from) {
        Map<String, Shot> seen = new HashMap<>();
        for (int i = from; i < shots.size(); i++) {
            Shot shot = shots.get(i);
            Shot earlier = seen.putIfAbsent(shot.target(), shot);
            double turn = earlier == null ? 0 : turn(earlier, shot);
            if (earlier == null || !isGross(turn, shot) || !isSameSight(earlier, shot)) {
                continue;
            }
            List<Shot> ahead = shots.subList(i + 1, Math.min(shots.size(), i + LOOK_AHEAD));
            Optional<Boolean> confirmed = ahead.stream()
                    .filter(later ->
                            seen.containsKey(later.target()) && !later.target().equals(shot.target()))
                    .findFirst()
                    .map(later -> Math.abs(Sighting.wrap(turn(seen.getOrDefault(later.target(), later), later) - turn))
                            < Math.min(TURNED, Math.abs(turn) / 2));
            boolean returns = ahead.stream()
                    .anyMatch(later -> later.target().equals(shot.target()) && !isGross(turn(earlier, later), later));
            if (confirmed.orElse(!returns
                    && !Double.isNaN(shot.zenith())
                    && shot.target().equals(shots.get(from).target()))) {
                Unit unit = book.angleUnit();
                book.report((confirmed.isPresent() && isShotAgain(shots.get(i - 1), shots, i)
                                ? FieldMessages.CIRCLE_SHIFTED
                                : FieldMessages.CIRCLE_TURNED)
                        .at(book.at(shot.line()), shot.target(), unit.describe(turn), earlier.line()));
                return i;
            }
        }
        return shots.size();
    }

    /** If the last shot before a turn is a detail, the circle may just as well have turned before it. */
    private static boolean isShotAgain(Shot last, List<Shot> shots, int from) {
        return shots.subList(from, Math.min(shots.size(), from + LOOK_AHEAD)).stream()
                .anyMatch(later -> later.target().equals(last.target()));
    }

    private static double turn(Shot earlier, Shot later) {
        return Sighting.wrap(Pointing.direction(later) - Pointing.direction(earlier));
    }

    private static boolean isGross(double turn, Shot shot) {
        return Math.abs(turn) > TURNED && !(Math.abs(turn) * Pointing.horizontal(shot) < 2 * UNMOVED);
    }

    private static boolean isSameSight(Shot first, Shot second) {
        return !(Math.abs(first.distance() - second.distance()) > 2 * UNMOVED)
                && !(Math.abs(Pointing.zenith(first) - Pointing.zenith(second)) > TURNED);
    }
}
