package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.table.PointTimes;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.result.Findings;

/** Positions at the times of kinematic.at (K2). */
public final class Positions {
    private final RateModel model;
    private final PointTimes rows = new PointTimes();
    private final List<Double> times = new ArrayList<>();

    public Positions(RateModel model, Timeline timeline) {
        this.model = model;
        for (String text : model.settings().list(KinematicOptions.AT)) {
            double time = model.settings().year(KinematicOptions.AT, text);
            if (time < timeline.time(0) || time > timeline.lastTime()) {
                model.context().report(KinematicMessages.EXTRAPOLATED.with(text));
            }
            times.add(time);
        }
    }

    /** Those of a mover that follows a trajectory in the final adjustment. */
    public void add(Mover mover, Trajectory trajectory) {
        int axes = mover.axes().length;
        add(mover, trajectory, time -> time, time -> new Fit.Estimate(new double[axes], new double[axes][axes]));
    }

    /** For each time, the trajectory's place at some time, and an independent shift from there. */
    public void add(Mover mover, Trajectory trajectory, DoubleUnaryOperator from, DoubleFunction<Fit.Estimate> shifts) {
        Solution solution = model.solution();
        for (double wanted : times) {
            double time = from.applyAsDouble(wanted);
            Fit.Estimate shift = shifts.apply(wanted);
            Map<Integer, Double> placed = new HashMap<>();
            for (int k = 0; k < mover.positions().length; k++) {
                placed.put(mover.positions()[k], trajectory.place(k, time, solution::parameter) + shift.value()[k]);
            }
            PointTimes.Row row = rows.at(mover.id(), wanted);
            Catalogue catalogue = model.context().catalogue();
            IntToDoubleFunction values = parameter -> placed.getOrDefault(parameter, solution.parameter(parameter));
            if (shift.isComplete() && mover.hasPlan() && mover.positions().length > 0) {
                catalogue
                        .latitudeAndLongitude(mover.positions()[0], values)
                        .ifPresent(place -> rows.locate(row, place));
            }
            for (int k = 0; shift.isComplete() && k < mover.positions().length; k++) {
                row.values()[mover.axes()[k]] = catalogue.coordinate(mover.positions()[k], values);
                row.deviations()[mover.axes()[k]] =
                        Math.hypot(model.criterion().scale() * deviation(trajectory, k, time), shift.deviation(k));
            }
        }
    }

    private double deviation(Trajectory trajectory, int coordinate, double time) {
        Map<Integer, Double> partials = new LinkedHashMap<>(Map.of(trajectory.position(coordinate, time), 1.0));
        trajectory.derive(
                coordinate,
                time,
                model.solution()::parameter,
                (parameter, partial) -> partials.merge(parameter, partial, Double::sum));
        int[] parameters =
                partials.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] shares =
                partials.values().stream().mapToDouble(Double::doubleValue).toArray();
        return Math.sqrt(Math.max(
                0, DenseAlgebra.dot(shares, DenseAlgebra.times(model.solution().covariance(parameters), shares))));
    }

    public void addTo(Findings.Builder findings) {
        rows.addPositions(findings, model.columns(), times);
    }
}
