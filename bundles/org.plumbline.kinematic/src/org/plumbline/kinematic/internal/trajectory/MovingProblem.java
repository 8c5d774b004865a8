package org.plumbline.kinematic.internal.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Findings;

/**
 * A problem whose points follow trajectories (K1). Misclosures are computed where the points were at each time. Derivatives are taken at the
 * reference positions for all epochs, since only then is a slow turn of the whole network exactly undetermined.
 */
public final class MovingProblem implements Problem {
    private final Problem still;
    private final Times times;
    private final Parameters blocks;
    private final int given;

    /** For each parameter of the motionless problem, the trajectory that moves it if any, and its place among that one's coordinates. */
    private final @Nullable Trajectory[] trajectoryOf;

    private final int[] coordinateOf;

    /** The start of time, and then every break of any trajectory. */
    private final double[] starts;

    private final Model model;

    /**
     * When things hold.
     *
     * @param ofEquations when each equation was measured
     * @param ofParameters when each parameter of the motionless problem holds
     */
    public record Times(double[] ofEquations, double[] ofParameters) {}

    /** The blocks are those of the motionless problem, followed by the trajectories' own, which start at zero. */
    public MovingProblem(Problem still, Times times, List<Trajectory> trajectories, Parameters blocks) {
        this.still = still;
        this.times = times;
        this.blocks = blocks;
        given = still.model().parameterCount();
        trajectoryOf = new Trajectory[given];
        coordinateOf = new int[given];
        for (Trajectory trajectory : trajectories) {
            for (int k = 0; k < trajectory.positions().length; k++) {
                trajectoryOf[trajectory.positions()[k]] = trajectory;
                coordinateOf[trajectory.positions()[k]] = k;
            }
        }
        starts = DoubleStream.concat(
                        DoubleStream.of(Double.NEGATIVE_INFINITY),
                        trajectories.stream().flatMapToDouble(trajectory -> Arrays.stream(trajectory.breaks())))
                .sorted()
                .distinct()
                .toArray();
        model = constrainVelocities(
                linearise(still.model(), Arrays.copyOf(still.model().origin(), blocks.count())));
    }

    /** A constraint on positions holds at all times, and so binds the velocities in every segment. */
    private Model constrainVelocities(Model widened) {
        SparseMatrix constraints = still.model().constraints();
        int count = constraints.rowCount() * starts.length;
        SparseMatrix.Builder rows = SparseMatrix.builder(count, blocks.count());
        for (int segment = 0; segment < starts.length; segment++) {
            int offset = segment * constraints.rowCount();
            double since = starts[segment];
            constraints.forEach((row, parameter, value) -> {
                Trajectory trajectory = trajectoryOf[parameter];
                if (trajectory != null) {
                    trajectory.deriveVelocity(
                            coordinateOf[parameter],
                            since,
                            (own, partial) -> rows.add(offset + row, own, value * partial));
                }
            });
        }
        return widened.withConstraints(rows.build(), new double[count]);
    }

    @Override
    public Parameters parameters() {
        return blocks;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Catalogue catalogue() {
        return still.catalogue();
    }

    @Override
    public boolean isLinear() {
        return still.isLinear();
    }

    @Override
    public double tolerance(int observation) {
        return still.tolerance(observation);
    }

    @Override
    public double linearRange(int observation) {
        return still.linearRange(observation);
    }

    @Override
    public String likelyCause() {
        return still.likelyCause();
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        return still.describe(solution, removalReason, context);
    }

    @Override
    public SparseMatrix design(double[] parameters) {
        SparseMatrix positions = still.design(Arrays.copyOf(parameters, given));
        SparseMatrix.Builder design =
                SparseMatrix.builder(positions.rowCount(), parameters.length).expecting(2 * positions.entryCount());
        IntToDoubleFunction values = i -> parameters[i];
        positions.forEach((row, parameter, partial) -> {
            design.add(row, parameter, partial);
            Trajectory trajectory = trajectoryOf[parameter];
            if (trajectory != null) {
                trajectory.derive(
                        coordinateOf[parameter],
                        times.ofEquations[row],
                        values,
                        (own, share) -> design.add(row, own, partial * share));
            }
        });
        return design.build();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return still.misclosure(equation, parameter -> {
            Trajectory trajectory = trajectoryOf[parameter];
            return trajectory == null
                    ? parameters.applyAsDouble(parameter)
                    : trajectory.place(coordinateOf[parameter], times.ofEquations[equation], parameters);
        });
    }

    /** Each motion of the network, and the same as a drift that begins with the series or at a break. */
    @Override
    public List<double[]> datumMotions(double[] parameters) {
        List<double[]> motions = new ArrayList<>();
        for (double[] motion : still.datumMotions(Arrays.copyOf(parameters, given))) {
            motions.add(Arrays.copyOf(motion, parameters.length));
            for (double since : starts) {
                motions.add(drift(motion, since));
            }
        }
        return motions;
    }

    private double[] drift(double[] motion, double since) {
        double begun = Math.max(since, Arrays.stream(times.ofEquations).min().orElse(since));
        double[] drift = new double[blocks.count()];
        for (int parameter = 0; parameter < given; parameter++) {
            double speed = motion[parameter];
            drift[parameter] = speed * (Math.max(since, times.ofParameters[parameter]) - begun);
            Trajectory trajectory = trajectoryOf[parameter];
            if (trajectory != null) {
                trajectory.drift(coordinateOf[parameter], since, (own, value) -> drift[own] = speed * value);
            }
        }
        return drift;
    }
}
