package org.plumbline.kinematic.internal.course;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * A swelling or a change of rate that a long series' course lacks, and that its noise has therefore taken for a walk. It is tested under the
 * noise that it leaves, as a step is, but does not join the course.
 *
 * @param onset when the rate changes; negative infinity for any other shape
 * @param rest the noise that it leaves
 */
public record SmoothMovement(double onset, Colour rest) {
    /** Each of the two shapes gets this share of a point's level. It is small, since the test leans on what is known of a walk. */
    private static final double SHARE = 0.04;

    /** That of a creep, which holds for the worst walk. Most walks use far less of it. */
    private static final double CREEP_SHARE = 0.2;

    /** The shares of the series after a change of rate that are tried. They crowd at the end, where a slide matters most. */
    private static final double[] AFTER = {0.9, 0.75, 0.5, 0.35, 0.25, 0.18, 0.12, 0.08, 0.05, 0.02};

    /** Two wrong readings may follow each other, but hardly so many. */
    private static final int SHORTEST_RUN = 3;

    /** The series is under the noise that the fit's terms leave. If that is as good as white, it has taken up nothing. */
    static Optional<SmoothMovement> in(Fit fit, Levels levels) {
        Series series = fit.series();
        if (series.colour().orElseThrow().channels().stream()
                .noneMatch(channel -> channel.estimate().isSignificant())) {
            return Optional.empty();
        }
        double level = SHARE * levels.perPoint();
        Fit turning = DoubleStream.of(AFTER)
                .mapToObj(share -> series.places().get((int) ((1 - share) * (series.size() - 1))))
                .map(place -> fit.with(new Drift(place.time())))
                .min(Comparator.comparingDouble(one -> one.misfit().form()))
                .orElseThrow();
        return tested(fit, turning, level / AFTER.length)
                .or(() -> tested(
                        fit,
                        new Fit(
                                series,
                                Stream.concat(fit.terms().stream(), Bend.upTo(Bend.SWELLING, series).stream())
                                        .toList()),
                        level))
                .or(() -> creeping(fit, levels))
                .or(() -> series.colour()
                        .filter(colour -> swellsBriefly(fit))
                        .map(colour -> new SmoothMovement(Double.NEGATIVE_INFINITY, colour)));
    }

    private static Optional<SmoothMovement> tested(Fit narrow, Fit wide, double level) {
        if (Drop.between(narrow, wide).form() < OwnNoise.WORTH_A_TRIAL) {
            return Optional.empty();
        }
        List<Term> terms = wide.terms();
        Series trial = OwnNoise.beside(narrow.series(), terms);
        Colour rest = trial.colour().orElseThrow();
        Fit whole = new Fit(trial, terms);
        return rest.chance(new Fit(trial, narrow.terms()), whole) < level
                ? Optional.of(new SmoothMovement(terms.get(terms.size() - 1).onset(), rest))
                : Optional.empty();
    }

    /** A point whose rate is significant is known to move, and a bend on top of that is not for this test to find. */
    private static Optional<SmoothMovement> creeping(Fit fit, Levels levels) {
        return rateChance(fit) < MotionTest.RATE_SHARE * levels.perPoint()
                ? Optional.empty()
                : Creep.in(fit, CREEP_SHARE * levels.perPoint())
                        .flatMap(terms -> OwnNoise.beside(fit.series(), terms).colour())
                        .map(rest -> new SmoothMovement(Double.NEGATIVE_INFINITY, rest));
    }

    private static double rateChance(Fit fit) {
        return fit.series().colour().orElseThrow().chance(fit.without(Drift.class::isInstance), fit);
    }

    /** Whether the residuals have a run of plain excursions. It rises too gently for a pair of steps, and is too brief for a bend. */
    private static boolean swellsBriefly(Fit fit) {
        List<Excursion> away = Excursion.in(
                fit.series(),
                fit.series().colour().orElseThrow().projections().stream()
                        .map(one -> one.withValues(fit.residuals(one)))
                        .toList(),
                Excursion.PLAIN);
        return IntStream.range(SHORTEST_RUN - 1, away.size())
                .anyMatch(k ->
                        away.get(k).place() - away.get(k - SHORTEST_RUN + 1).place() < SHORTEST_RUN);
    }
}
