package org.plumbline.network.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException.Reason;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of points, observations and their geometry. */
@Component
public final class NetworkMessages implements MessageCatalogue {
    public static final Message NOT_A_NETWORK = Message.usage(
            "only the observations of a network can be corrected, and this model is none; run without the estimator that corrects them");

    public static final Message NO_SUCH_EXCLUSION =
            Message.usage("observation {number} cannot be excluded: the numbers run from 1 to {count}");

    public static final Message UNNAMED_POINT = Message.error(
            "missing-value",
            "a point has no name; give it one",
            "A point lacks its name or a coordinate that its role needs, or an observation lacks its value while others have one.",
            "Add what is missing at the line that is named. To assess a network before it is measured, use 'plumbline plan'.");

    public static final Message HALF_A_POSITION =
            UNNAMED_POINT.withText("point {point} has only one of x and y; give both or neither");

    public static final Message FIXED_WITHOUT_COORDINATE = UNNAMED_POINT.withText(
            "point {point} is fixed in a coordinate that it does not have; give the coordinate, or adjust it");

    public static final Message UNMEASURED =
            UNNAMED_POINT.withText("{observation} has no value; give one, or treat the whole network as a plan");

    public static final Message COORDINATE_TOO_LARGE = Message.error(
            "out-of-range",
            "a coordinate of point {point} is beyond 1e10 m; check its digits",
            "A coordinate is larger than any survey can have.",
            "Look for a lost decimal mark or a wrong exponent.");

    public static final Message TWO_STATIONS_IN_A_SET = Message.error(
            "impossible-observation",
            "{observation} is in a set with directions from another station; begin a new set",
            "The observation cannot have been measured as it is written: its points, its value or its standard deviation make no sense.",
            "Compare the line that is named with the field book, and correct it.");

    public static final Message POINTS_MISSING = TWO_STATIONS_IN_A_SET.withText(
            "{observation} does not name the points that it needs; give its station and target, and an angle's backsight");

    public static final Message POINT_TWICE =
            TWO_STATIONS_IN_A_SET.withText("{observation} names one point twice; correct the name");

    public static final Message IMPOSSIBLE_DEVIATION = TWO_STATIONS_IN_A_SET.withText(
            "{observation} has an impossible standard deviation; give one above zero and of a sensible size");

    public static final Message VALUE_TOO_LARGE =
            TWO_STATIONS_IN_A_SET.withText("{observation} has a value beyond 1e10; check its digits");

    public static final Message VALUE_NOT_POSITIVE =
            TWO_STATIONS_IN_A_SET.withText("{observation} is not above zero; correct the value");

    public static final Message BEYOND_RIGHT_ANGLE =
            TWO_STATIONS_IN_A_SET.withText("{observation} is more than a right angle; correct the value or its unit");

    public static final Message AXES_DIFFER = Message.error(
            "axes-differ",
            "its axes are {axes}, but those of {first file} are {its axes}; convert the coordinates so that all files have the same axes-xy",
            "The files of one run say that x and y point in different directions.",
            "Convert the coordinates so that all files have the same axes.");

    public static final Message SETTINGS_DIFFER = Message.warning(
            "settings-differ",
            "its sigma-act or conf-pr differs from that of {first file}, which is used",
            "The files of one run state different confidence levels, or differ on whether deviations are a priori. Those of the first file are used.",
            "Give all files the same sigma-act and conf-pr.");

    public static final Message NO_OBSERVATIONS = Message.error(
            "no-observations",
            "there are no observations; add them, or name their file as well",
            "None of the files holds an observation.",
            "Name the file with the observations as well.");

    public static final Message FIXED_ELSEWHERE = Message.warning(
            "point-redeclared",
            "fixed point {point} lies {distance} from where {first place} has it, which is used; make them agree",
            "Two files give a fixed point different coordinates. Those of the first hold.",
            "Make the files agree, or rename the point in one of them if it is another mark.");

    public static final Message FIXED_ONLY_ONCE = Message.warning(
            "point-redeclared",
            "point {point} is fixed in only one of this place and {first place}; it is taken as fixed",
            "One file fixes a point that another adjusts. It is held at the coordinates of the file that fixes it.",
            "Give it the same role in all files, or rename it in one of them if it is another mark.");

    public static final Message SWITCHED_OFF = Message.note(
            "switched-off",
            "{observation} is switched off",
            "You have excluded the observation, so it takes no part in the adjustment.",
            "Nothing needs doing. To use it again, remove it from the exclusions.");

    public static final Message FLAGGED = Message.note(
            "switched-off",
            "the input flags {observations} as ignored, from here on",
            "The file itself marks these observations as not to be used. They keep their numbers and their rows.",
            "Nothing needs doing. To use one again, remove its flag.");

    public static final Message POINT_WITHOUT_ROLE = Message.warning(
            "point-without-role",
            "the {part} of point {point} is neither fixed nor adjusted, so {loss}; give it a role to use them",
            "Observations need a position or a height that is neither fixed nor adjusted, so they are left out.",
            "Give that part of the point a role.");

    public static final Message UNKNOWN_POINT = Message.warning(
            "unknown-point",
            "point {point} is not declared, so {loss}; declare it or correct its name.{suggestion}",
            "Observations name a point that no file declares, so they are left out. Often the name is mistyped.",
            "Correct the name, or declare the point with its role.");

    public static final Message LONE_DIRECTION = Message.warning(
            "lone-direction",
            "{observation} is left out: its set has no second target to orient it. Put it in one set with the station's other directions",
            "A set of directions has only one usable target. With no second target to orient the circle, the set says nothing and is left out.",
            "Put the directions of one set-up in one set, or enter the reading as an azimuth if it is one.");

    public static final Message AUXILIARY_HEIGHT = Message.note(
            "auxiliary-height",
            "slope distances reach {points}, whose heights have no role. They get auxiliary heights, which are not reported",
            "A slope distance needs the heights of both its ends. Where you have asked for the position alone, the height is estimated along with it.",
            "Nothing needs doing. To have the heights reported, give them a role.");

    public static final Message SLOPES_REDUCED = Message.warning(
            "slopes-reduced",
            "the heights have no role and {reason}, so the slope distances are reduced to the horizontal, each by its own zenith angle",
            "Only positions are wanted, and the sights give no one height to each point. The heights of instruments and targets may not have been recorded, or the points may move.",
            "Nothing needs doing if you need no heights. Otherwise state the heights of instruments and targets, and give the points' heights a role.");

    public static final Message ZENITH_UNNEEDED = Message.warning(
            "point-without-role",
            "points whose heights have no role lose {angles} beside horizontal distances, from here on; give the heights a role to use them",
            "A zenith angle beside a horizontal distance serves only the heights, and these are neither fixed nor adjusted.",
            "Give the heights a role if you want them.");

    public static final Message RISE_UNKNOWN = Message.warning(
            "rise-unknown",
            "{observation} is left out: nothing says how much it rises. Add its zenith angle, or give it as a horizontal distance",
            "A slope distance joins points whose heights have no role, and no zenith angle or height difference connects its two ends.",
            "Add the zenith angle of that sight, or reduce the distance to the horizontal.");

    public static final Message HEIGHTS_LOOSE = Message.warning(
            "heights-without-datum",
            "no height is fixed or constrained, so only the positions are adjusted; fix or constrain a height to have the heights too",
            "Heights are to be adjusted, but nothing says where they lie. The slope sights still give the positions.",
            "Give one point its height, and make that fixed or constrained.");

    public static final Message NOT_PLUMB = Message.warning(
            "plumb-sight",
            "{observation} is left out: it is straight up or down, but its line has a horizontal distance. Correct it, or remove it if it stands for a missing reading",
            "A zenith angle says that a line is plumb, and a horizontal distance says that it is not.",
            "Correct the zenith angle, or remove it.");

    public static final Message PLUMB_SIGHT = Message.note(
            "plumb-sight",
            "{observation} is taken as plumb: it holds its target on the station's vertical, along x and along y, and so counts twice",
            "The sight is straight up or down within its precision, so it has no bearing, and says that both ends have the same position.",
            "Nothing needs doing. If the value only stands for a missing reading, remove it.");

    public static final Message WITHOUT_BEARING = Message.warning(
            "plumb-sight",
            "{observation} is left out, as the zenith angle puts the target straight above or below the station. If that angle only stands for a missing reading, the target is in the wrong place: remove the angle. Otherwise remove this reading",
            "A direction, an angle or a horizontal distance lies along a sight that is straight up or down.",
            "Remove it. If the sight was not plumb, correct its zenith angle.");

    public static final Message NOT_OBSERVED = Message.warning(
            "not-observed",
            "{points} left out: no usable observation reaches there. Add observations, or remove the role",
            "A point is to be adjusted, but no usable observation reaches it, so it is left out.",
            "Add its observations, or remove its role.");

    public static final Message NO_START_VALUE = Message.warning(
            "no-start-value",
            "{points} left out: the observations give no single place that is tied to the datum. Add observations, or approximate coordinates",
            "No approximate coordinates are given for a point, and none can be computed, so it is left out.",
            "Give it approximate coordinates, or add observations that settle its place.");

    public static final Message PLAN_WITHOUT_PLACE =
            NO_START_VALUE.withText("{points} left out: a plan needs approximate coordinates");

    public static final Message UNDETERMINED = Message.warning(
            "undetermined",
            "{points} left out: the observations do not determine the coordinates. Add observations from other points",
            "A point could move without changing any of its observations, as with a single distance, so it is left out.",
            "Observe it from another point, or with another kind of observation.");

    public static final Message PART_WITHOUT_DATUM = Message.warning(
            "no-datum",
            "{points} left out: there is no sufficient tie to the datum. Connect this part by more observations, or fix or constrain points in it",
            "A part of the network can shift or turn against the fixed points, so it is left out.",
            "Connect it to the rest by more observations, or fix or constrain points in it.");

    public static final Message NOTHING_USABLE = Message.error(
                    "no-datum",
                    "no observation can be used; declare the points with their roles, and fix or constrain some as the datum",
                    "Every observation is switched off, or needs a point that is not declared or has no role.",
                    "Read the warnings before this message. Declare the points with their roles, or exclude fewer observations.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message NO_DATUM = Message.error(
                    "no-datum",
                    "the network has no datum: no observed point is fixed or constrained. Fix some (fix=\"xy\", fix=\"z\"), or for a free network constrain them (adj=\"XY\", adj=\"Z\")",
                    "Nothing says where the network lies, or how it is turned.",
                    "Fix at least one height and two plane points, as far as the network has them. For a free network, make them constrained instead.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message NOTHING_TIED = NO_DATUM.withText(
            "nothing is tied to a sufficient datum; fix or constrain more points (a plane network needs two), unless a warning before this one gives another cure");

    public static final Message SEPARATE_DATUM = Message.warning(
            "separate-datum",
            "points {points} are not rigidly tied to the rest, and take a datum of their own from their start values; connect them by more observations to compare them with the others",
            "A group of constrained points is not rigidly joined to the rest, so its place against the rest comes from its approximate coordinates.",
            "Add observations between the group and the rest before you compare their coordinates.");

    public static final Message DATUM_COMPUTED = Message.warning(
            "datum-computed",
            "the constrained points {points} have no coordinates, so computed ones stand in; give coordinates if they are to define the datum",
            "Points that are to define the datum have no coordinates, so computed ones define it, and the network's place is arbitrary.",
            "Give the constrained points their coordinates.");

    public static final Message POOR_START = Message.warning(
            "poor-start",
            "the start values of {points} do not suit the observations, and were recomputed; check that these are the points meant",
            "The approximate coordinates of some points contradict their observations, so new ones were computed.",
            "Check that the names and the coordinates belong together.");

    public static final Message NAME_REUSED = Message.warning(
            "name-reused",
            "these names stand for places far from where an earlier file has them, and are taken as other points, marked with @ and their file's number: {names}. If one is the same mark it has moved that far, or an observation of it is grossly wrong; otherwise rename it",
            "A name stands for clearly different places in different files, as a free station's often does. Each place is taken as a point of its own.",
            "Give different marks different names. If it is one mark, check its observations, since it would have moved that far.");

    public static final Message ANGLES_REVERSED = Message.error(
                    "sense-of-angles",
                    "{count} observations contradict the coordinates. {advice}",
                    "The observations fit the coordinates only if the angles turn the other way.",
                    "Check the stated axes and the sense of the angles, and that x and y are not swapped.")
            .refusing(Reason.NOT_ADJUSTABLE);

    public static final Message ANGLES_SUSPECT = Message.warning(
            "sense-of-angles",
            "{advice}",
            "The network fits badly, and would fit if the angles turned the other way.",
            "Check the stated axes and the sense of the angles, and that x and y are not swapped.");

    public static final Message BARELY_DETERMINED = Message.warning(
            "barely-determined",
            "the geometry barely determines {points} (worse than 10 m); add observations from another side",
            "A coordinate has a standard deviation of more than 10 m, since the lines of sight meet at a very flat angle or the observations are very imprecise.",
            "Observe the point from another side, and check the unit of the standard deviations.");

    public static final Message DEVIATION_UNIT = Message.warning(
            "deviation-unit",
            "the residuals of '{kind}' are typically {factor} times their stated size; check the unit of their standard deviations (in gama-local: mm, and cc or seconds){other advice}",
            "The residuals of one kind of observation are many times larger or smaller than their standard deviations allow. The deviations may be in a wrong unit. Large residuals also come from gross errors, a wrong scale or a wrong prism constant.",
            "Check the unit of the standard deviations. If it is right, check the instrument's constants and the grid's scale, and run with robust and vce.");

    public static final Message CORRECTION_FAILED = Message.error(
                    "estimator-failed",
                    "the correction {name} failed ({fault}); run without the estimator that adds it, and tell its author",
                    "A correction that an estimator has added stopped with a fault of its own.",
                    "Run without that estimator, and send its author the message and the input.")
            .refusing(Reason.PLUG_IN);

    @Override
    public String title() {
        return "Networks";
    }
}
