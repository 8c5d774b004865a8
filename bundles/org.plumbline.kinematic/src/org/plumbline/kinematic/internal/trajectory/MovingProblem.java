package org.plumbline.kinematic.internal.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
 * A problem whose points follow trajectories (K1). Misclosures are computed where the points were at each time. So are the
 * derivatives for a point with a place per epoch (D1). For any other they are taken at its reference position for all epochs,
 * since only then is a slow turn of the whole network exactly undetermined.
 */
public final class MovingProblem implements Problem {
    /** So many epochs are linearised side by side, and only their matrices are in memory at once. */
    private static final int EPOCHS_AT_ONCE = 64;

    /** More terms than this are steps, most of which are zero in any one equation. */
    private static final int MOST_EXPECTED_TERMS = 8;

    private final Problem still;
    private final Times times;
    private final Parameters blocks;
    private final Movement movement;
    private final boolean anchored;
    private final @Nullable Problem idealised;
    private @Nullable Model model;

    /**
     * When things hold.
     *
     * @param ofParameters when each parameter of the motionless problem holds, unless a trajectory moves it
     */
    public record Times(Epochs epochs, double[] ofParameters) {}

    /** The blocks are those of the motionless problem, followed by the trajectories' own. */
    public MovingProblem(Problem still, Times times, List<Trajectory> trajectories, Parameters blocks) {
        this(still, times, new Movement(trajectories, still.model().parameterCount()), blocks, false, null);
    }

    private MovingProblem(
            Problem still, Times times, Movement movement, Parameters blocks, boolean anchored, @Nullable Model model) {
        this.still = still;
        this.times = times;
        this.movement = movement;
        this.blocks = blocks;
        this.anchored = anchored;
        this.model = model;
        idealised = still.idealised()
                .map(ideal -> new MovingProblem(ideal, times, movement, blocks, anchored, null))
                .orElse(null);
    }

    /** A copy that starts from another model of it. */
    public MovingProblem startingFrom(Model other) {
        return new MovingProblem(still, times, movement, blocks, anchored, other);
    }

    /** A copy for models whose held parameters leave no defect, which spares them the datum's motions. */
    public MovingProblem anchored() {
        return new MovingProblem(still, times, movement, blocks, true, model);
    }

    /** Its model at some values, with the weights and the restrictions of the motionless problem. */
    public Model modelAt(double[] values) {
        return constrainTerms(linearise(still.model(), values));
    }

    /** Unless told otherwise, it starts with all points at rest. */
    @Override
    public synchronized Model model() {
        if (model == null) {
            model = modelAt(atRest());
        }
        return model;
    }

    /** The values at which every point stays where the motionless problem starts. */
    public double[] atRest() {
        double[] values = Arrays.copyOf(still.model().origin(), blocks.count());
        for (Trajectory trajectory : movement.trajectories) {
            for (double time : trajectory.furtherTimes()) {
                for (int k = 0; k < trajectory.positions().length; k++) {
                    values[trajectory.position(k, time)] = values[trajectory.positions()[k]];
                }
            }
        }
        return values;
    }

    /** A constraint on positions holds at all times, and so binds every term. */
    private Model constrainTerms(Model widened) {
        SparseMatrix constraints = still.model().constraints();
        List<Term> terms = constraints.rowCount() == 0 ? List.of() : movement.terms();
        int count = constraints.rowCount() * terms.size();
        SparseMatrix.Builder rows = SparseMatrix.builder(count, blocks.count());
        for (int k = 0; k < terms.size(); k++) {
            int offset = k * constraints.rowCount();
            Term term = terms.get(k);
            constraints.forEach((row, parameter, value) -> {
                Trajectory trajectory = movement.trajectoryOf(parameter);
                if (trajectory != null) {
                    trajectory.deriveAmount(
                            movement.coordinateOf(parameter),
                            term,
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
    public Catalogue catalogue() {
        return still.catalogue();
    }

    @Override
    public Optional<Problem> idealised() {
        return Optional.ofNullable(idealised);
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
        Epochs epochs = times.epochs;
        SparseMatrix.Builder design = SparseMatrix.builder(epochs.ofEquations().length, parameters.length)
                .expecting(expectedEntries());
        if (movement.trajectories.stream().allMatch(trajectory -> trajectory.furtherTimes().length == 0)) {
            spread(still.design(Arrays.copyOf(parameters, movement.given)), row -> row, parameters, design);
            return design.build();
        }
        for (int first = 0; first < epochs.count(); first += EPOCHS_AT_ONCE) {
            List<SparseMatrix> some = IntStream.range(first, Math.min(epochs.count(), first + EPOCHS_AT_ONCE))
                    .parallel()
                    .mapToObj(epoch -> still.designOf(
                            epochs.equations().members(epoch),
                            parameter -> parameters[movement.at(epochs.times()[epoch], parameter)]))
                    .toList();
            for (int k = 0; k < some.size(); k++) {
                int[] equations = epochs.equations().members(first + k);
                spread(some.get(k), row -> equations[row], parameters, design);
            }
        }
        return design.build();
    }

    /** Enough for the terms of all trajectories, since a buffer that grows leaves its earlier selves behind. */
    private int expectedEntries() {
        int[] perEntry = new int[movement.given];
        for (Trajectory trajectory : movement.trajectories) {
            Arrays.stream(trajectory.positions())
                    .forEach(position -> perEntry[position] =
                            Math.min(MOST_EXPECTED_TERMS, trajectory.terms().size()));
        }
        SparseMatrix design = still.model().design();
        int count = design.entryCount() + design.rowCount();
        for (int entry = 0; entry < design.entryCount(); entry++) {
            count += perEntry[design.column(entry)];
        }
        return count;
    }

    /** Passes the derivatives by the places on to the parameters of the trajectories. */
    private void spread(
            SparseMatrix byPlaces, IntUnaryOperator equationOf, double[] parameters, SparseMatrix.Builder design) {
        IntToDoubleFunction values = i -> parameters[i];
        for (int row = 0; row < byPlaces.rowCount(); row++) {
            spread(byPlaces, row, equationOf.applyAsInt(row), values, design);
        }
    }

    private void spread(
            SparseMatrix byPlaces, int row, int equation, IntToDoubleFunction values, SparseMatrix.Builder design) {
        double time = times.epochs.timeOf(equation);
        for (int entry = byPlaces.start(row); entry < byPlaces.end(row); entry++) {
            int parameter = byPlaces.column(entry);
            double partial = byPlaces.value(entry);
            design.add(equation, movement.at(time, parameter), partial);
            Trajectory trajectory = movement.trajectoryOf(parameter);
            if (trajectory == null) {
                continue;
            }
            int coordinate = movement.coordinateOf(parameter);
            trajectory.derive(coordinate, time, values, (own, share) -> design.add(equation, own, partial * share));
            // With all of a point's coordinates in one equation, their covariances cost no solve.
            int[] positions = trajectory.positions();
            for (int k = coordinate + 1; k < positions.length && byPlaces.find(row, positions[k]) < 0; k++) {
                design.add(equation, trajectory.position(k, time), 0);
            }
        }
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return still.misclosure(equation, movement.placedAt(times.epochs.timeOf(equation), parameters));
    }

    /** Equations of one epoch mostly follow each other, and are then computed together. */
    @Override
    public double[] misclosuresOf(int[] equations, IntToDoubleFunction parameters) {
        int[] epochs = times.epochs.ofEquations();
        double[] misclosures = new double[equations.length];
        for (int first = 0, next = 0; first < equations.length; first = next) {
            while (next < equations.length && epochs[equations[next]] == epochs[equations[first]]) {
                next++;
            }
            double[] run = still.misclosuresOf(
                    Arrays.copyOfRange(equations, first, next),
                    movement.placedAt(times.epochs.timeOf(equations[first]), parameters));
            System.arraycopy(run, 0, misclosures, first, run.length);
        }
        return misclosures;
    }

    @Override
    public List<double[]> datumMotions(double[] parameters) {
        return anchored ? List.of() : MovingDatum.motions(still, movement, times, parameters);
    }
}
