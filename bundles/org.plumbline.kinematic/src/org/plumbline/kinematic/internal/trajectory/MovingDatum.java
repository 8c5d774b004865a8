package org.plumbline.kinematic.internal.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;

/** The motions of a whole network whose points move: each motion of the motionless one, and the same as it grows with time. */
final class MovingDatum {
    /** In metres. The motions are linear in the coordinates, so any lever serves, and a long one keeps the digits. */
    private static final double LEVER = 1024;

    private final Problem still;
    private final Movement movement;
    private final MovingProblem.Times times;
    private final double[] values;
    private final List<double[]> resting;

    /** By the axes of a point: for each of them and each motion, how a metre along it changes that motion's shift of the point. */
    private final Map<String, double[][][]> gradients = new HashMap<>();

    private final List<Catalogue.Point> points;
    private final Map<Integer, Catalogue.Point> owners = new HashMap<>();

    private MovingDatum(Problem still, Movement movement, MovingProblem.Times times, double[] values) {
        this.still = still;
        this.movement = movement;
        this.times = times;
        this.values = values;
        resting = still.datumMotions(Arrays.copyOf(values, movement.given));
        boolean wandering = movement.trajectories.stream().anyMatch(one -> one.furtherTimes().length > 0);
        points = wandering && !resting.isEmpty() ? still.catalogue().points() : List.of();
        points.forEach(point -> Arrays.stream(point.parameters()).forEach(parameter -> owners.put(parameter, point)));
    }

    static List<double[]> motions(Problem still, Movement movement, MovingProblem.Times times, double[] values) {
        MovingDatum datum = new MovingDatum(still, movement, times, values);
        // The whole network can follow a term only if each point can.
        List<Term> shared = movement.terms().stream()
                .filter(term -> movement.trajectories.stream()
                        .allMatch(one -> one instanceof PlacePerEpoch
                                || one.terms().contains(term)
                                || (term instanceof Drift && one.terms().contains(Drift.STEADY))))
                .toList();
        List<double[]> motions = new ArrayList<>();
        for (int index = 0; index < datum.resting.size(); index++) {
            double[] motion = datum.atAllPlaces(index);
            motions.add(motion);
            shared.forEach(term -> motions.add(datum.growing(motion, term)));
        }
        return motions;
    }

    /** A turn shifts each further place of a point by that place's own lever. */
    private double[] atAllPlaces(int index) {
        double[] motion = Arrays.copyOf(resting.get(index), values.length);
        for (Trajectory trajectory : movement.trajectories) {
            for (int k = 0; trajectory.furtherTimes().length > 0 && k < trajectory.positions().length; k++) {
                int position = trajectory.positions()[k];
                Catalogue.Point point = Objects.requireNonNull(owners.get(position));
                int part = Arrays.binarySearch(point.parameters(), position);
                double[][][] gradient = gradients.computeIfAbsent(point.axes(), this::gradient);
                for (double time : trajectory.furtherTimes()) {
                    double shift = motion[position];
                    for (int axis = 0; axis < gradient.length; axis++) {
                        int along = point.parameters()[axis];
                        shift += gradient[axis][index][part] * (values[movement.at(time, along)] - values[along]);
                    }
                    motion[trajectory.position(k, time)] = shift;
                }
            }
        }
        return motion;
    }

    /** Moving one point also moves the centre of the motions. A second point shows how much that changes. */
    private double[][][] gradient(String axes) {
        List<int[]> pair = points.stream()
                .filter(point -> point.axes().equals(axes))
                .limit(2)
                .map(Catalogue.Point::parameters)
                .toList();
        double[][][] gradient = new double[axes.length()][resting.size()][axes.length()];
        for (int axis = 0; pair.size() == 2 && axis < axes.length(); axis++) {
            double[] moved = Arrays.copyOf(values, movement.given);
            moved[pair.get(0)[axis]] += LEVER;
            List<double[]> others = still.datumMotions(moved);
            for (int index = 0; others.size() == resting.size() && index < resting.size(); index++) {
                double[] change = DenseAlgebra.difference(others.get(index), resting.get(index));
                Arrays.setAll(gradient[axis][index], k -> (change[pair.get(0)[k]] - change[pair.get(1)[k]]) / LEVER);
            }
        }
        return gradient;
    }

    private double[] growing(double[] motion, Term term) {
        double atFirst = term.at(times.epochs().times()[0]);
        double[] change = new double[values.length];
        for (int parameter = 0; parameter < movement.given; parameter++) {
            double amount = motion[parameter];
            Trajectory trajectory = movement.trajectoryOf(parameter);
            double anchor = trajectory == null ? times.ofParameters()[parameter] : trajectory.anchor();
            change[parameter] = amount * (term.at(anchor) - atFirst);
            if (trajectory == null) {
                continue;
            }
            trajectory.follow(movement.coordinateOf(parameter), term, (own, value) -> change[own] = amount * value);
            for (double time : trajectory.furtherTimes()) {
                int further = movement.at(time, parameter);
                change[further] = motion[further] * (term.at(time) - atFirst);
            }
        }
        return change;
    }
}
