package org.plumbline.model.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.text.Words;

/**
 * Sets aside the observations that miss their tolerance, judged against a sound solution and not against the start
 * values. No one way finds that solution every time, so three are tried and the best is kept: trusting the start values;
 * a vote, in which all observations count alike and none can pull harder than a bound; and data snooping.
 */
public final class Screening {

    /** The vote converges only linearly, but need only come within the tolerances. */
    private static final int MOST_VOTES = 60;
    /** Of its tolerance: where an observation's pull stops growing, which is still well above ordinary noise. */
    private static final double BOUND = 0.05;

    /** Of its tolerance. An error spreads into its neighbours, so suspects are sought below the tolerance itself. */
    private static final double SUSPECT = 0.5;

    /** Each suspect that is tried alone costs a factorisation. More than this are a common fault. */
    private static final int TRIED_SINGLY = 200;

    /** Suspects times observations. Trying each of more suspects alone would take minutes. */
    private static final double MOST_SORTING_WORK = 1e7;

    /** With more observations, removing errors one by one takes too long to try as well. */
    private static final int LARGEST_SNOOPED = 5000;

    /** Removing errors one by one serves for a few. Many are left to the vote. */
    private static final int MOST_SNOOPED = 20;

    /**
     * A variance factor that wrong weights explain, ten times in deviations. A large network then tries no further.
     */
    private static final double PLAUSIBLE = 100;

    /** If at most one observation in so many misses the start values, these are trusted to point at the errors. */
    private static final int FEW_AT_START = 20;

    /** Removing an observation must lower the misfit by this much, about the square of the usual limit 3.3. */
    private static final double REMOVAL_COST = 12.0;

    /** If more than one observation in so many must go, the fault is common to all, and no result is given. */
    private static final int TOO_MANY_REMOVED = 4;

    /**
     * Weights are made equal only up to this multiple of the typical one, which keeps the equations well conditioned.
     */
    private static final double WIDEST_EQUALISING = 1e4;

    /** No observation falls below this share of its weight by that, so that the rank stays. */
    private static final double LEAST_EQUALISED = 1e-8;

    /** Of its tolerance. A vote that changes no misclosure by more has settled. */
    private static final double CALM = BOUND / 20;

    /** So many gross errors can happen in any network, however small. */
    private static final int ALWAYS_FEW = 3;

    /** A round of the vote that lowers the sum of the misses by less than this share has stalled. */
    private static final double STALLED = 0.02;

    private final Problem problem;
    private final Context context;
    private final Convergence iteration;
    private final double[] tolerance;

    public Screening(Problem problem, Context context, Convergence iteration) {
        this.problem = problem;
        this.context = context;
        this.iteration = iteration;
        // An estimator that judges single observations must get a sound linearisation, whatever the input tolerates.
        boolean judged = context.includes(Phase.REWEIGHT_OBSERVATIONS);
        tolerance = new double[problem.model().observationCount()];
        Arrays.setAll(
                tolerance, i -> judged ? Math.min(problem.tolerance(i), problem.linearRange(i)) : problem.tolerance(i));
    }

    public Solution solve() {
        Model start = problem.model();
        if (start.conditions().isPresent() || beyond(start, 1).length == 0) {
            return iteration.converge(start);
        }
        int[] offAtStart = beyond(start, 1);
        List<Supplier<Solution>> attempts = new ArrayList<>();
        if (offAtStart.length <= Math.max(ALWAYS_FEW, tolerance.length / FEW_AT_START)) {
            attempts.add(() -> readmitted(withoutMostOf(start, offAtStart)));
        }
        attempts.add(() -> {
            Model voted = vote(start);
            return readmitted(withoutMostOf(voted, beyond(voted, SUSPECT)));
        });
        if (tolerance.length <= LARGEST_SNOOPED) {
            attempts.add(() -> readmitted(snooped(iteration.converge(start))));
        }
        Solution best = null;
        AdjustmentException failure = null;
        for (Supplier<Solution> attempt : attempts) {
            try {
                Solution found = attempt.get();
                if (best == null || cost(found) < cost(best) - 1) {
                    best = found;
                }
            } catch (AdjustmentException astray) {
                failure =
                        failure == null || ModelMessages.NO_CONVERGENCE.code().equals(astray.code()) ? astray : failure;
            }
            if (best != null && tolerance.length > LARGEST_SNOOPED && !(best.varianceFactor() >= PLAUSIBLE)) {
                break;
            }
        }
        if (best == null) {
            throw Objects.requireNonNull(failure);
        }
        return checked(best, removed(best).length);
    }

    /** A removal is worth its price if it lowers the sum of squares by more than chance could. */
    private static double cost(Solution solution) {
        return (solution.degreesOfFreedom() + 1)
                        * Math.log1p(solution.sumOfSquares() / (solution.degreesOfFreedom() + 1))
                + REMOVAL_COST * removed(solution).length;
    }

    private static int[] removed(Solution solution) {
        return IntStream.range(0, solution.model().observationCount())
                .filter(solution.model()::isRemoved)
                .toArray();
    }

    private Solution readmitted(Solution solution) {
        int[] guilty = Arrays.stream(removed(solution))
                .filter(i -> Math.abs(solution.error(i)) > tolerance[i])
                .toArray();
        return guilty.length == removed(solution).length
                ? solution
                : readmitted(iteration.converge(problem.linearise(problem.model(), solution.parameters())
                        .without(guilty)));
    }

    /** Weak geometry hides an error from its own residual, but not from its outlier estimate. */
    private Solution snooped(Solution solution) {
        int worst = DenseAlgebra.indexOfLargest(
                tolerance.length,
                i -> solution.model().isRemoved(i)
                        ? Double.NaN
                        : Math.abs(solution.outlier(i)) / Math.sqrt(solution.outlierVariance(i)));
        if (worst < 0
                || Math.abs(solution.outlier(worst)) <= SUSPECT * tolerance[worst]
                || removed(solution).length > MOST_SNOOPED) {
            return solution;
        }
        return snooped(iteration.converge(
                problem.linearise(solution.model(), solution.parameters()).without(worst)));
    }

    private Solution checked(Solution solution, int removed) {
        String cause = removed > 1 ? problem.likelyCause() : "";
        if (removed > Math.max(ALWAYS_FEW, tolerance.length / TOO_MANY_REMOVED) || !cause.isEmpty()) {
            throw ModelMessages.NO_FIT.refusal(
                    removed,
                    tolerance.length,
                    cause.isEmpty()
                            ? "Check the units, the fixed points and the names of the targets, or raise tol-abs."
                            : cause);
        }
        return solution;
    }

    /** Warns of each observation set aside, and of those that could be the wrong one just as well. */
    public static void announce(Solution solution, int[] removed, Problem problem, Context context) {
        Catalogue catalogue = context.catalogue();
        Model model = solution.model();
        for (int i : removed) {
            context.report(ModelMessages.BEYOND_TOLERANCE.at(
                    catalogue.location(i),
                    catalogue.label(i),
                    catalogue.unit(i).describe(solution.error(i)),
                    Math.abs(solution.error(i)) > problem.tolerance(i) || !context.includes(Phase.REWEIGHT_OBSERVATIONS)
                            ? ", which is beyond tol-abs"
                            : ", which is too much for a sound linearisation"));
        }
        if (removed.length == 0 || IntStream.range(0, model.observationCount()).allMatch(solution::isControlled)) {
            return;
        }
        int[] leaders = model.withWeightFactors(DoubleStream.generate(() -> 1)
                        .limit(model.observationCount())
                        .toArray())
                .solve()
                .inseparableGroups();
        Groups twins = Groups.byLabel(leaders, leaders.length);
        for (int i : Arrays.stream(removed).filter(one -> leaders[one] >= 0).toArray()) {
            context.report(ModelMessages.INSEPARABLE.at(
                    catalogue.location(i),
                    Words.list(Arrays.stream(twins.of(leaders[i]))
                            .mapToObj(other -> catalogue.label(other) + " (no. " + catalogue.number(other) + ")")
                            .toList())));
        }
    }

    /** The observations beyond a share of their tolerance, worst first. */
    private int[] beyond(Model model, double share) {
        double[] misclosures = model.misclosures();
        return IntStream.range(0, tolerance.length)
                .filter(i -> Math.abs(misclosures[i]) > share * tolerance[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(misclosures[i]) / tolerance[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private Model vote(Model start) {
        double[] equalising = new double[tolerance.length];
        Arrays.setAll(equalising, i -> 1 / (start.weight(i) * tolerance[i] * tolerance[i]));
        double typical = Dense.median(equalising);
        double largest = Math.min(
                WIDEST_EQUALISING * typical, Arrays.stream(equalising).max().orElse(1));
        Model model = start;
        for (int round = 0; round < MOST_VOTES; round++) {
            context.progress("Looking for gross errors");
            double[] misclosures = model.misclosures();
            double[] factors = new double[tolerance.length];
            Arrays.setAll(
                    factors,
                    i -> Math.max(LEAST_EQUALISED, Math.min(1, largest > 0 ? equalising[i] / largest : 1))
                            * Math.min(1, BOUND * tolerance[i] / Math.abs(misclosures[i])));
            Solution solution = model.withWeightFactors(factors).solve();
            model = iteration.advance(solution).withWeightFactors(start.weightFactors());
            double[] after = model.misclosures();
            boolean calm = IntStream.range(0, after.length)
                    .allMatch(i -> Math.abs(after[i] - misclosures[i]) < CALM * tolerance[i]);
            if (calm || beyond(model, BOUND).length == 0) {
                break;
            }
            // A large network would take many minutes over the rest, only to be refused then.
            if (tolerance.length > LARGEST_SNOOPED && sumOfMisses(after) > (1 - STALLED) * sumOfMisses(misclosures)) {
                int missing = beyond(model, 1).length;
                if (missing > tolerance.length / TOO_MANY_REMOVED) {
                    checked(solution, missing);
                }
            }
        }
        return model;
    }

    private double sumOfMisses(double[] misclosures) {
        return IntStream.range(0, tolerance.length)
                .mapToDouble(i -> Math.abs(misclosures[i]) / tolerance[i])
                .sum();
    }

    /** Removes the suspects, except those without which something would be undetermined. */
    private Solution withoutMostOf(Model model, int[] suspects) {
        if (suspects.length == 0) {
            return iteration.converge(model);
        }
        int defect = model.solve().defect();
        Model reduced = model.without(suspects);
        if (!keepsRank(reduced, defect)) {
            Solution whole = model.solve();
            // What nothing checks can never go. A point that is free at each of many epochs may have thousands of
            // those.
            int[] checked = Arrays.stream(suspects).filter(whole::isControlled).toArray();
            checked(whole, checked.length > TRIED_SINGLY ? checked.length : 0);
            reduced = (double) checked.length * tolerance.length > MOST_SORTING_WORK
                    ? withoutWhatCanGo(vote(model), defect)
                    : withoutWhatCanGo(model, checked, defect);
        }
        return iteration.converge(reduced);
    }

    /** After a vote, those that merely had poor start values are suspects no more. */
    private Model withoutWhatCanGo(Model voted, int defect) {
        return withoutWhatCanGo(voted, beyond(voted, SUSPECT), defect);
    }

    private Model withoutWhatCanGo(Model model, int[] suspects, int defect) {
        Model reduced = model.without(suspects);
        if (keepsRank(reduced, defect)) {
            return reduced;
        }
        if (suspects.length > 1) {
            int half = suspects.length / 2;
            return withoutWhatCanGo(
                    withoutWhatCanGo(model, Arrays.copyOf(suspects, half), defect),
                    Arrays.copyOfRange(suspects, half, suspects.length),
                    defect);
        }
        return model;
    }

    private static boolean keepsRank(Model model, int defect) {
        try {
            return model.solve().defect() == defect;
        } catch (AdjustmentException undetermined) {
            return false;
        }
    }
}
