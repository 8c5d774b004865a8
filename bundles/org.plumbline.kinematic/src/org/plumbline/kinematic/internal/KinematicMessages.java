package org.plumbline.kinematic.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the analysis of movement says. */
@Component
public final class KinematicMessages implements MessageCatalogue {
    public static final Message RATES_OF_NETWORK =
            Message.usage("kinematic.rates is for matrix models; a network gets its rates from the epochs");

    public static final Message TOO_MANY_RATES =
            Message.usage("kinematic.select=rates takes at most {count} rates; use the default, points");

    public static final Message NO_EPOCH = Message.error(
            "no-epoch",
            "these observations have no epoch; {advice}",
            "Some observations have no time, so no rate can be computed from them.",
            "Give each file its date with --epoch, or state it in the file. A matrix model needs 'times'.");

    public static final Message ONE_EPOCH = Message.error(
            "one-epoch",
            "all observations have the same epoch, {epoch}, and rates need at least two; {advice}",
            "All observations have the same time, and movement shows only between two.",
            "Name the files of at least two surveys, each with its own date.");

    public static final Message SAME_EPOCH = Message.warning(
            "same-epoch",
            "it has the same epoch as {other file}, so both count as one survey; if they are not, {advice}",
            "Two files with the same kind of observation have the same time, so they count as one survey and no movement between them is sought.",
            "If they are different surveys, give each its own date.");

    public static final Message NO_COMMON_POINTS = Message.error(
            "no-common-points",
            "no point was measured at two epochs; check that the files name the points alike",
            "No point was observed at two different times.",
            "Check that the surveys give the same marks the same names.");

    public static final Message SEEN_ONCE = Message.warning(
            "seen-once",
            "measured at one epoch only, and so without a rate: {points}. Their coordinates hold at that epoch",
            "Some points were observed at one time only, so nothing is known of their movement.",
            "Observe them again, and check that their names are the same in all surveys.");

    public static final Message RATE_UNDETERMINED = Message.warning(
            "rate-undetermined",
            "the epochs do not determine the whole velocity of {points}, so motion there can go unseen; measure them fully at two epochs",
            "The repeated observations of a point show its movement in some directions only.",
            "Observe the point fully in at least two surveys.");

    public static final Message MOTION_OR_ERROR = Message.warning(
            "motion-or-error",
            "an error in {observation} cannot be told from motion, as nothing else checks it once the point may move; confirm the motion by another observation or epoch",
            "An error in one observation could not be told from a movement, since nothing else checks it once the points may move.",
            "Confirm any movement there by another observation or a further survey.");

    public static final Message LARGE_DISPLACEMENT = Message.warning(
            "large-displacement",
            "the displacements exceed 5% of {observation}, so the stated precision there is only approximate; analyse shorter spans of time",
            "The points have moved by a noticeable part of a line's length, so the geometry of one survey no longer stands for all.",
            "Analyse shorter spans of time.");

    public static final Message SUDDEN_MOTION = Message.warning(
            "sudden-motion",
            "many observations of {points and times} were set aside. That may be a sudden movement near that time, and no set of errors; try kinematic.breaks, or look at the displacements without robust and with a larger tol-abs",
            "Many observations of one point at one time were left out as errors. A jump of the point would look the same.",
            "Look at the displacements without robust and with a larger tolerance (tol-abs, or 'tolerance:' above a table), or let the rate change there with kinematic.breaks.");

    public static final Message VELOCITY_DATUM = Message.warning(
            "velocity-datum",
            "no point is fixed or named in kinematic.reference, so the velocities are those of least norm, which spreads real motion over all points",
            "No point is known to be stable, so the velocities are relative to the mean of all points.",
            "Name stable points in kinematic.reference, or fix them.");

    public static final Message FIXED_POINT_MOVED = Message.warning(
            "reference-moved",
            "fixed point {point} has moved against the others, and is the likely cause of any misfit. It is set free, and its coordinates are taken to hold at the first epoch. Adjust it instead of fixing it",
            "A point that you trust has moved against the other stable points.",
            "Inspect its mark. Adjust it instead of fixing it, or remove it from kinematic.reference.");

    public static final Message REFERENCE_MOVED = FIXED_POINT_MOVED.withText(
            "reference point {point} has moved against the others, and is the likely cause of any misfit. It is set free; remove it from kinematic.reference");

    public static final Message FIXED_POINT_SUSPECT = Message.warning(
            "fixed-point-suspect",
            "the likely cause of the motion found is that the fixed point {points} has moved: then {count} would move instead of {other count}. Check it, and adjust it instead of fixing it",
            "The movement of many points is explained more simply by that of one fixed point.",
            "Inspect that point's mark, and adjust it instead of fixing it.");

    public static final Message STABLE_POINTS_DOUBTFUL = Message.warning(
            "stable-points-doubtful",
            "the points taken as stable do not quite agree among themselves (p = {probability}), though none can be singled out; small motions may remain, so name trusted points in kinematic.reference or measure again",
            "The stable points fail their common test, though none fails its own. Several may have moved a little.",
            "Name the points that you trust in kinematic.reference, or measure again.");

    public static final Message FEW_STABLE_POINTS = Message.warning(
            "few-stable-points",
            "fewer than half of the points are stable, so the search may have taken a moving group for the stable one; name trusted points in kinematic.reference",
            "Most points move, so a group that moves together could have been taken for the stable one.",
            "Name the points that you trust in kinematic.reference.");

    public static final Message NOT_LINEAR = Message.warning(
            "not-linear",
            "straight lines do not fit the epochs (p = {probability}); the largest departure is {point}. Look at its displacements, and add kinematic.breaks if its rate has changed",
            "The points do not move at steady rates, so a velocity describes them badly.",
            "Look at the displacements of each epoch, and let the rate change with kinematic.breaks.");

    public static final Message BREAK_IGNORED = Message.warning(
            "break-ignored",
            "a break is ignored for {point}, which was not measured twice up to it and once after it",
            "A change of rate needs two surveys of the point up to its time and one after it, and the point has fewer.",
            "Move the break, or name only the points that have enough surveys.");

    public static final Message EXTRAPOLATED = Message.warning(
            "extrapolated",
            "the positions at {time} lie outside the epochs, and assume that the rates go on unchanged",
            "You have asked for positions at a time before the first survey or after the last.",
            "Take them as a forecast, or ask for a time between the surveys.");

    public static final Message SERIES_SKIPPED = Message.warning(
            "series-skipped",
            "with {count} different times there are no displacements per epoch; give the observations of one survey one time",
            "The observations have too many different times for each to be a survey of its own.",
            "Give all observations of one survey the same time, or join their times with kinematic.pause.");

    public static final Message SERIES_INCOMPLETE = Message.warning(
            "series-incomplete",
            "the epoch {epoch} shares too few stable points with the others, so it has no displacements; name more of its points in kinematic.reference",
            "One survey has too few stable points to be placed by itself, so it has no displacements.",
            "Observe more stable points in each survey, or name further stable points in kinematic.reference.");

    public static final Message EPOCH_UNTESTED = Message.warning(
            "epoch-untested",
            "the epoch {epoch} is not tested, as those before it do not determine the network by themselves",
            "The earlier surveys do not determine the network by themselves, so this one cannot be compared with them.",
            "Add observations to the earlier surveys, or rely on the other tests.");

    public static final Message CHANGE_PARTLY_TESTED = Message.note(
            "change-partly-tested",
            "the test for a change by epoch {epoch} covers the first {count} of {total} rates; the test of its fit covers all",
            "There are too many rates to test all of them for a change at once.",
            "Nothing needs doing, since the test of the epoch's fit covers all rates.");

    public static final Message RATE_NOT_TESTABLE = Message.error(
                    "not-testable",
                    "a single rate depends on the datum or is constrained, and cannot be tested; fix some points, or search for the stable ones",
                    "What is to be tested depends on the datum alone, or the suspect observations do not act on the rates.",
                    "Fix some points, or name other suspects.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message SUSPECTS_NOT_TESTABLE = RATE_NOT_TESTABLE.withText(
            "the suspects do not all act on the rates, or are as many as the rates; name others");

    public static final Message SUSPECTS_WITHOUT_ANSWER = Message.warning(
            "not-testable",
            "kinematic.suspects has no answer: {why}",
            "The observations in kinematic.suspects do not all act on the rates, or could explain any rates. The rest of the result holds.",
            "Name other or fewer observations.");

    @Override
    public String title() {
        return "kinematic";
    }
}
