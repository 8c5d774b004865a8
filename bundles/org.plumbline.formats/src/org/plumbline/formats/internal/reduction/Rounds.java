package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Body;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.reduction.Series.Mean;
import org.plumbline.formats.internal.reduction.Series.Reading;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;

/** Reduces the faces and rounds of one occupation to one direction, zenith angle and distance for each target. */
final class Rounds {
    /** In metres: how well the middle of a prism is found again. */
    private static final double AIMING = 1.5e-4;

    /** A circle is compared with so many earlier sets, which keeps the cost linear. */
    private static final int SETS_SEARCHED = 4;

    /** In standard deviations of a reading. A smaller error of the axes is lost in the noise of a single face. */
    private static final double NOTICEABLE = 3;

    final Occupation occupation;

    /** Each has one orientation in the adjustment. */
    final List<List<Sight>> sets = new ArrayList<>();

    private final List<Double> orientations = new ArrayList<>();
    private final Map<Mark, Map<Prism, Slope>> slopes = new HashMap<>();
    private final Map<Mark, Range> ranges = new HashMap<>();
    private final Set<Mark> listed = new HashSet<>();
    private final Set<Pointing> backsights = new HashSet<>();
    private final List<DirectionSet> directions = new ArrayList<>();
    private final Scatter horizontal;
    private final Scatter vertical;
    private final Scatter lengths;
    private int fitted;

    /**
     * One reduced observation.
     *
     * @param sharing how many observations of its kind have the same centring
     */
    record Sight(Kind kind, Mark target, Mean mean, int sharing) {}

    /** The geometry of the sight to a target, with NaN for what was not measured. The rise is from mark to mark. */
    record Range(double horizontal, double zenith, double rise) {}

    private record Prism(double instrumentHeight, double targetHeight, boolean level) {}

    private record Slope(Series zeniths, Series distances) {}

    Rounds(Occupation occupation) {
        this.occupation = occupation;
        Weights weights = occupation.weights();
        occupation.pointings().forEach(this::addSlope);
        vertical = new Scatter(allSlopes().map(Slope::zeniths).toList());
        vertical.findFaceError(pointing -> 1);
        vertical.screen(pointing -> weights.ofReading(Figure.ZENITH), Rounds::aiming);
        lengths = new Scatter(allSlopes().map(Slope::distances).toList());
        lengths.screen(pointing -> weights.ofDistance(pointing.shot().distance()), pointing -> 0);
        slopes.forEach((mark, prisms) -> prisms.values().stream()
                .filter(slope -> !slope.distances.readings.isEmpty())
                .findFirst()
                .ifPresent(slope -> ranges.put(mark, range(slope))));
        gatherDirections();
        horizontal = new Scatter(directions.stream()
                .flatMap(set -> set.targets.values().stream())
                .toList());
        horizontal.findFaceError(pointing -> Double.isNaN(pointing.zenith()) ? 1 : 1 / Math.sin(pointing.zenith()));
        directions.forEach(DirectionSet::orientRoughly);
        horizontal.screen(pointing -> weights.ofReading(Figure.DIRECTION), Rounds::aiming);
        directions.forEach(set -> fitted += set.orient());
        directions.forEach(this::list);
        List<Sight> rest = new ArrayList<>();
        occupation.pointings().forEach(pointing -> listSlopes(pointing.mark().point(), rest));
        if (!rest.isEmpty()) {
            sets.add(rest);
        }
    }

    private Stream<Slope> allSlopes() {
        return occupation.pointings().stream()
                .map(pointing -> pointing.mark().point())
                .distinct()
                .flatMap(mark -> slopes.getOrDefault(mark, Map.of()).values().stream());
    }

    private static double aiming(Pointing pointing) {
        return Double.isNaN(pointing.shot().distance()) ? 0 : AIMING / Pointing.horizontal(pointing.shot());
    }

    private void addSlope(Pointing pointing) {
        Shot shot = pointing.shot();
        boolean level = Double.isNaN(shot.zenith());
        if (level && Double.isNaN(shot.distance())) {
            return;
        }
        Slope slope = slopes.computeIfAbsent(pointing.mark().point(), mark -> new LinkedHashMap<>(2))
                .computeIfAbsent(
                        level ? new Prism(0, 0, true) : new Prism(shot.instrumentHeight(), shot.targetHeight(), false),
                        prism -> new Slope(new Series(), new Series()));
        if (!level) {
            slope.zeniths.readings.add(new Reading(pointing, pointing.zenith()));
        }
        if (!Double.isNaN(shot.distance())) {
            slope.distances.readings.add(new Reading(pointing, shot.distance()));
        }
    }

    private static Range range(Slope slope) {
        double distance = slope.distances.mean(slope.distances.groups.get(0)).value();
        if (slope.zeniths.readings.isEmpty()) {
            return new Range(distance, Double.NaN, Double.NaN);
        }
        Mean zenith = slope.zeniths.mean(slope.zeniths.groups.get(0));
        Shot shot = zenith.first().shot();
        return new Range(
                distance * Math.sin(zenith.value()),
                zenith.value(),
                shot.instrumentHeight() + Sighting.rise(distance, zenith.value()) - shot.targetHeight());
    }

    private void gatherDirections() {
        Collection<List<Pointing>> circles = occupation.pointings().stream()
                .filter(pointing -> !Double.isNaN(pointing.shot().circle()))
                .collect(Collectors.groupingBy(Pointing::circle, LinkedHashMap::new, Collectors.toList()))
                .values();
        for (List<Pointing> circle : circles) {
            backsights.add(circle.get(0));
            boolean taken = false;
            for (int k = directions.size() - 1; !taken && k >= Math.max(0, directions.size() - SETS_SEARCHED); k--) {
                taken = directions.get(k).absorb(circle, ranges::containsKey);
            }
            if (!taken) {
                directions.add(new DirectionSet(circle));
            }
        }
    }

    private void list(DirectionSet set) {
        List<Sight> sights = new ArrayList<>();
        Map<Series, Double> transfers = set.transfers();
        set.targets.forEach((mark, series) -> {
            for (List<Reading> group : series.groups) {
                Mean mean = series.mean(group);
                sights.add(new Sight(
                        Kind.DIRECTION,
                        mark,
                        new Mean(
                                Sighting.turn(mean.value()),
                                mean.share() + transfers.getOrDefault(series, 0.0),
                                mean.first()),
                        1));
            }
            listSlopes(mark, sights);
        });
        sets.add(sights);
        orientations.add(occupation.orientations().get(set.circle));
    }

    /** Lists a target's zenith angles and distances, unless an earlier set has them. */
    private void listSlopes(Mark mark, List<Sight> sights) {
        Map<Prism, Slope> prisms = slopes.getOrDefault(mark, Map.of());
        if (!listed.add(mark)) {
            return;
        }
        int sharing = (int) prisms.values().stream()
                .filter(slope -> !slope.distances.readings.isEmpty())
                .count();
        prisms.forEach((prism, slope) -> {
            if (!prism.level && !isMerePointing(slope)) {
                slope.zeniths.groups.forEach(
                        group -> sights.add(new Sight(Kind.ZENITH_ANGLE, mark, slope.zeniths.mean(group), 1)));
            }
            if (!slope.distances.readings.isEmpty()) {
                slope.distances.groups.forEach(group -> sights.add(new Sight(
                        prism.level ? Kind.DISTANCE : Kind.SLOPE_DISTANCE,
                        mark,
                        slope.distances.mean(group),
                        sharing)));
            }
        });
    }

    /** A backsight that is read once and without a distance is aimed at anywhere along the pole, and its height is a stale one. */
    private boolean isMerePointing(Slope slope) {
        Pointing first = slope.zeniths.readings.get(0).pointing;
        return slope.distances.readings.isEmpty()
                && slope.zeniths.readings.stream().noneMatch(reading -> reading.pointing.isSecondFace())
                && (ranges.containsKey(first.mark().point()) || backsights.contains(first));
    }

    /** NaN throughout for a target without a distance. */
    Range range(Mark target) {
        return ranges.getOrDefault(target.point(), new Range(Double.NaN, Double.NaN, Double.NaN));
    }

    /** Each set's shape. */
    List<Body> bodies() {
        List<Body> bodies = new ArrayList<>();
        for (int k = 0; k < orientations.size(); k++) {
            Body body = new Body(
                    occupation.station(),
                    orientations.get(k),
                    occupation.weights().precision());
            Mark last = occupation.station();
            for (Sight sight : sets.get(k)) {
                if (sight.kind == Kind.DIRECTION
                        && !sight.target.isSameAs(last)
                        && !sight.target.isSameAs(occupation.station())) {
                    Range range = range(sight.target);
                    body.sight(sight.mean.first().mark(), sight.mean.value(), range.horizontal, range.rise);
                    last = sight.target;
                }
            }
            bodies.add(body);
        }
        if (bodies.isEmpty()) {
            bodies.add(new Body(occupation.station(), 0, occupation.weights().precision()));
        }
        return bodies;
    }

    /** Names the readings that were not averaged in, and sums up the rest. */
    FieldFindings.SetUpRow report(Consumer<Diagnostic> messages, Predicate<Mark> isLeftOut) {
        Unit angles = occupation.book().angleUnit();
        int[] leftOut = new int[1];
        directions.forEach(set ->
                set.targets.values().forEach(series -> leftOut[0] += announce(series, "direction", angles, messages)));
        allSlopes().forEach(slope -> {
            leftOut[0] += announce(slope.zeniths, "zenith angle", angles, messages)
                    + announce(slope.distances, "distance", Unit.METRE, messages);
            if (!slope.zeniths.readings.isEmpty()
                    && isMerePointing(slope)
                    && !isLeftOut.test(slope.zeniths.readings.get(0).pointing.mark())) {
                occupation
                        .book()
                        .reportOnce(FieldMessages.BACKSIGHT_ZENITH.at(occupation
                                .book()
                                .at(slope.zeniths.readings.get(0).pointing.line())));
            }
        });
        boolean singleFaces = directions.stream()
                .flatMap(set -> set.targets.values().stream())
                .anyMatch(series -> series.readings.stream()
                                .map(reading -> reading.pointing.isSecondFace())
                                .distinct()
                                .count()
                        < 2);
        doubtAxis(singleFaces, horizontal, Figure.DIRECTION, "collimation", messages);
        doubtAxis(singleFaces, vertical, Figure.ZENITH, "index", messages);
        return new FieldFindings.SetUpRow(
                occupation.station().id(),
                occupation.station().location(),
                angles,
                occupation.pointings().size(),
                (int) occupation.pointings().stream()
                        .map(pointing -> pointing.mark().point())
                        .distinct()
                        .count(),
                leftOut[0],
                new FieldFindings.Faces(horizontal.faceError, vertical.faceError),
                new FieldFindings.Spread(horizontal.spread(fitted), vertical.spread(0), lengths.spread(0)));
    }

    private void doubtAxis(
            boolean singleFaces, Scatter scatter, Figure figure, String name, Consumer<Diagnostic> messages) {
        if (singleFaces
                && Math.abs(scatter.faceError)
                        > NOTICEABLE * occupation.weights().ofReading(figure)) {
            messages.accept(FieldMessages.AXIS_ERROR.at(
                    occupation.station().location(),
                    occupation.station().id(),
                    name,
                    occupation.book().angleUnit().describe(scatter.faceError)));
        }
    }

    private int announce(Series series, String quantity, Unit unit, Consumer<Diagnostic> messages) {
        String station = occupation.station().id();
        for (Reading bad : series.outvoted) {
            long round = series.readings.stream()
                            .takeWhile(reading -> !reading.equals(bad))
                            .filter(reading -> reading.pointing.isSecondFace() == bad.pointing.isSecondFace())
                            .count()
                    + 1;
            messages.accept(FieldMessages.BAD_ROUND.at(
                    occupation.book().at(bad.pointing.line()),
                    round,
                    bad.pointing.isSecondFace() ? 2 : 1,
                    quantity,
                    station,
                    bad.pointing.mark().id(),
                    unit.describe(bad.corrected() - Series.centre(series.groups.get(0))),
                    series.groups.get(0).size()));
        }
        if (series.groups.size() > 1) {
            Pointing second = series.groups.get(1).get(0).pointing;
            messages.accept(FieldMessages.REPEATS_DISAGREE.at(
                    occupation.book().at(second.line()),
                    quantity,
                    station,
                    second.mark().id(),
                    unit.describe(Math.abs(Series.centre(series.groups.get(1)) - Series.centre(series.groups.get(0)))),
                    series.groups.get(0).get(0).pointing.line()));
        }
        return series.outvoted.size();
    }
}
