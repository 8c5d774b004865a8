package org.plumbline.kinematic.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the analysis of a network's series of epochs says. */
@Component
public final class SeriesMessages implements MessageCatalogue {
    public static final Message NEEDS_SERIES =
            Message.usage("kinematic.{option} needs a network whose epochs can be judged one by one, but {why}");
    public static final Message OFFSET_WITHOUT_POINT =
            Message.usage("each of kinematic.offsets needs a point and a time, as in P10@2024-07-02");
    public static final Message NUISANCE_TWICE = Message.usage(
            "the network cannot determine the {parameter} beside the one that kinematic.nuisance estimates for each epoch; state its value, or leave one of the two out");

    public static final Message NUISANCE_IDLE =
            Message.usage("kinematic.nuisance={kind} acts on {observations}, and the network has none; leave it out");
    public static final Message LINES_ASSUMED = Message.warning(
            "lines-assumed",
            "only straight lines are sought, and there are no alarms and no allowance for marks that wander, since {why}",
            "The epochs cannot be compared one by one, so all movement is taken as steady. A step or a season may then be rejected as errors, or be taken for noise.",
            "Give all observations of one survey the same time or set kinematic.pause, and observe stable points in each survey.");
    public static final Message TERM_INSEPARABLE = Message.error(
                    "term-inseparable",
                    "the term '{term}' cannot be told from a line and the other terms at the times of these {count} epochs; leave it out, or add epochs",
                    "A term that you have asked for takes the same values at the epochs as the other terms together. One survey a year cannot show the seasons, for example.",
                    "Leave the term out, or add epochs at which it differs.")
            .refusing(Reason.USAGE);
    public static final Message OFFSET_INSEPARABLE = TERM_INSEPARABLE.withText(
            "the offset of {point} on {date} needs an epoch of that point before it and one after it, with no other offset between; check the date, or leave it out");
    public static final Message TERMS_LEFT_OUT = Message.warning(
            "terms-left-out",
            "the epochs of {points} cannot separate the seasons and the regressors, so their courses have neither",
            "Some points were observed less often than the others, and too seldom for the terms that you have asked for.",
            "Observe them more often. Until then, their rates include what the terms would have explained.");
    public static final Message REGRESSOR_TOO_SHORT = Message.error(
            "regressor-too-short",
            "the column '{name}' has {values}, and one is needed for {date}; add rows that reach that time, since a regressor is never extrapolated",
            "An epoch, or a time in kinematic.at, lies before the first or after the last value of a regressor.",
            "Add rows to the file of kinematic.regressors, so that each column covers all epochs.");
    public static final Message WEATHER_UNDETERMINED = Message.error(
                    "weather-undetermined",
                    "the stable points do not determine {unknowns}; sight more of them, at different distances, or leave out kinematic.nuisance",
                    "A station sees too few stable points for its scale or its refraction to be told from its own place.",
                    "Sight at least three stable points from each station, at different distances, or leave out kinematic.nuisance.")
            .refusing(Reason.NOT_ADJUSTABLE);
    public static final Message REFERENCES_TOO_FEW = Message.warning(
            "references-too-few",
            "{points} cannot tie the epochs together, so the stable points are also sought among {others}; name enough trusted points in kinematic.reference",
            "The fixed, constrained or named points are too few to give the epochs a common datum, so further points must serve.",
            "Name at least two points that you trust in kinematic.reference, or one for heights, and observe them in each survey.");
    public static final Message REFERENCES_AMBIGUOUS = Message.warning(
            "references-ambiguous",
            "{points} have moved against each other, and no further stable point says which of them it was. {point} is taken to have moved, since fewer points move then; check them, or name the sound one in kinematic.reference",
            "Two trusted points disagree, and either could be to blame. All displacements depend on the choice.",
            "Inspect both marks, and name the points that you trust in kinematic.reference. A third benchmark would decide it.");
    public static final Message DATUM_DISAGREES = Message.warning(
            "datum-disagrees",
            "{points} have moved against each other, but too few stable points would be left for a datum without one of them. All stay held, so every displacement is in doubt; name further points in kinematic.reference",
            "The last points that carry the datum disagree, and nothing shows which of them has moved.",
            "Name further points that you trust in kinematic.reference.");
    public static final Message SCATTER_OR_MOTION = Message.warning(
            "scatter-or-motion",
            "{points} scatter {ratio} times as much as stated, and are too few to show whether one of them has moved. All tests allow for that scatter, so a movement can hide in it; if the stated deviations are right, run without vce and with kinematic.scale=known",
            "Only a few stable points show how precise the observations are, and they disagree more than the stated deviations allow. Either those are too small, or a stable point has moved.",
            "Inspect the marks, and observe further stable points. To test against the stated deviations, run without vce and with kinematic.scale=known.");

    public static final Message WANDER_OR_MOTION = Message.warning(
            "wander-or-motion",
            "the data have two explanations. The verdict takes all marks to wander, but it may as well be that {points} have moved while {others} stand still; inspect those marks, and see the other explanation with kinematic.noise=white",
            "Some of the points that you trust scatter more than the others. Either those have moved, or all marks wander and some are quiet by chance. The epochs do not decide that beyond doubt.",
            "Inspect the marks, and observe further epochs. With kinematic.noise=white the wander excuses no point, and with kinematic.noise=coloured it is always allowed for.");

    public static final Message QUIET_FEW = WANDER_OR_MOTION.withText(
            "the data have two explanations. The verdict takes {points} to have moved, since {others} are far quieter, but so few may be quiet by chance among marks that all wander; inspect the marks, and see the other explanation with kinematic.noise=coloured");

    public static final Message RIGID_GROUP = Message.warning(
            "rigid-group",
            "{points} keep their places among themselves, as do {others}, so either group may be the stable one; name the one that you trust in kinematic.reference",
            "Two groups of points have moved against each other, each as one block. The observations cannot tell which of them stands still.",
            "Name the points that you trust in kinematic.reference, or make only those fixed or constrained.");
    public static final Message SPIKE = Message.warning(
            "spike",
            "the epochs before and after agree, but not this one, which moves {point and size}. It is taken for a wrong reading; if the point may really have moved and come back, run without robust",
            "A point is away from its place for one epoch, and nothing in that epoch checks its readings. A wrong reading is the usual cause, but a brief movement looks the same.",
            "Check the reading and what happened at that time. Without robust, a spike within the tolerance stays in the series.");
    public static final Message BAD_DAYS = Message.warning(
            "bad-days",
            "{point} is away from its neighbouring epochs {runs}. The fit leaves out {epochs}, which the displacements and the limit keep; if these are real movements, run without robust",
            "A long series of observed coordinates leaves its running median for up to 15 epochs. Snow on an antenna and short sessions do that, but so does a movement that comes and goes.",
            "Look at what happened on those days. Without robust, all epochs within the tolerance stay in the fit.");
    public static final Message EXCURSIONS = Message.warning(
            "excursions",
            "{point} is away from its neighbouring epochs {runs}. These epochs stay in the fit, where they widen the noise or pass for steps; check them, and if they are wrong, run with robust or exclude them",
            "A long series leaves its running median for a few epochs, by far more than its noise. That is a run of wrong readings, or a movement that came and went.",
            "Look at what happened at those times. With robust, single wrong readings and the bad days of observed coordinates are left out.");
    public static final Message NO_SERIES = Message.warning(
            "no-series",
            "no two epochs tie {points} to the stable points in a way that can be compared, so a step or an alarm cannot be found there",
            "A point was observed more than once, but not twice in a survey that also reaches the stable points, or only on either side of its offset.",
            "Observe it together with the stable points in a further survey.");
    public static final Message LAST_EPOCH_LACKS = Message.warning(
            "last-epoch-lacks",
            "the last epoch, {date}, does not place {points} in all directions, so a new movement there could go unseen; check that the marks still stand, and observe them again",
            "A point of earlier surveys is missing from the last one, is seen in some directions only, or is not tied to the stable points there. A prism that has fallen looks like this.",
            "Inspect the marks, and observe them together with the stable points.");
    public static final Message ALARM_SKIPPED = Message.warning(
            "alarm-skipped",
            "the earlier epochs of {points} cannot predict the last, so no alarm can be raised there; look at the displacements, and set kinematic.limit",
            "An alarm needs more earlier epochs than the course has terms, and one since the last offset. A point that has joined lately has too few.",
            "Look at the displacements, and set kinematic.limit. Further epochs, or fewer terms, give the point its alarm.");

    public static final Message OFFSET_BY_JUMP = Message.warning(
            "offset-by-jump",
            "no course describes {points}, so the whole jump across the gap of an offset is taken out, with any movement in that gap; describe the course with kinematic.terms or kinematic.regressors",
            "An offset is told from the movement in its gap by a course that fits the epochs, and none was found. The displacements after it may be too small or too large by that movement.",
            "Describe the course with kinematic.terms or kinematic.regressors, or measure the offset on site and correct the readings.");

    public static final Message NO_COURSE = Message.warning(
            "not-linear",
            "the course of {points} does not fit the epochs (p = {probability}), so each keeps a position per epoch, and its coordinates are those of the epoch nearest to the reference time. Look at the displacements, and try kinematic.terms, kinematic.regressors or kinematic.breaks",
            "The points do not move at steady rates, nor as the chosen terms say, so a velocity describes them badly.",
            "Look at the displacements of each epoch, and describe the course with kinematic.terms, kinematic.regressors or kinematic.breaks.");
    public static final Message LARGE_REST = NO_COURSE.withText(
            "the course of {points} leaves a movement that is too large or too smooth to be noise, so each keeps a position per epoch, and its coordinates are those of the epoch nearest to the reference time. Look at the displacements, and try kinematic.terms, kinematic.regressors or kinematic.breaks");
    public static final Message FREE_STATION = Message.warning(
            "free-station",
            "{point} is a station at each of its epochs and jumps by {size} between them, far more than any target. It is taken for a free station and is not tested; if it is a mark, it has moved that far: set kinematic.free-stations=none",
            "A station without a mark stands elsewhere in each survey, which is no movement of the ground. A mark that has really moved so far would look the same.",
            "Name such stations in kinematic.free-stations, or give them a new name in each survey. Set it to none if all stations are marks.");

    @Override
    public String title() {
        return "kinematic, for series of epochs";
    }
}
