package org.plumbline.model.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;

/**
 * Sets aside the observations that miss their tolerance, judged against a sound solution and not against the start
 * values. That solution comes from a vote: each observation counts alike in units of its tolerance, and none can pull
 * harder than a bound, so one wild value moves nothing far.
 */
final class Screening {
    private static final int MOST_VOTES = 60;
    /** As shares of the tolerance: where an observation's pull stops growing, and where it becomes a suspect. */
    private static final double BOUND = 0.05;
    private static final double SUSPECT = 0.5;
    private static final int TRIED_SINGLY = 200;

    private final Problem problem;
    private final Context context;
    private final Iteration iteration;
    private final double[] tolerance;

    Screening(Problem problem, Context context, Iteration iteration) {
        this.problem = problem; this.context = context; this.iteration = iteration;
        // An estimator that judges single observations must get a sound linearisation, whatever the input tolerates.
        boolean judged = context.includes(Phase.REWEIGHT_OBSERVATIONS);
        tolerance = new double[problem.model().observationCount()];
        Arrays.setAll(tolerance, i -> judged ? Math.min(problem.tolerance(i), problem.linearRange(i)) : problem.tolerance(i));
    }

    Solution solve() {
        Model start = problem.model();
        if (start.conditions().isPresent() || beyond(start, 1).length == 0) return iteration.converge(start);
        Model voted = vote(start);
        int[] suspects = beyond(voted, SUSPECT);
        Solution solution = withoutMostOf(voted, suspects);
        while (true) {
            Solution sound = solution;
            int[] guilty = Arrays.stream(suspects).filter(i -> sound.model().isRemoved(i) && Math.abs(sound.error(i)) > tolerance[i]).toArray();
            if (guilty.length == Arrays.stream(suspects).filter(sound.model()::isRemoved).count()) return checked(sound, guilty.length);
            solution = iteration.converge(problem.linearise(start, sound.parameters()).without(guilty));
        }
    }

    private Solution checked(Solution solution, int removed) {
        String cause = removed > 1 ? problem.likelyCause() : "";
        if (removed > Math.max(3, tolerance.length / 4) || !cause.isEmpty())
            throw AdjustmentException.notAdjustable("no-fit", removed + " of " + tolerance.length + " observations miss the best solution by more than tol-abs, so it cannot be trusted. "
                    + (cause.isEmpty() ? "Check the units, the fixed points and the names of the targets, or raise tol-abs." : cause));
        return solution;
    }

    /** The observations beyond a share of their tolerance, worst first. */
    private int[] beyond(Model model, double share) {
        double[] misclosures = model.misclosures();
        return IntStream.range(0, tolerance.length).filter(i -> Math.abs(misclosures[i]) > share * tolerance[i]).boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(misclosures[i]) / tolerance[i])).mapToInt(Integer::intValue).toArray();
    }

    private Model vote(Model start) {
        double[] equalising = new double[tolerance.length];
        Arrays.setAll(equalising, i -> 1 / (start.weight(i) * tolerance[i] * tolerance[i]));
        double typical = Dense.median(equalising);
        double largest = Math.min(1e4 * typical, Arrays.stream(equalising).max().orElse(1));
        Model model = start;
        for (int round = 0; round < MOST_VOTES; round++) {
            context.progress("Looking for gross errors");
            double[] misclosures = model.misclosures();
            double[] factors = new double[tolerance.length];
            Arrays.setAll(factors, i -> Math.max(1e-8, Math.min(1, largest > 0 ? equalising[i] / largest : 1)) * Math.min(1, BOUND * tolerance[i] / Math.abs(misclosures[i])));
            Solution solution = model.withWeightFactors(factors).solve();
            model = problem.linearise(start, solution.parameters());
            double[] after = model.misclosures();
            boolean calm = IntStream.range(0, after.length).allMatch(i -> Math.abs(after[i] - misclosures[i]) < BOUND / 20 * tolerance[i]);
            if (calm || beyond(model, BOUND).length == 0) break;
        }
        return model;
    }

    /** Removes the suspects, except those without which something would be undetermined. */
    private Solution withoutMostOf(Model model, int[] suspects) {
        if (suspects.length == 0) return iteration.converge(model);
        int defect = model.solve().defect();
        Model reduced = model.without(suspects);
        if (!keepsRank(reduced, defect)) {
            checked(model.solve(), suspects.length > TRIED_SINGLY ? suspects.length : 0);
            reduced = withoutWhatCanGo(model, suspects, defect);
        }
        return iteration.converge(reduced);
    }

    private Model withoutWhatCanGo(Model model, int[] suspects, int defect) {
        Model reduced = model.without(suspects);
        if (keepsRank(reduced, defect)) return reduced;
        if (suspects.length > 1) {
            int half = suspects.length / 2;
            return withoutWhatCanGo(withoutWhatCanGo(model, Arrays.copyOf(suspects, half), defect), Arrays.copyOfRange(suspects, half, suspects.length), defect);
        }
        context.report(Diagnostic.warning("gross-error-ambiguous", problem.catalogue().location(suspects[0]), problem.catalogue().label(suspects[0])
                + " disagrees grossly with others, but must stay, as nothing else determines its points. It may be the wrong one: measure there again"));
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
