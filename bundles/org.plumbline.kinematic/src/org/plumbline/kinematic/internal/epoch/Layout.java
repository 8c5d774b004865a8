package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.kinematic.internal.trajectory.PlacePerEpoch;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.model.Model;
import org.plumbline.model.parameter.Parameters;

/** The unknowns of one adjustment of all epochs: which movers have a place at each epoch, and which follow a trajectory. */
public final class Layout {
    /** Trajectories add their blocks here. */
    public final Parameters.Builder blocks;

    private final Visits visits;
    private final Subset subset;
    private final @Nullable Trajectory[] trajectories;

    public Layout(Visits visits, Subset subset, Parameters given) {
        this.visits = visits;
        this.subset = subset;
        blocks = given.toBuilder();
        trajectories = new Trajectory[visits.moverCount()];
    }

    /** With every point free at every epoch (D1). */
    static Layout allFree(Visits visits, Subset subset) {
        Layout layout = new Layout(visits, subset, visits.still.parameters());
        IntStream.range(0, visits.moverCount()).forEach(mover -> layout.free(mover, Double.NaN));
        return layout;
    }

    /** Gives a mover a place at each epoch. Its position is that at a time; for NaN, at its first. */
    public void free(int mover, double anchor) {
        double[] times = present(mover).mapToDouble(visits::time).toArray();
        if (times.length > 0) {
            trajectories[mover] = new PlacePerEpoch(
                    visits.mover(mover).id(),
                    visits.mover(mover).positions(),
                    times,
                    Double.isNaN(anchor) ? times[0] : anchor,
                    blocks);
        }
    }

    public void follow(int mover, Trajectory trajectory) {
        trajectories[mover] = trajectory;
    }

    /** That of a mover which has been given one. */
    public Trajectory trajectory(int mover) {
        return Objects.requireNonNull(trajectories[mover]);
    }

    IntStream present(int mover) {
        return visits.of(mover).filter(subset.visits()::get);
    }

    /** The parameters of a visit's place, for a mover that is free. */
    int[] parametersOf(int visit) {
        Trajectory trajectory = trajectory(visits.moverOf(visit));
        int[] parameters = new int[trajectory.positions().length];
        for (int k = 0; k < parameters.length; k++) {
            parameters[k] = trajectory.position(k, visits.time(visit));
        }
        return parameters;
    }

    public MovingProblem problem() {
        return new MovingProblem(
                subset.problem(),
                visits.timeline.timesOf(subset.epochs()),
                Arrays.stream(trajectories).filter(Objects::nonNull).toList(),
                blocks.build());
    }

    /** Values for the parameters. A mover that follows a trajectory rests at the median of its places. */
    public double[] valuesAt(Places places) {
        double[] values = Arrays.copyOf(places.still(), blocks.build().count());
        for (int mover = 0; mover < trajectories.length; mover++) {
            int[] positions = visits.mover(mover).positions();
            if (trajectories[mover] instanceof PlacePerEpoch) {
                present(mover).forEach(visit -> {
                    int[] parameters = parametersOf(visit);
                    for (int k = 0; k < parameters.length; k++) {
                        values[parameters[k]] = places.coordinates()[visits.firstValue(visit) + k];
                    }
                });
                continue;
            }
            for (int k = 0; k < positions.length && present(mover).findAny().isPresent(); k++) {
                int coordinate = k;
                double[] sorted = visits.of(mover)
                        .mapToDouble(visit -> places.coordinates()[visits.firstValue(visit) + coordinate])
                        .sorted()
                        .toArray();
                values[positions[k]] = sorted[sorted.length / 2];
            }
        }
        return values;
    }

    /** The places at some values of the parameters. What the equations do not name comes from other places. */
    Places placesAt(double[] values, Places others) {
        Places places = others.copy();
        System.arraycopy(values, 0, places.still(), 0, places.still().length);
        for (int mover = 0; mover < trajectories.length; mover++) {
            Trajectory trajectory = trajectories[mover];
            if (trajectory == null) {
                continue;
            }
            (trajectory instanceof PlacePerEpoch ? present(mover) : visits.of(mover)).forEach(visit -> {
                for (int k = 0; k < trajectory.positions().length; k++) {
                    places.coordinates()[visits.firstValue(visit) + k] =
                            trajectory.place(k, visits.time(visit), i -> values[i]);
                }
            });
        }
        return places;
    }

    /**
     * The parameters to hold so that a model has no defect. Of a point that an epoch sees in some directions only, it holds the axes
     * nearest to the unseen ones. With any other, a small misclosure could throw the point far along its line of sight.
     */
    public BitSet heldWithoutDefect(Model model) {
        BitSet given = model.held();
        BitSet held = model.withDefectHeld().held();
        IntPredicate isUsed = equation -> subset.rowOf(equation) >= 0 && !model.isRemoved(subset.rowOf(equation));
        for (int mover = 0; !held.equals(given) && mover < trajectories.length; mover++) {
            if (!(trajectories[mover] instanceof PlacePerEpoch)) {
                continue;
            }
            for (int visit : present(mover).toArray()) {
                int[] parameters = parametersOf(visit);
                int count = 0;
                for (int parameter : parameters) {
                    count += held.get(parameter) && !given.get(parameter) ? 1 : 0;
                }
                if (count > 0
                        && count < parameters.length
                        && Arrays.stream(parameters).noneMatch(given::get)) {
                    GeneralInverse own = visits.ownCofactors(visit, isUsed);
                    for (int k = 0; count == parameters.length - own.rank() && k < parameters.length; k++) {
                        held.set(parameters[k], own.matrix()[k][k] == 0);
                    }
                }
            }
        }
        return held;
    }
}
