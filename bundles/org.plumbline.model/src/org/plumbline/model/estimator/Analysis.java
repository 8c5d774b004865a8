package org.plumbline.model.estimator;

import java.util.List;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Findings;

/** One estimator's part in one run. It is called from one thread. */
public interface Analysis {
    /**
     * Returns the problem with corrections to its computed values, such as a network's {@code Correction} makes. All
     * estimators of the phase {@link Phase#EXTEND} correct before any extends, so a correction holds wherever a point moves.
     * Wrap the problem only in {@link #extend}, since later estimators cannot correct a wrapped one.
     */
    default Problem correct(Problem problem) {
        return problem;
    }

    /** Returns a wider problem, whose first parameters and whose observations are those of the given one. */
    default Problem extend(Problem problem) {
        return problem;
    }

    /**
     * Returns the problem that is adjusted in the end, after all estimators have extended it. As in {@link #extend}, it may add
     * parameters. Once an estimator has called {@link Weighing#judge}, the weights count as settled: the model that it returns
     * must carry them, and only the phase {@link Phase#RESTRICT} revises it.
     */
    default Problem prepare(Problem problem, Weighing weighing) {
        return problem;
    }

    /**
     * Returns the solution of a revised copy of the model, or the very same object if content. It is called again
     * whenever another estimator has changed the model. The pipeline warns of each observation whose weight factor
     * ends as zero, unless {@link #assess} does so with the code {@code rejected}, its location and its label.
     */
    default Solution revise(Solution solution) {
        return solution;
    }

    /** Sees the first solution, before any weight is revised. Observations that miss their tolerance are removed in it. */
    default void examine(Solution unrevised) {}

    /** Sees the solution once its weights have settled, and says whether its {@link #mistakes} have changed. The weights are then revised again. */
    default boolean reexamine(Solution revised) {
        return false;
    }

    /**
     * The mistakes that it has found and that the estimators of a phase must not take up. Each is a pattern of errors over the
     * observations of the solution that it has examined, with an unknown size.
     *
     * @see Context#besideMistakes
     */
    default List<double[]> mistakes(Phase phase) {
        return List.of();
    }

    /**
     * Sees the final solution before any estimator assesses it, and says whether it has found a mistake behind the misfit.
     *
     * @see Context#hasCause
     */
    default boolean diagnose(Solution solution) {
        return false;
    }

    /** Reads the final solution. This is also the place for warnings, as it is called only once. */
    Findings assess(Solution solution);
}
