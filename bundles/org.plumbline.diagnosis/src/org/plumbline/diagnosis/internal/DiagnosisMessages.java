package org.plumbline.diagnosis.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What the diagnosis says. The account of a cause has its size, its effect, its cure and its rivals. */
@Component
public final class DiagnosisMessages implements MessageCatalogue {
    private static final String LIKELY = "the likely cause of the misfit is that {account}";

    public static final Message CIRCLE = Message.warning(
            "circle-turned",
            LIKELY,
            "The later directions of a set disagree with the earlier ones by one angle, as when the tripod is knocked or the circle is set anew.",
            "Begin a new set at the first reading after the change, and measure again the points that were sighted between the two checks.");

    public static final Message INSTRUMENT_HEIGHT = Message.warning(
            "instrument-height",
            LIKELY,
            "All zenith angles and slope distances of a set-up fit another height of the instrument than the one that is stated.",
            "Compare the instrument height with the field book. A wrong height on every target of the set-up has the same effect.");

    public static final Message TARGET_HEIGHT = Message.warning(
            "target-height",
            LIKELY,
            "The sights to one point, or those with one height of the pole, fit another height of the target than the one that is stated.",
            "Compare the target height with the field book.");

    public static final Message SCALE = Message.warning(
            "distance-scale",
            LIKELY,
            "The distances differ from the control, or from other distances, in proportion to their length. Mostly they are ground distances and the control is in a map grid.",
            "Name the grid with --crs, or state or estimate the scale with --scale.");

    public static final Message CONSTANT = Message.warning(
            "prism-constant",
            LIKELY,
            "The distances are all too long or too short by the same amount, as a wrong prism constant makes them.",
            "Check the prism constant in the instrument, and state or estimate it with --constant.");

    public static final Message REFRACTION = Message.warning(
            "refraction-suspect",
            LIKELY,
            "The zenith angles are off in proportion to the length of the sight, as the Earth's curvature and refraction make them.",
            "State or estimate the coefficient with --refraction.");

    public static final Message INDEX = Message.warning(
            "index-error",
            LIKELY,
            "The zenith angles are all off by the same amount, which is the index error of the vertical circle.",
            "Measure in both faces, or correct the zenith angles and adjust the instrument.");

    public static final Message FIXED_POINT = Message.warning(
            "fixed-point-suspect",
            LIKELY,
            "The misfit goes when one fixed point is set free, so its given coordinates or its mark are wrong.",
            "Check that point's coordinates and its mark, or adjust it instead of fixing it.");

    public static final Message SECOND_PLACE = Message.warning(
            "one-name-two-places",
            LIKELY,
            "Some observations fit a point only if it lay elsewhere for them. Two stations or targets share a name, or the instrument was not over the mark.",
            "Give the point another name in the observations that are named, and declare it.");

    public static final Message MOVED = Message.warning(
            "point-moved",
            LIKELY,
            "The observations are of several epochs, and fit only if a point has moved between them.",
            "Add the estimator kinematic, or adjust each epoch alone.");

    public static final Message AXES = Message.warning(
            "swapped-axes",
            LIKELY,
            "The observations fit only if x and y of one fixed point, or of all, are exchanged.",
            "Exchange the two coordinates, or state the axes as they are.");

    public static final Message NAMES = Message.warning(
            "swapped-names",
            LIKELY,
            "The observations fit only if two points exchange their names, or if a sight went to another point than it names.",
            "Correct the names at the line that is named.");

    public static final Message UNIT = Message.warning(
            "reading-unit",
            LIKELY,
            "The readings fit only in another unit than the one in which they were read: degrees for gon, packed minutes and seconds for decimals, or feet for metres.",
            "State the unit of the readings as it is, or convert them.");

    public static final Message SENSE = Message.warning(
            "sense-of-angles",
            LIKELY,
            "The network fits badly, and would fit if the angles turned the other way.",
            "Check the stated axes and the sense of the angles, and that x and y are not swapped.");

    public static final Message REVERSED = Message.warning(
            "reversed-line",
            LIKELY,
            "A vector or a height difference fits only with the opposite sign, so its ends were written in the wrong order.",
            "Exchange its two points, or change its sign.");

    public static final Message DATUM_POINT = Message.warning(
            "datum-point-suspect",
            "the datum is in doubt, as {account}",
            "The constrained points of a free network agree with their given coordinates but for one, or but for a scale. Since they define the datum, that moves all results, and no residual shows it.",
            "Correct that point's coordinates, or make it an adjusted point. For a scale, name the grid with --crs.");

    public static final Message DATUM_UNTESTED = Message.note(
            "datum-untested",
            "the constrained points miss their given {coordinates} by up to {distance}, at {point}. These are taken for start values; if they are control, the results are shifted by about as much",
            "The constrained points of a free network do not fit their given coordinates, and are too few or scatter too widely to tell a wrong one.",
            "Nothing needs doing if the coordinates are approximate. Otherwise check them, and constrain only the points that are right.");

    public static final Message POSSIBLE = Message.warning(
            "possible-cause",
            "the data cannot tell what causes the misfit. It may be {account}",
            "One gross error explains the misfit, but so does a mistake that would spoil other results, and the network has no observation that tells them apart.",
            "Check each of the possibilities in the field book, or measure again there.");

    public static final Message UNSOUND = Message.error(
                    "spoilt-solution",
                    "observations were left out for a mistake that still spoils the rest, so the result cannot be trusted. Mend the cause that is named above",
                    "A mistake in the input has made several observations miss the tolerance, and others that share it have stayed in and move the points.",
                    "Mend the cause that the warning before this message names, and adjust again.")
            .refusing(AdjustmentException.Reason.NOT_ADJUSTABLE);

    public static final Message CAUSE_FAILED = Message.warning(
            "cause-failed",
            "{what} failed ({fault}), so a cause may have been missed; tell its author",
            "A part of the search for a common cause stopped with a fault of its own. The adjustment is not affected.",
            "Remove the plug-in that is named, and send its author the message and the input.");

    public static final Message MISCLOSURE = Message.warning(
            "misclosure",
            "{closure}; check its observations, and the fixed points at the ends of a line",
            "A loop, or a line between fixed points, closes worse than the stated standard deviations allow. It holds a gross error, or the deviations are too small.",
            "Look for the line that all failing loops share, and measure it again. If only lines between fixed points fail, check the control.");

    public static final Message NOT_A_NETWORK =
            Message.usage("{estimator} needs the observations of a network, and this model is none; run without it");

    @Override
    public String title() {
        return "diagnosis";
    }
}
