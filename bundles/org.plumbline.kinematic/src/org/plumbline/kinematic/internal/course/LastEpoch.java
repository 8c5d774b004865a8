package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.noise.Departures;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Whether a point's last place leaves the course of its earlier ones (D8, N7).
 *
 * @param departure observed less predicted, in metres
 * @param detectable the least departure that would raise the alarm, in the worst direction; NaN if some direction is not seen
 */
public record LastEpoch(boolean alarm, double pValue, double[] departure, double detectable) {
    /** Two epochs give a line, and only the third can leave it. */
    public static final int FEWEST_EPOCHS = 3;

    /** The test against the course of some epochs ago gets this share of the level besides. It mostly agrees with the first. */
    private static final double LATELY_SHARE = 0.1;

    /** A change of rate within this last share of a series is too new to be part of its course. */
    private static final double RECENT_SHARE = 0.25;

    /** Empty if the earlier epochs cannot predict the last. */
    public static Optional<LastEpoch> test(
            Series series, List<Term> given, Set<Family> searched, Noise noise, Levels levels) {
        if (series.size() < FEWEST_EPOCHS) {
            return Optional.empty();
        }
        if (series.colour()
                .filter(colour -> !colour.sees(series.size() - 1, series.last()))
                .isPresent()) {
            return test(series.asIndependent(), given, searched, noise, levels);
        }
        if (series.hasOwnNoise()) {
            return underOwnNoise(series, searched.contains(Family.STEP), noise, levels);
        }
        Course before = Course.choose(series.withoutLast(), given, searched, noise, levels);
        Series all = before.colour()
                .map(colour -> before.fits() ? series : series.under(colour.on(series.places())))
                .orElseGet(() ->
                        before.fits() ? series.asIndependent() : series.map(place -> place.blurred(before.scatter())));
        Fit.StepTest step = Course.spreadOf(before.fit(), all).bestStep(series.size() - 1);
        return before.fits() || before.colour().isPresent()
                ? of(step, noise.pValue(step.drop(), all), noise.testDegrees(all), levels)
                : of(step, Noise.pValue(step.drop(), before.degrees()), before.degrees(), levels);
    }

    private static Optional<LastEpoch> of(Fit.StepTest step, double chance, double degrees, Levels levels) {
        return step.drop().degrees() == 0
                ? Optional.empty()
                : Optional.of(new LastEpoch(
                        chance < levels.perPoint(), chance, step.size(), levels.detectable(step, 1, degrees)));
    }

    /**
     * A walk or a few steps would follow a slide that has just begun, and leave little for the last gap. So the last place is also held
     * against the course of some epochs ago.
     *
     * @param expectsSteps whether the user counts steps as part of a course, so that an earlier one is no alarm
     */
    private static Optional<LastEpoch> underOwnNoise(Series series, boolean expectsSteps, Noise noise, Levels levels) {
        int last = series.size() - 1;
        double degrees = noise.testDegrees(series);
        Colour colour = series.colour().orElseThrow();
        Fit.StepTest step = lastStep(series, colour.terms(), series.last().time());
        Optional<LastEpoch> found = of(step, noise.pValue(step.drop(), series), degrees, levels);
        if (found.isEmpty() || found.get().alarm) {
            return found;
        }
        List<Place> earlier = series.places().subList(0, last - Departures.UNDECIDED + 1);
        // A slide that has lately begun is no part of the noise against which it is tested.
        double recent = series.places().get((int) ((1 - RECENT_SHARE) * last)).time();
        Colour beneath = colour.movement()
                .filter(movement -> movement.onset() >= recent)
                .map(SmoothMovement::rest)
                .orElse(colour);
        Fit.StepTest lately = lastStep(
                series.under(beneath)
                        .only(Stream.concat(earlier.stream(), Stream.of(series.last()))
                                .toList()),
                colour.terms(),
                series.places().get(earlier.size()).time());
        long steps = Course.steps(colour.terms()).stream()
                .filter(term -> term.onset() > earlier.get(earlier.size() - 1).time())
                .count();
        double chance = noise.pValue(lately.drop(), series) / LATELY_SHARE;
        return chance < levels.perPoint() && !(expectsSteps && steps == 1)
                ? Optional.of(new LastEpoch(true, chance, lately.size(), found.get().detectable))
                : found;
    }

    /** That into the last place, beside some terms but for the steps that were found from some time on. */
    private static Fit.StepTest lastStep(Series series, List<Term> terms, double since) {
        List<Term> late = Course.steps(terms).stream()
                .filter(step -> step.onset() >= since)
                .toList();
        Fit fit = new Fit(
                series, terms.stream().filter(term -> !late.contains(term)).toList());
        return Course.spreadOf(fit, series).bestStep(series.size() - 1);
    }
}
