package org.plumbline.kinematic.internal.lines;

import java.util.List;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** Selects single rates (K8), if a test of them all rejects. */
public final class SingleRates {
    /** The selection works on the rates' dense covariance matrix, which at this size takes 32 MB. */
    private static final int MOST_SELECTED = 2000;

    private SingleRates() {}

    /** The significant ones among some that are free in a model. */
    public static List<Integer> select(Model model, int[] rates, MotionCriterion criterion) {
        if (rates.length > MOST_SELECTED) {
            throw KinematicMessages.TOO_MANY_RATES.refusal(MOST_SELECTED);
        }
        Solution free = model.solve();
        return Rates.test(free, rates).pValue(criterion.known()) < criterion.significance()
                ? Rates.select(free, rates, criterion.significance(), criterion.known())
                        .significant()
                : List.of();
    }
}
