package org.plumbline.kinematic.internal.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.DenseAlgebra;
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
 * derivatives, if every term is {@link OneEpoch} (D1). Otherwise they are taken at the reference positions for all epochs,
 * since only then is a slow turn of the whole network exactly undetermined.
 */
public final class MovingProblem implements Problem {
    private final Problem still;
    private final Times times;
    private final Parameters blocks;
    private final int given;
    private final double firstTime;

    /** For each parameter of the motionless problem, the trajectory that moves it if any, and its place among that one's coordinates. */
    private final @Nullable Trajectory[] trajectoryOf;

    private final int[] coordinateOf;

    /** The terms of all trajectories. */
    private final List<Term> terms;

    private final boolean byEpoch;
    private final @Nullable Problem idealised;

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
        firstTime = Arrays.stream(times.ofEquations).min().orElseThrow();
        trajectoryOf = new Trajectory[given];
        coordinateOf = new int[given];
        for (Trajectory trajectory : trajectories) {
            for (int k = 0; k < trajectory.positions().length; k++) {
                trajectoryOf[trajectory.positions()[k]] = trajectory;
                coordinateOf[trajectory.positions()[k]] = k;
            }
        }
        terms = trajectories.stream()
                .flatMap(trajectory -> trajectory.terms().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Term::onset))
                .toList();
        byEpoch = terms.stream().allMatch(OneEpoch.class::isInstance);
        idealised = still.idealised()
                .map(ideal -> new MovingProblem(ideal, times, trajectories, blocks))
                .orElse(null);
        model = constrainTerms(
                linearise(still.model(), Arrays.copyOf(still.model().origin(), blocks.count())));
    }

    /** A constraint on positions holds at all times, and so binds every term. */
    private Model constrainTerms(Model widened) {
        SparseMatrix constraints = still.model().constraints();
        int count = constraints.rowCount() * terms.size();
        SparseMatrix.Builder rows = SparseMatrix.builder(count, blocks.count());
        for (int k = 0; k < terms.size(); k++) {
            int offset = k * constraints.rowCount();
            Term term = terms.get(k);
            constraints.forEach((row, parameter, value) -> {
                Trajectory trajectory = trajectoryOf[parameter];
                if (trajectory != null) {
                    trajectory.deriveAmount(
                            coordinateOf[parameter],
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
    public Model model() {
        return model;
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
        IntToDoubleFunction values = i -> parameters[i];
        SparseMatrix positions = byEpoch ? atOwnTimes(values) : still.design(Arrays.copyOf(parameters, given));
        SparseMatrix.Builder design =
                SparseMatrix.builder(positions.rowCount(), parameters.length).expecting(2 * positions.entryCount());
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

    /** The derivatives of the motionless problem, epoch by epoch. */
    private SparseMatrix atOwnTimes(IntToDoubleFunction parameters) {
        Epochs epochs = Epochs.of(times.ofEquations);
        SparseMatrix.Builder design = SparseMatrix.builder(times.ofEquations.length, given);
        for (int epoch = 0; epoch < epochs.times().length; epoch++) {
            int[] equations = epochs.equations().members(epoch);
            still.designOf(equations, placedAt(epochs.times()[epoch], parameters))
                    .forEach((row, parameter, partial) -> design.add(equations[row], parameter, partial));
        }
        return design.build();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return still.misclosure(equation, placedAt(times.ofEquations[equation], parameters));
    }

    /** The parameters of the motionless problem, with each point where it was at a time. */
    private IntToDoubleFunction placedAt(double time, IntToDoubleFunction parameters) {
        return parameter -> {
            Trajectory trajectory = trajectoryOf[parameter];
            return trajectory == null
                    ? parameters.applyAsDouble(parameter)
                    : trajectory.place(coordinateOf[parameter], time, parameters);
        };
    }

    /** Each motion of the network, and the same as it grows with each term. */
    @Override
    public List<double[]> datumMotions(double[] parameters) {
        if (byEpoch) {
            return motionsOfEachEpoch(i -> parameters[i]);
        }
        List<double[]> motions = new ArrayList<>();
        for (double[] motion : still.datumMotions(Arrays.copyOf(parameters, given))) {
            motions.add(Arrays.copyOf(motion, parameters.length));
            for (Term term : terms) {
                motions.add(growing(motion, term));
            }
        }
        return motions;
    }

    /** Each epoch moves by itself, with the levers that its points have then. */
    private List<double[]> motionsOfEachEpoch(IntToDoubleFunction parameters) {
        DoubleFunction<List<double[]>> motionsAt = time -> still.datumMotions(IntStream.range(0, given)
                .mapToDouble(placedAt(time, parameters))
                .toArray());
        List<Term> later =
                terms.stream().filter(term -> term.onset() > firstTime).toList();
        List<double[]> motions = new ArrayList<>();
        for (double[] motion : motionsAt.apply(firstTime)) {
            double[] ofFirst = Arrays.copyOf(motion, blocks.count());
            later.forEach(term -> DenseAlgebra.addMultiple(ofFirst, -1, growing(motion, term)));
            motions.add(ofFirst);
        }
        for (Term term : later) {
            motionsAt.apply(term.onset()).forEach(motion -> motions.add(growing(motion, term)));
        }
        return motions;
    }

    private double[] growing(double[] motion, Term term) {
        double atFirst = term.at(firstTime);
        double[] change = new double[blocks.count()];
        for (int parameter = 0; parameter < given; parameter++) {
            double amount = motion[parameter];
            change[parameter] = amount * (term.at(times.ofParameters[parameter]) - atFirst);
            Trajectory trajectory = trajectoryOf[parameter];
            if (trajectory != null) {
                trajectory.follow(coordinateOf[parameter], term, (own, value) -> change[own] = amount * value);
            }
        }
        return change;
    }
}
