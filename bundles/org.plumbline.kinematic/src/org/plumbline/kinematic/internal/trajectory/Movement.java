package org.plumbline.kinematic.internal.trajectory;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Which trajectory moves each parameter of a motionless problem. */
final class Movement {
    final List<Trajectory> trajectories;

    /** The number of parameters of the motionless problem. */
    final int given;

    private final @Nullable Trajectory[] trajectoryOf;
    private final int[] coordinateOf;

    Movement(List<Trajectory> trajectories, int given) {
        this.trajectories = trajectories;
        this.given = given;
        trajectoryOf = new Trajectory[given];
        coordinateOf = new int[given];
        for (Trajectory trajectory : trajectories) {
            for (int k = 0; k < trajectory.positions().length; k++) {
                trajectoryOf[trajectory.positions()[k]] = trajectory;
                coordinateOf[trajectory.positions()[k]] = k;
            }
        }
    }

    @Nullable
    Trajectory trajectoryOf(int parameter) {
        return trajectoryOf[parameter];
    }

    /** The place of a parameter among the coordinates of its trajectory. */
    int coordinateOf(int parameter) {
        return coordinateOf[parameter];
    }

    /** The terms of all trajectories. */
    List<Term> terms() {
        return trajectories.stream()
                .flatMap(trajectory -> trajectory.terms().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Term::onset))
                .toList();
    }

    /** The parameter that stands for one of the motionless problem at a time. */
    int at(double time, int parameter) {
        Trajectory trajectory = trajectoryOf[parameter];
        return trajectory == null ? parameter : trajectory.position(coordinateOf[parameter], time);
    }

    /** The parameters of the motionless problem, with each point where it was at a time. */
    IntToDoubleFunction placedAt(double time, IntToDoubleFunction parameters) {
        return parameter -> {
            Trajectory trajectory = trajectoryOf[parameter];
            return trajectory == null
                    ? parameters.applyAsDouble(parameter)
                    : trajectory.place(coordinateOf[parameter], time, parameters);
        };
    }
}
