package org.plumbline.model.internal.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.internal.screen.Convergence;
import org.plumbline.model.result.Unit;

/** Gauss-Newton iteration of a problem, until the coordinates have really settled. */
final class Iteration implements Convergence {

    /** A sound network needs fewer than ten. Shortened steps from poor start values can need several times that. */
    private static final int MOST_STEPS = 60;

    /** In metres: far below any survey, and just above the rounding of coordinates of some thousand kilometres. */
    private static final double SETTLED = 2e-8;

    /** In metres. The square of such a step over any sight is negligible, so the linearisation still holds. */
    private static final double NEARLY_SETTLED = 1e-4;

    /** In metres. A longer step changes the derivatives of short sights, and may overshoot. */
    private static final double LONG_STEP = 0.1;

    /** In metres. Steps below this that go on are rounding, as in a weak network. */
    private static final double ROUNDING_FLOOR = NEARLY_SETTLED / 100;

    /** By this iteration real convergence would have passed the floor. */
    private static final int STEPS_TO_FLOOR = 8;

    /** A step that is cut by this factor and still raises the misfit will not be helped by more. */
    private static final int MOST_SHORTENING = 1000;

    /** The misfit may rise on the way to the solution, but a step that multiplies it by more has overshot. */
    private static final int OVERSHOOT = 2;

    private final Problem problem;
    private final Context context;
    private final StepLength steps;

    Iteration(Problem problem, StepLength steps, Context context) {
        this.problem = problem;
        this.context = context;
        this.steps = steps;
    }

    @Override
    public Solution converge(Model model) {
        context.progress("Solving");
        return converge(model, 1, 0);
    }

    /** Goes on from a revised model, whose origin had already settled. */
    Solution resume(Solution revised) {
        return problem.isLinear() || steps.of(revised) < NEARLY_SETTLED
                ? revised
                : converge(advance(revised), 2, steps.of(revised));
    }

    boolean isLong(Solution revised) {
        return !problem.isLinear() && steps.of(revised) > LONG_STEP;
    }

    private Solution converge(Model start, int firstCount, double stepBefore) {
        Model model = start;
        double previous = stepBefore;
        for (int count = firstCount; ; count++) {
            if (count > 1) {
                context.progress("Iteration " + count);
            }
            Outcome outcome = iterate(model, count, previous);
            Solution settled = outcome.settled();
            if (settled != null) {
                return settled;
            }
            model = outcome.next();
            previous = outcome.step();
        }
    }

    /** Holds no unsettled solution, so that only one factor is in memory at a time. */
    private record Outcome(@Nullable Solution settled, Model next, double step) {}

    private Outcome iterate(Model model, int count, double previous) {
        Solution solution = model.solve();
        double step = steps.of(solution);
        // The ratio of the last two steps predicts the next.
        boolean settled = step < SETTLED || (step < NEARLY_SETTLED && step * step < SETTLED * previous);
        // Rounding sets a floor, which a weak network reaches early.
        boolean atFloor = step < ROUNDING_FLOOR && count >= STEPS_TO_FLOOR;
        if (problem.isLinear() || settled || atFloor) {
            return new Outcome(solution, model, step);
        }
        if (count >= MOST_STEPS) {
            throw ModelMessages.NO_CONVERGENCE.refusal(
                    MOST_STEPS, restless(solution), (" " + problem.likelyCause()).stripTrailing());
        }
        return new Outcome(null, advance(solution), step);
    }

    @Override
    public Model advance(Solution solution) {
        double step = steps.of(solution);
        Model model = solution.model();
        double[] origin = model.origin();
        double[] target = solution.parameters();
        Model next = problem.linearise(model, target);
        for (double length = step;
                length > LONG_STEP && length > step / MOST_SHORTENING && misfit(next) > OVERSHOOT * misfit(model);
                length /= 2) {
            Arrays.setAll(target, i -> (origin[i] + target[i]) / 2);
            next = problem.linearise(model, target);
        }
        return next;
    }

    private static double misfit(Model model) {
        double[] misclosures = model.misclosures();
        double[] factors = model.weightFactors();
        return IntStream.range(0, misclosures.length)
                .mapToDouble(i -> factors[i]
                        * misclosures[i]
                        * misclosures[i]
                        / model.covariance().get(i, i))
                .sum();
    }

    private String restless(Solution solution) {
        double[] origin = solution.model().origin();
        ToDoubleFunction<Catalogue.Point> moved = point -> Arrays.stream(point.parameters())
                .mapToDouble(i -> Math.abs(solution.parameter(i) - origin[i]))
                .max()
                .orElse(0);
        return problem.catalogue().points().stream()
                .max(Comparator.comparingDouble(moved))
                .map(point ->
                        "point " + point.id() + " still moves by " + Unit.METRE.describe(moved.applyAsDouble(point)))
                .orElse("the parameters still move");
    }
}
