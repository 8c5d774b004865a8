package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Whether a point's last place leaves the course of its earlier ones (D8).
 *
 * @param departure observed less predicted, in metres
 * @param detectable the least departure that would raise the alarm, in the worst direction; NaN if some direction is not seen
 */
public record LastEpoch(boolean alarm, double pValue, double[] departure, double detectable) {
    /** Two epochs give a line, and only the third can leave it. */
    public static final int FEWEST_EPOCHS = 3;

    /** Empty if the earlier epochs cannot predict the last. */
    public static Optional<LastEpoch> test(
            Series series, List<Term> given, Set<Family> searched, Noise noise, Levels levels) {
        if (series.size() < FEWEST_EPOCHS) {
            return Optional.empty();
        }
        Course before = Course.choose(series.withoutLast(), given, searched, noise, levels);
        Fit whole = Course.spreadOf(
                before.fit(), before.fits() ? series : series.map(place -> place.blurred(before.scatter())));
        Fit.StepTest step = whole.bestStep(series.size() - 1);
        if (step.drop().degrees() == 0) {
            return Optional.empty();
        }
        double chance = before.fits() ? noise.pValue(step.drop(), series) : Noise.pValue(step.drop(), before.degrees());
        return Optional.of(new LastEpoch(
                chance < levels.perPoint(), chance, step.size(), levels.detectable(step, 1, before.degrees())));
    }
}
