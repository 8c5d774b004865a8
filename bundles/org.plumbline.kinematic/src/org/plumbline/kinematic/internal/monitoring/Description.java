package org.plumbline.kinematic.internal.monitoring;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Family;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.OwnNoise;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Season;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;

/** Seeks a course that fits a series, among the terms that the user has not asked for as well. */
record Description(CoursePlan plan, Noise noise, Levels levels) {
    /** In years. Over less, any slow change can pass for a season. */
    private static final double SHORTEST_SEASONAL = 1.5;

    /** More steps than this describe a point worse than the word "irregular". */
    static final int MOST_STEPS = 3;

    /** A course that fits with some of the user's seasons and regressors, if there is one. */
    Optional<Course> of(Course own, Series series, List<Term> asked) {
        if (own.isConfirmed() && (series.hasOwnNoise() || !plan.searched.isEmpty()) && asked.equals(plan.given)) {
            return Optional.of(own);
        }

        List<Term> given = own.terms().stream()
                .filter(term ->
                        term instanceof Drift || asked.contains(term) || (term instanceof Step step && step.known()))
                .toList();
        List<Term> seasonal =
                Stream.concat(given.stream(), CoursePlan.season(1).stream()).toList();
        return (mayBeSeasonal(series, given) ? Stream.of(given, seasonal) : Stream.of(given))
                .map(terms -> searched(series, terms))
                .filter(course -> course.isConfirmed()
                        && (series.hasOwnNoise() || Course.steps(course.terms()).size() <= MOST_STEPS))
                .min(Comparator.comparingInt(course -> course.terms().size()));
    }

    /** Whether a series could show an annual cycle that its terms lack. */
    static boolean mayBeSeasonal(Series series, List<Term> terms) {
        List<Term> annual = CoursePlan.season(1);
        return series.last().time() - series.first().time() > SHORTEST_SEASONAL
                && series.size() > 2 * (terms.size() + annual.size() + 1)
                && terms.stream().noneMatch(Season.class::isInstance)
                && CoursePlan.inseparable(series.times(), terms, annual).isEmpty();
    }

    /** The search for a duration is dear, and is not needed where a single step or an acceleration tells all. */
    private Course searched(Series series, List<Term> given) {
        Course quick = chosen(series, given, EnumSet.of(Family.ACCELERATION, Family.STEP));
        return quick.fits() && quick.terms().size() <= given.size() + 1
                ? quick
                : chosen(series, given, EnumSet.of(Family.ACCELERATION, Family.STEP, Family.DECAY));
    }

    private Course chosen(Series series, List<Term> given, Set<Family> families) {
        if (!series.hasOwnNoise()) {
            return Course.choose(series, given, families, noise, levels, MOST_STEPS);
        }
        Series again = OwnNoise.search(
                series.asIndependent(),
                given,
                families,
                series.colour().orElseThrow().rule(),
                levels);
        return Course.plain(new Fit(again, again.colour().orElseThrow().terms()), noise);
    }
}
