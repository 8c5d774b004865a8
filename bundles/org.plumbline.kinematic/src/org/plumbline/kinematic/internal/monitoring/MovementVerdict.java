package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.table.PointRow;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** The sentences that lead the verdict: the alarms, the limit, what has moved, and what could have been missed. */
record MovementVerdict(
        Monitored monitored, List<PointMotion> points, LatestSurvey survey, Settings settings, Context context) {
    /** So many points get a sentence of their own. The table has the rest. */
    private static final int NAMED = 5;

    void addTo(Findings.Builder findings) {
        alarms(findings);
        lastEpoch(findings);
        limit(findings);
        List<PointMotion> moving = largestFirst(PointMotion::moves, PointMotion::reach);
        long judged = points.stream()
                .filter(point -> !Double.isNaN(point.row().moving()))
                .count();
        if (!moving.isEmpty()) {
            findings.raise("moving")
                    .lead(
                            true,
                            moving.size() + " of " + judged + " points " + (moving.size() == 1 ? "moves: " : "move: ")
                                    + names(moving) + ".");
            CourseWords words = new CourseWords(monitored);
            moving.stream().limit(NAMED).toList().parallelStream()
                    .map(words::of)
                    .forEachOrdered(text -> findings.lead(true, text));
        }
        freeStations(findings);
        unnoticed(findings, moving.isEmpty());
        Map.<String, ToDoubleFunction<PointRow>>of(
                        "alarm", PointRow::alarm, "moving", PointRow::moving, "limit", PointRow::overLimit)
                .forEach((condition, flag) -> {
                    if (Double.isNaN(count(flag))
                            && (!"limit".equals(condition)
                                    || !settings.text(KinematicOptions.LIMIT).isEmpty())) {
                        findings.skip(condition);
                    }
                });
        findings.figure("moving", "Moving points", Quantity.COUNT, moving.size())
                .figure(
                        "scale",
                        "Variance factor of the tests",
                        monitored.noise().isKnown() ? "known" : "posterior")
                .figure("referenceTime", "Coordinates hold at", Quantity.TIME, monitored.timeline().referenceTime)
                .figure(
                        "epochs",
                        "Epochs",
                        Quantity.COUNT,
                        monitored.timeline().epochs.count())
                .figure("alarms", "Alarms", Quantity.COUNT, count(PointRow::alarm))
                .figure("overLimit", "Points over the limit", Quantity.COUNT, count(PointRow::overLimit));
        findings.figure(
                "centring", "Centring", Quantity.LENGTH, monitored.noise().centring());
    }

    /** Where the latest survey is blind, no alarm means nothing. */
    private void lastEpoch(Findings.Builder findings) {
        Timeline timeline = monitored.timeline();
        String date = date(timeline.lastTime());
        List<PointMotion> outdated =
                points.stream().filter(PointMotion::outdated).toList();
        if (monitored.epochs().ties().lost().get(timeline.epochs.count() - 1)) {
            findings.lead(
                    true,
                    "The last epoch, " + date + ", is not tied to the stable points, so a movement in it goes unseen.");
        } else if (!outdated.isEmpty()) {
            context.report(SeriesMessages.LAST_EPOCH_LACKS.with(date, names(outdated)));
            findings.lead(
                    true,
                    "The last epoch, " + date + ", has no full value for " + names(outdated)
                            + ", so a new movement there could go unseen.");
        }
        for (int axis : new int[] {0, 2}) {
            if (Double.isFinite(survey.time(axis)) && survey.time(axis) < timeline.lastTime()) {
                findings.lead(
                        false,
                        (axis == 0 ? "The positions" : "The heights") + " were last measured on "
                                + date(survey.time(axis)) + ", so all that is said of them is of that date.");
            }
        }
    }

    /** A guess may be wrong, and the jump is then the largest movement of all. */
    private void freeStations(Findings.Builder findings) {
        if (monitored.freeStations().isEmpty()) {
            return;
        }
        Visits visits = monitored.visits();
        String start = "Taken for free stations, and not tested for movement: ";
        if (settings.text(KinematicOptions.FREE_STATIONS).isEmpty()) {
            List<String> jumps = visits
                    .movers(m -> visits.mover(m).hasPlan()
                            && monitored.freeStations().contains(visits.mover(m).id()))
                    .stream()
                    .mapToObj(m -> visits.mover(m).id() + " by "
                            + Unit.METRE.describe(FreeStations.typicalJump(
                                    monitored.epochs().series().get(m))))
                    .toList();
            findings.lead(
                    true,
                    start + Words.list(List.copyOf(monitored.freeStations())) + ". If they are marks, they have moved: "
                            + Words.list(jumps) + ".");
        } else {
            findings.state(false, start + Words.list(List.copyOf(monitored.freeStations())) + ".");
        }
    }

    /** NaN if no point has the flag at all. */
    private double count(ToDoubleFunction<PointRow> flag) {
        return points.stream()
                .map(PointMotion::row)
                .mapToDouble(flag)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    private List<PointMotion> largestFirst(Predicate<PointMotion> chosen, ToDoubleFunction<PointMotion> size) {
        return points.stream()
                .filter(chosen)
                .map(point -> Map.entry(point, size.applyAsDouble(point)))
                .sorted(Map.Entry.<PointMotion, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String names(List<PointMotion> some) {
        return Words.list(some.stream().map(PointMotion::id).toList());
    }

    private String date(double time) {
        return monitored.timeline().date(time);
    }

    private static double departure(PointMotion point) {
        return VectorColumns.length(point.tracks().stream()
                .filter(Track::hasAlarm)
                .flatMapToDouble(
                        track -> Arrays.stream(track.last().orElseThrow().departure()))
                .toArray());
    }

    private void alarms(Findings.Builder findings) {
        List<PointMotion> alarmed = largestFirst(point -> point.row().alarm() == 1, MovementVerdict::departure);
        for (PointMotion point : alarmed.subList(0, Math.min(NAMED, alarmed.size()))) {
            List<Place> places = point.tracks().stream()
                    .filter(Track::hasAlarm)
                    .findFirst()
                    .orElseThrow()
                    .series()
                    .places();
            double time = places.get(places.size() - 1).time();
            double before = places.get(places.size() - 2).time();
            findings.raise("alarm")
                    .lead(
                            true,
                            "Alarm: on " + date(time) + ", " + point.id() + " is "
                                    + Unit.METRE.describe(departure(point))
                                    + " off its course."
                                    + (Double.isNaN(point.row().lastSpeed())
                                            ? ""
                                            : " Since " + date(before) + " it has moved at "
                                                    + CourseWords.speed(
                                                            point.row().lastSpeed(), time - before) + "."));
        }
        if (alarmed.size() > NAMED) {
            findings.lead(true, "Alarm also for " + names(alarmed.subList(NAMED, alarmed.size())) + ".");
        }
    }

    private void limit(Findings.Builder findings) {
        double limit = settings.number(KinematicOptions.LIMIT, Double.NaN);
        List<PointMotion> judged =
                largestFirst(point -> !Double.isNaN(point.row().overLimit()), PointMotion::knownDisplacement);
        if (Double.isNaN(limit)) {
            return;
        }
        String named = "the limit of " + Unit.METRE.describe(limit);
        Function<PointMotion, String> size =
                point -> point.id() + " at " + Unit.METRE.describe(point.knownDisplacement())
                        + (Double.isNaN(point.leastDisplacement()) ? "" : " or more");
        List<String> over = judged.stream()
                .filter(point -> point.row().overLimit() == 1)
                .map(size)
                .toList();
        if (!over.isEmpty()) {
            findings.raise("limit").lead(true, "Over " + named + ": " + Words.list(over) + ".");
        }
        List<String> earlier = judged.stream()
                .filter(point -> point.row().overLimit() == 0 && point.reach() > limit)
                .map(point -> point.id() + " at " + Unit.METRE.describe(point.reach()) + " on "
                        + date(point.peak().orElseThrow().time()))
                .toList();
        if (!earlier.isEmpty()) {
            findings.lead(true, "Back within " + named + ", but over it earlier: " + Words.list(earlier) + ".");
        }
        List<PointMotion> unknown = points.stream()
                .filter(point -> Double.isNaN(point.row().overLimit()) && point.moves())
                .toList();
        if (!unknown.isEmpty()) {
            findings.lead(
                    true, "No last displacement is known to hold against " + named + " for " + names(unknown) + ".");
        }
        if (over.isEmpty() && !judged.isEmpty()) {
            findings.state(
                    false,
                    "No last displacement " + (points.stream().anyMatch(PointMotion::outdated) ? "that is known " : "")
                            + "is over " + named + "; the largest is that of " + size.apply(judged.get(0)) + ".");
        }
    }

    /** Never "no point moves" without the size of what could have been missed. */
    private void unnoticed(Findings.Builder findings, boolean noneMoves) {
        List<PointMotion> stable =
                points.stream().filter(point -> point.row().moving() == 0).toList();
        Optional<String> step = weakest(stable, point -> point.row().detectableStep())
                .map(point ->
                        "a last step below " + Unit.METRE.describe(point.row().detectableStep()) + " at " + point.id());
        double span = monitored.timeline().lastTime() - monitored.timeline().time(0);
        Optional<String> rate = weakest(stable, point -> point.row().velocity().detectable())
                .map(point -> "a steady motion below "
                        + CourseWords.speed(point.row().velocity().detectable(), span) + " at " + point.id());
        String sizes = Stream.concat(step.stream(), rate.stream()).collect(Collectors.joining(", or "));
        if (sizes.isEmpty()) {
            if (noneMoves) {
                findings.lead(
                        true,
                        "No point is tested in all its directions, so a movement of any size could go unnoticed.");
            }
            return;
        }
        findings.lead(
                false,
                (noneMoves ? "No point moves significantly, but " : "Among the other points, ") + sizes
                        + (step.isPresent() && rate.isPresent() ? "," : "") + " could go unnoticed.");
    }

    private static Optional<PointMotion> weakest(List<PointMotion> some, ToDoubleFunction<PointMotion> detectable) {
        int index = DenseAlgebra.indexOfLargest(some.size(), i -> detectable.applyAsDouble(some.get(i)));
        return index < 0 ? Optional.empty() : Optional.of(some.get(index));
    }
}
