package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.epoch.BadDay;
import org.plumbline.kinematic.internal.epoch.Spike;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.epoch.Weather;
import org.plumbline.kinematic.internal.lines.Positions;
import org.plumbline.kinematic.internal.lines.RateModel;
import org.plumbline.kinematic.internal.table.PointRow;
import org.plumbline.kinematic.internal.table.PointTimes;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.PlacePerEpoch;
import org.plumbline.kinematic.internal.trajectory.Regressor;
import org.plumbline.kinematic.internal.trajectory.Relaxation;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** The tables of the points, their displacements and their terms, and those that the plots draw beside them. */
record SeriesTables(Monitored monitored, JointAdjustment joint, RateModel model) {
    private record TermRow(String id, Term term, double[] values, double[] deviations) {}

    private record Rejection(String id, double time, int observation, double departure) {}

    void addTo(Findings.Builder findings, List<PointMotion> points) {
        findings.table(PointRow.table(points.stream().map(PointMotion::row).toList(), model.columns()))
                .table(displacements(points))
                .table(terms());
        double limit = model.settings().number(KinematicOptions.LIMIT, Double.NaN);
        findings.figure(
                Column.of("limit", "Limit", Quantity.LENGTH, row -> limit).as(Role.LIMIT));
        positions(findings);
        segments(findings);
        regressors(findings);
        rejections(findings);
        weather(findings);
    }

    private Table displacements(List<PointMotion> points) {
        List<double[]> fitted = points.stream()
                .flatMap(point -> point.fitted().stream())
                .map(PointTimes.Row::values)
                .toList();
        List<Role> roles = List.of(Role.X_COURSE, Role.Y_COURSE, Role.Z_COURSE);
        return PointTimes.displacements(
                points.stream().flatMap(point -> point.path().stream()).toList(),
                model.columns(),
                IntStream.range(0, roles.size())
                        .mapToObj(axis -> Column.of(
                                        "c" + "xyz".charAt(axis),
                                        "Course " + "xyz".charAt(axis),
                                        Quantity.LENGTH,
                                        row -> fitted.get(row)[axis])
                                .as(roles.get(axis)))
                        .toList());
    }

    private Table terms() {
        Map<List<Object>, TermRow> found = new LinkedHashMap<>();
        for (Track track : monitored.tracks().values()) {
            for (Term term : track.furtherTerms()) {
                TermRow row = found.computeIfAbsent(
                        List.of(track.mover().id(), term.name(), timeOf(term)),
                        key -> new TermRow(
                                track.mover().id(), term, VectorColumns.undefined(), VectorColumns.undefined()));
                fill(
                        track.mover(),
                        track.displacements().offset(term).orElseGet(() -> track.course()
                                .amount(term)),
                        row.values,
                        row.deviations);
            }
        }
        List<TermRow> rows = List.copyOf(found.values());
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("id", "Point", i -> rows.get(i).id),
                Column.text("term", "Term", i -> rows.get(i).term.name()),
                Column.of("time", "Time or duration", Quantity.TIME, i -> timeOf(rows.get(i).term))));
        columns.addAll(
                model.columns().of("", Quantity.LENGTH, i -> rows.get(i).values, i -> rows.get(i).deviations, false));
        return new Table("terms", "Terms of the courses, per unit of each", Table.Subject.POINT, rows.size(), columns);
    }

    private static double timeOf(Term term) {
        return term instanceof Relaxation relaxation
                ? relaxation.duration()
                : term instanceof Step ? term.onset() : Double.NaN;
    }

    private static void fill(Mover mover, Fit.Estimate estimate, double[] values, double[] deviations) {
        for (int k = 0; k < mover.axes().length; k++) {
            values[mover.axes()[k]] = estimate.value()[k];
            deviations[mover.axes()[k]] = estimate.deviation(k);
        }
    }

    private void positions(Findings.Builder findings) {
        Positions positions = new Positions(model, monitored.timeline());
        Visits visits = monitored.visits();
        for (int index : visits.movers(mover -> visits.mover(mover).isRepeated()).stream()
                .toArray()) {
            Trajectory trajectory = joint.layout.trajectory(index);
            if (trajectory instanceof PlacePerEpoch) {
                monitored
                        .track(index)
                        .ifPresent(track -> positions.add(
                                track.mover(),
                                trajectory,
                                time -> trajectory.anchor(),
                                time -> shift(track, trajectory.anchor(), time)));
            } else {
                Optional<Track> track = monitored.track(index);
                int axes = visits.mover(index).axes().length;
                positions.add(
                        visits.mover(index),
                        trajectory,
                        time -> time,
                        time -> new Fit.Estimate(
                                new double[axes],
                                track.map(one -> one.course().spread().wanderAt(time))
                                        .orElseGet(() -> new double[axes][axes])));
            }
        }
        positions.addTo(findings);
    }

    /** From the place at an epoch to the course at a time, about which the point scatters as it has done. */
    private static Fit.Estimate shift(Track track, double epoch, double time) {
        Course course = track.course();
        Place from =
                track.series().places().get(Arrays.binarySearch(track.series().times(), epoch));
        double[][] covariance = course.colour().isPresent()
                ? course.spread().wanderAt(time)
                : course.spread().estimateAt(time).covariance();
        for (double[] error : course.scatter()) {
            for (int k = 0; k < error.length; k++) {
                DenseAlgebra.addMultiple(covariance[k], error[k], error);
            }
        }
        return new Fit.Estimate(
                DenseAlgebra.difference(course.fit().estimateAt(time).value(), from.value()), covariance);
    }

    private void segments(Findings.Builder findings) {
        PointTimes rows = new PointTimes();
        Timeline timeline = monitored.timeline();
        for (Track track : monitored.tracks().values()) {
            Mover mover = track.mover();
            for (int segment = 0; track.moves() && mover.segments() > 1 && segment < mover.segments(); segment++) {
                double start = Math.max(timeline.time(0), Segments.start(mover.breaks(), segment));
                PointTimes.Row row = rows.at(mover.id(), start);
                fill(mover, track.course().rate(start, timeline.referenceTime), row.values(), row.deviations());
            }
        }
        rows.addSegments(findings, model.columns());
    }

    private void regressors(Findings.Builder findings) {
        double[] times = monitored.timeline().epochs.times();
        List<Column> columns = new ArrayList<>(
                List.of(Column.of("date", "Time", Quantity.TIME, i -> times[i]).as(Role.TIME)));
        monitored.plan().given.stream()
                .filter(Regressor.class::isInstance)
                .forEach(
                        term -> columns.add(Column.of(term.name(), term.name(), Quantity.NUMBER, i -> term.at(times[i]))
                                .as(Role.REGRESSOR)));
        if (columns.size() > 1) {
            findings.table(
                    new Table("regressors", "Regressors at the epochs", Table.Subject.OTHER, times.length, columns));
        }
    }

    /** Each under the point that was sighted, or whose spike it caused. */
    private void rejections(Findings.Builder findings) {
        Catalogue catalogue = model.context().catalogue();
        Map<Integer, Spike> spikes = new HashMap<>();
        monitored.epochs().spikes().forEach(spike -> spikes.put(spike.observation(), spike));
        Map<Integer, BadDay> badDays = new HashMap<>();
        monitored.epochs().badDays().forEach(day -> day.observations(monitored.visits())
                .forEach(observation -> badDays.put(observation, day)));
        Model weights = model.solution().model();
        List<Rejection> rows = IntStream.range(0, weights.observationCount())
                .filter(weights::isRemoved)
                .mapToObj(i -> {
                    Spike spike = spikes.get(i);
                    double time = monitored.timeline().epochs.timeOf(i);
                    return spike == null
                            ? new Rejection(
                                    catalogue.target(i).isEmpty() ? catalogue.station(i) : catalogue.target(i),
                                    time,
                                    i,
                                    Optional.ofNullable(badDays.get(i))
                                            .map(day -> day.excursion().size())
                                            .orElse(Double.NaN))
                            : new Rejection(
                                    monitored.visits().mover(spike.mover()).id(),
                                    time,
                                    i,
                                    VectorColumns.length(spike.departure()));
                })
                .toList();
        if (!rows.isEmpty()) {
            findings.table(Table.of(
                    "rejections",
                    "Rejections by point and epoch",
                    Table.Subject.POINT,
                    rows.size(),
                    Column.text("id", "Point", i -> rows.get(i).id),
                    Column.of("time", "Time", Quantity.TIME, i -> rows.get(i).time)
                            .as(Role.TIME),
                    Column.of("number", "No.", Quantity.COUNT, i -> catalogue.number(rows.get(i).observation)),
                    Column.text("observation", "Observation", i -> catalogue.label(rows.get(i).observation)),
                    Column.of("spike", "Spike", Quantity.LENGTH, i -> rows.get(i).departure)));
        }
    }

    private void weather(Findings.Builder findings) {
        Solution solution = model.solution();
        List<Map.Entry<Weather.Unknown, Integer>> rows =
                List.copyOf(monitored.weather().entrySet());
        double[] values = rows.stream()
                .mapToDouble(row -> monitored.epochs().determined().test(row.getValue())
                        ? solution.parameter(row.getValue())
                        : Double.NaN)
                .toArray();
        if (!rows.isEmpty()) {
            findings.table(Table.of(
                    "weather",
                    "Scale and refraction",
                    Table.Subject.OTHER,
                    rows.size(),
                    Column.text("station", "Station", i -> rows.get(i).getKey().station()),
                    Column.of("time", "Time", Quantity.TIME, i -> rows.get(i)
                            .getKey()
                            .time()),
                    Column.text("name", "Unknown", i -> rows.get(i).getKey().kind()),
                    Column.of("value", "Value", Quantity.NUMBER, i -> values[i])));
        }
    }
}
