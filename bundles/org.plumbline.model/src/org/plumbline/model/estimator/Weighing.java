package org.plumbline.model.estimator;

import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * Lets an estimator have errors and weights judged on problems of its own, before it gives the final one. They have the run's
 * observations, and its parameters come first. Clients do not implement this interface.
 *
 * @see Analysis#prepare
 */
public interface Weighing {
    /** Screens and solves a problem, and lets the estimators reweight its observations and its components until all are content. */
    Solution judge(Problem problem);

    /**
     * Lets the estimators of the phase {@link Phase#REWEIGHT_COMPONENTS} revise a model as it is linearised. Only its components
     * count afterwards, so it may leave out observations that say nothing of them. Those that it marks as fixed keep their values.
     */
    Solution weigh(Model model);
}
