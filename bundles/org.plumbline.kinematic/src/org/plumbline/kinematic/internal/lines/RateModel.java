package org.plumbline.kinematic.internal.lines;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;

/**
 * The final adjustment, in which the stable points' rates are held at zero.
 *
 *
 * @param movers those that have rates
 */
public record RateModel(
        Solution solution, List<Mover> movers, MotionCriterion criterion, Settings settings, Context context) {
    public int[] rates(Predicate<Mover> chosen) {
        return movers.stream()
                .filter(chosen)
                .flatMapToInt(mover -> Arrays.stream(mover.rates()))
                .toArray();
    }

    public VectorColumns columns() {
        return new VectorColumns(Timeline.isNetwork(context.catalogue()));
    }
}
