package org.plumbline.kinematic.internal.monitoring;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.course.Colour;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Excursion;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.LastEpoch;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.epoch.BadDay;
import org.plumbline.kinematic.internal.epoch.EpochSeries;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * All that one mover's series says.
 *
 * @param index the mover's, in the timeline
 * @param givenTerms those that are not searched for, with which its rate is that of all its movement
 * @param line its rate and all further terms; for a stable point, what its rate would be
 * @param course the same for one that moves, and otherwise a constant and its offsets
 * @param lacksGiven whether its epochs are too few for the seasons and the regressors
 * @param detectableStep the least jump in its last epoch that would raise its alarm or make a stable point move; NaN if some direction is not seen
 * @param excursions those that stay in a long series
 */
record Track(
        int index,
        Mover mover,
        Series series,
        MotionTest test,
        List<Term> givenTerms,
        Course line,
        Course course,
        Optional<LastEpoch> last,
        boolean lacksGiven,
        double detectableStep,
        Displacements displacements,
        List<Excursion> excursions) {
    /** The series must have two places. */
    static Track of(Visits visits, EpochSeries epochs, int index, CoursePlan plan, Levels levels) {
        Mover mover = visits.mover(index);
        Series series = epochs.series().get(index);
        MotionTest test = epochs.tests().get(index);
        Noise noise = epochs.noise();
        List<Term> offsets = visits.offsets(index);
        List<Term> straight = plan.straight(mover);
        List<Term> given = plan.givenTerms(mover, series);
        boolean lacksGiven = given.size() < straight.size() + plan.given.size();
        Course line = series.hasOwnNoise()
                ? Course.plain(new Fit(series, series.colour().orElseThrow().terms()), noise)
                : test.moves()
                        ? Course.choose(series, given, plan.searched, noise, levels)
                        : Course.plain(new Fit(series, straight), noise);
        Fit constant = new Fit(series, offsets);
        Course course = test.moves() ? line : Course.plain(constant, noise);
        Optional<LastEpoch> last = LastEpoch.test(series, given, plan.searched, noise, levels);
        double byAlarm = last.map(LastEpoch::detectable).orElse(Double.NaN);
        double byMotion =
                levels.detectable(constant.bestStep(series.size() - 1), test.stepShare(), noise.testDegrees(series));
        // A point that moves already can show a further step by its alarm alone.
        double detectable = test.moves() && series.size() >= LastEpoch.FEWEST_EPOCHS
                ? byAlarm
                : Double.isFinite(byAlarm) ? Math.min(byAlarm, byMotion) : byMotion;
        // Where a series' own noise stands for the rest of its movement, an offset comes from the epochs next to it.
        Optional<Course> confirmed = course.isConfirmed() || series.hasOwnNoise()
                ? Optional.of(course)
                : offsets.isEmpty() || !test.moves()
                        ? Optional.empty()
                        : new Description(plan, noise, levels).of(course, series, plan.given);
        return new Track(
                index,
                mover,
                series,
                test,
                given,
                line,
                course,
                last,
                lacksGiven,
                detectable,
                new Displacements(
                        series,
                        epochs.badDays().stream()
                                .filter(day -> day.mover() == index)
                                .map(BadDay::place)
                                .toList(),
                        course,
                        offsets,
                        confirmed),
                Excursion.in(
                        series,
                        series.colour()
                                .filter(Colour::own)
                                .map(Colour::projections)
                                .orElse(List.of()),
                        Excursion.PLAIN));
    }

    boolean moves() {
        return test.moves();
    }

    boolean hasAlarm() {
        return last.filter(LastEpoch::alarm).isPresent();
    }

    /** Whether no course describes it, so that it keeps a position per epoch in the joint adjustment (D7). */
    boolean isIrregular() {
        return moves() && !course.fits();
    }

    /** For each direction that is tested alone, the p-value of its rate in one segment. */
    DoubleStream rateChances(int segment, double referenceTime) {
        return line.ratios(inRate(segment, referenceTime)).map(line::chanceOf);
    }

    private ToDoubleFunction<Term> inRate(int segment, double referenceTime) {
        return Course.inRate(Segments.start(mover.breaks(), segment), referenceTime);
    }

    /** The parameters of its rates that noise correlated in time would explain, although the joint adjustment may not. */
    IntStream ratesWithinNoise(double referenceTime, double significance) {
        return IntStream.range(0, line.colour().isPresent() ? mover.segments() : 0)
                .flatMap(segment -> {
                    double[] chances = line.ratiosByAxis(inRate(segment, referenceTime))
                            .map(line::chanceOf)
                            .toArray();
                    return IntStream.range(0, chances.length)
                            .filter(k -> chances[k] >= significance)
                            .map(k -> mover.ratesIn(segment)[k]);
                });
    }

    /** The terms of its course that are no part of its line. */
    List<Term> furtherTerms() {
        return course.terms().stream().filter(term -> !(term instanceof Drift)).toList();
    }
}
