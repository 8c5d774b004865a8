package org.plumbline.kinematic.internal.monitoring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.LastEpoch;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.epoch.EpochSeries;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.trajectory.Drift;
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
        Displacements displacements) {
    /** The series must have two places. */
    static Track of(Visits visits, EpochSeries epochs, int index, CoursePlan plan, Levels levels) {
        Mover mover = visits.mover(index);
        Series series = epochs.series().get(index);
        MotionTest test = epochs.tests().get(index);
        Noise noise = epochs.noise();
        List<Term> offsets = visits.offsets(index);
        List<Term> straight = Stream.concat(offsets.stream(), mover.trajectory().terms().stream())
                .toList();
        boolean lacksGiven =
                CoursePlan.inseparable(series.times(), straight, plan.given).isPresent();
        List<Term> given = lacksGiven
                ? straight
                : Stream.concat(straight.stream(), plan.given.stream()).toList();
        Course line = test.moves()
                ? Course.choose(series, given, plan.searched, noise, levels)
                : Course.plain(new Fit(series, straight), noise);
        Course course = test.moves() ? line : Course.plain(new Fit(series, offsets), noise);
        Optional<LastEpoch> last = LastEpoch.test(series, given, plan.searched, noise, levels);
        double byAlarm = last.map(LastEpoch::detectable).orElse(Double.NaN);
        double byMotion = levels.detectable(
                new Fit(series, offsets).bestStep(series.size() - 1), test.stepShare(), noise.testDegrees());
        // A point that moves already can show a further step by its alarm alone.
        double detectable = test.moves() && series.size() >= LastEpoch.FEWEST_EPOCHS
                ? byAlarm
                : Double.isFinite(byAlarm) ? Math.min(byAlarm, byMotion) : byMotion;
        Optional<Course> confirmed = course.isConfirmed()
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
                new Displacements(series, course, offsets, confirmed));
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

    /** The terms of its course that are no part of its line. */
    List<Term> furtherTerms() {
        return course.terms().stream().filter(term -> !(term instanceof Drift)).toList();
    }
}
