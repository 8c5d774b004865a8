package org.plumbline.kinematic.internal.lines;

import java.util.List;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;

/**
 * The settled analysis, from which the findings are drawn.
 *
 * @param free the solution with every rate free
 * @param all every mover, also those without rates
 */
record Motion(RateModel model, Solution free, List<Mover> all, Verdict verdict) {
    Solution solution() {
        return model.solution();
    }

    /** Those with rates, to which the verdict's indices refer. */
    List<Mover> movers() {
        return model.movers();
    }

    MotionCriterion criterion() {
        return model.criterion();
    }

    Context context() {
        return model.context();
    }

    List<Mover> moving() {
        return verdict.moving().stream().mapToObj(movers()::get).toList();
    }
}
