package org.plumbline.kinematic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;

/** Positions at chosen times (K2), and the rate of each segment (K4). */
final class PositionsAndRates {
    private PositionsAndRates() {}

    private record Row(String id, double time, double[] values, double[] deviations) {}

    static void addTo(Findings.Builder findings, Motion motion, Timeline timeline) {
        Map<List<Object>, Row> positions = new LinkedHashMap<>();
        for (String text : motion.settings().list(KinematicEstimator.AT)) {
            double time = motion.settings().year(KinematicEstimator.AT, text);
            if (time < timeline.epochs[0] || time > timeline.epochs[timeline.epochs.length - 1]) {
                motion.context().report(KinematicMessages.EXTRAPOLATED.with(text));
            }
            motion.movers().forEach(mover -> position(motion, mover, rowOf(positions, mover, time)));
        }
        if (!positions.isEmpty()) {
            findings.table(table("positions", "Positions at chosen times", "time", motion, positions, true));
        }
        Map<List<Object>, Row> segments = new LinkedHashMap<>();
        for (Mover mover : motion.moving()) {
            for (int segment = 0; mover.segments() > 1 && segment < mover.segments(); segment++) {
                Row row = rowOf(segments, mover, Math.max(timeline.epochs[0], Segments.start(mover.breaks(), segment)));
                for (int k = 0; k < mover.axes().length; k++) {
                    int rate = mover.ratesIn(segment)[k];
                    row.values[mover.axes()[k]] = motion.solution().parameter(rate);
                    row.deviations[mover.axes()[k]] =
                            motion.criterion().scale() * motion.solution().standardDeviation(rate);
                }
            }
        }
        if (!segments.isEmpty()) {
            findings.table(table("segments", "Rates between the breaks", "since", motion, segments, false));
        }
    }

    private static Row rowOf(Map<List<Object>, Row> rows, Mover mover, double time) {
        return rows.computeIfAbsent(
                List.of(mover.id(), time), key -> new Row(mover.id(), time, Motion.undefined(), Motion.undefined()));
    }

    private static void position(Motion motion, Mover mover, Row row) {
        Trajectory trajectory = mover.trajectory();
        Map<Integer, Double> placed = new HashMap<>();
        for (int k = 0; k < mover.positions().length; k++) {
            placed.put(mover.positions()[k], trajectory.place(k, row.time, motion.solution()::parameter));
        }
        IntToDoubleFunction then =
                parameter -> placed.getOrDefault(parameter, motion.solution().parameter(parameter));
        for (int k = 0; k < mover.positions().length; k++) {
            Map<Integer, Double> partials = new LinkedHashMap<>(Map.of(mover.positions()[k], 1.0));
            trajectory.derive(
                    k,
                    row.time,
                    motion.solution()::parameter,
                    (parameter, partial) -> partials.merge(parameter, partial, Double::sum));
            int[] parameters =
                    partials.keySet().stream().mapToInt(Integer::intValue).toArray();
            double[] shares =
                    partials.values().stream().mapToDouble(Double::doubleValue).toArray();
            row.values[mover.axes()[k]] = motion.context().catalogue().coordinate(mover.positions()[k], then);
            row.deviations[mover.axes()[k]] = motion.criterion().scale()
                    * Math.sqrt(Math.max(
                            0,
                            DenseAlgebra.dot(
                                    shares, DenseAlgebra.times(motion.solution().covariance(parameters), shares))));
        }
    }

    private static Table table(
            String name,
            String title,
            String timeName,
            Motion motion,
            Map<List<Object>, Row> found,
            boolean coordinates) {
        List<Row> rows = List.copyOf(found.values());
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("id", "Point", i -> rows.get(i).id),
                Column.of(timeName, coordinates ? "Time" : "Since", Quantity.TIME, i -> rows.get(i).time)));
        columns.addAll(motion.vectorColumns(
                coordinates ? "" : "v",
                coordinates ? Quantity.COORDINATE : Quantity.VELOCITY,
                coordinates ? Quantity.LENGTH : Quantity.VELOCITY,
                i -> rows.get(i).values,
                i -> rows.get(i).deviations,
                false));
        return new Table(name, title, Table.Subject.POINT, rows.size(), columns);
    }
}
