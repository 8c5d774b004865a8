package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Body;
import org.plumbline.formats.internal.layout.Mark;
import org.plumbline.formats.internal.reduction.Series.Mean;
import org.plumbline.formats.internal.reduction.Series.Reading;
import org.plumbline.network.Kind;

/** Reduces the faces and rounds of one occupation to one direction, zenith angle and distance for each target. */
final class Rounds {
    /** In metres: how well the middle of a prism is found again. */
    private static final double AIMING = 1.5e-4;

    /** A circle is compared with so many earlier sets, which keeps the cost linear. */
    private static final int SETS_SEARCHED = 4;

    /** Shimmer can make pointings so many times worse than the data sheet's. A distance meter always repeats better than its own. */
    private static final double WIDEST_ANGLES = 2.5;

    final Occupation occupation;

    /** Each has one orientation in the adjustment. */
    final List<List<Sight>> sets = new ArrayList<>();

    final RoundsReport report;

    private final List<Double> orientations = new ArrayList<>();

    Rounds(Occupation occupation) {
        this.occupation = occupation;
        Weights weights = occupation.weights();
        Map<Mark, Target> targets = new LinkedHashMap<>();
        for (Pointing pointing : occupation.pointings()) {
            targets.computeIfAbsent(pointing.mark().point(), mark -> new Target())
                    .add(pointing);
        }
        Scatter vertical = new Scatter();
        Scatter lengths = new Scatter();
        for (Target target : targets.values()) {
            for (Target.Prism prism : target.prisms) {
                vertical.add(prism.zeniths());
                lengths.add(prism.distances());
            }
        }
        vertical.findFaceError(pointing -> 1);
        vertical.screen(pointing -> weights.ofReading(Figure.ZENITH), Rounds::aiming, WIDEST_ANGLES);
        lengths.screen(pointing -> weights.ofDistance(pointing.shot().distance()), pointing -> 0, 1);
        targets.values().forEach(Target::measure);
        List<DirectionSet> directions = directions(occupation.pointings(), targets);
        Scatter horizontal = new Scatter();
        directions.forEach(set -> set.targets.values().forEach(horizontal::add));
        horizontal.findFaceError(pointing -> Double.isNaN(pointing.zenith()) ? 1 : 1 / Math.sin(pointing.zenith()));
        directions.forEach(DirectionSet::orientRoughly);
        horizontal.screen(pointing -> weights.ofReading(Figure.DIRECTION), Rounds::aiming, WIDEST_ANGLES);
        int fitted = 0;
        for (DirectionSet set : directions) {
            fitted += set.orient();
            sets.add(sights(set, targets));
            orientations.add(occupation.orientations().get(set.circle));
        }
        List<Sight> rest = new ArrayList<>();
        targets.values().forEach(target -> target.listIn(rest));
        if (!rest.isEmpty()) {
            sets.add(rest);
        }
        double pointing = weights.ofReading(Figure.DIRECTION) * Math.max(1, Math.min(WIDEST_ANGLES, horizontal.excess));
        List<CircleCheck.Turn> turns = directions.stream()
                .flatMap(set -> set.turns(one -> Math.hypot(pointing, aiming(one))))
                .toList();
        report = new RoundsReport(occupation, targets.values(), horizontal, vertical, lengths, fitted, turns);
    }

    private static double aiming(Pointing pointing) {
        return Double.isNaN(pointing.shot().distance()) ? 0 : AIMING / Pointing.horizontal(pointing.shot());
    }

    private static List<DirectionSet> directions(List<Pointing> pointings, Map<Mark, Target> targets) {
        List<List<Pointing>> circles = new ArrayList<>();
        int last = -1;
        for (Pointing pointing : pointings) {
            if (!Double.isNaN(pointing.shot().circle())) {
                if (pointing.circle() != last) {
                    circles.add(new ArrayList<>());
                    Objects.requireNonNull(targets.get(pointing.mark().point())).isBacksight = true;
                }
                last = pointing.circle();
                circles.get(circles.size() - 1).add(pointing);
            }
        }
        List<DirectionSet> directions = new ArrayList<>();
        for (List<Pointing> circle : circles) {
            boolean taken = false;
            for (int k = directions.size() - 1; !taken && k >= Math.max(0, directions.size() - SETS_SEARCHED); k--) {
                taken = directions.get(k).absorb(circle, mark -> Objects.requireNonNull(targets.get(mark))
                        .hasDistance());
            }
            if (!taken) {
                directions.add(new DirectionSet(circle));
            }
        }
        return directions;
    }

    private static List<Sight> sights(DirectionSet set, Map<Mark, Target> targets) {
        List<Sight> sights = new ArrayList<>(3 * set.targets.size());
        set.targets.forEach((mark, series) -> {
            Target target = Objects.requireNonNull(targets.get(mark));
            for (List<Reading> group : series.groups) {
                Mean mean = series.mean(group);
                sights.add(new Sight(
                        Kind.DIRECTION,
                        mean.first().mark(),
                        Sighting.turn(mean.value()),
                        mean.share() + series.transfer,
                        mean.first().shot(),
                        target.range));
            }
            target.listIn(sights);
        });
        return sights;
    }

    /** Each set's shape. */
    List<Body> bodies() {
        List<Body> bodies = new ArrayList<>();
        Mark station = occupation.station();
        for (int k = 0; k < Math.max(1, orientations.size()); k++) {
            Body body = new Body(
                    station,
                    orientations.isEmpty() ? Double.NaN : orientations.get(k),
                    occupation.weights().precision());
            Mark last = station;
            for (Sight sight : orientations.isEmpty() ? List.<Sight>of() : sets.get(k)) {
                if (sight.kind() == Kind.DIRECTION
                        && !sight.target().isSameAs(last)
                        && !sight.target().isSameAs(station)) {
                    body.sight(
                            sight.target(),
                            sight.value(),
                            sight.range().horizontal(),
                            sight.range().rise());
                    last = sight.target();
                }
            }
            bodies.add(body);
        }
        return bodies;
    }
}
