package org.plumbline.formats.internal.gama;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of GNU Gama's input format. */
@Component
public final class GamaMessages implements MessageCatalogue {
    public static final Message NOT_GAMA_INPUT = Message.error(
            "unknown-format",
            "the root element is not 'gama-local'; name Gama's input, not its results",
            "The file holds the results of GNU Gama, and not its input.",
            "Name the input file, whose root element is gama-local.");

    public static final Message NOT_XML = Message.error(
            "malformed",
            "this is not well-formed XML ({fault}); {advice}",
            "The file breaks the rules of XML, is cut short, or uses entities, which are not expanded.",
            "Correct it at the line that is named, or just before. Write & as &amp;.");

    public static final Message STRAY_TEXT = NOT_XML.withText(
            "the text {text} stands outside any element that takes text; look for a missing '<', or make it a comment");

    public static final Message ENTITIES_AND_DEFAULTS = NOT_XML.withText(
            "the DTD may give attributes defaults, but it also declares entities, and entities are not expanded; remove the entities, or remove the DTD and write its defaults on the elements");

    public static final Message DEFAULTS_APPLIED = Message.note(
            "defaults-applied",
            "attributes that an element leaves out take their defaults from this DTD",
            "The file's own DTD gives default values to attributes, and these are used.",
            "Nothing needs doing if the defaults are meant.");

    public static final Message UNKNOWN_ELEMENT = Message.error(
            "unknown-element",
            "the element {name} does not belong here.{suggestion}{advice}",
            "An element is mistyped, or stands inside one that cannot hold it.",
            "Correct its name, or close the element before it.");

    public static final Message UNKNOWN_ATTRIBUTE = Message.error(
            "unknown-attribute",
            "'{element}' has no attribute {name}.{suggestion} Remove or correct it",
            "An attribute is mistyped, or belongs to another element. Its value would be lost.",
            "Correct its name, or remove it.");

    public static final Message DEFAULT_ASSUMED = Message.warning(
            "default-assumed",
            "{setting} is empty, so its default is used; fill it in, or remove it",
            "A setting is present but empty, so its default is used.",
            "Fill it in, or remove it.");

    public static final Message NOT_A_NUMBER = Message.error(
            "not-a-number",
            "{attribute}={value} is not a number; correct it",
            "An attribute or a covariance matrix holds something else where a number belongs.",
            "Look for a letter in place of a digit, or a unit after the number.");

    public static final Message COVARIANCE_NOT_A_NUMBER =
            NOT_A_NUMBER.withText("{value} in cov-mat is not a number; correct it");

    public static final Message DISTANCE_DEVIATION =
            NOT_A_NUMBER.withText("distance-stdev must be one to three numbers, a b c for a + b D^c mm");

    public static final Message NOT_POSITIVE = Message.error(
            "out-of-range",
            "{attribute}={value} is impossible; give a number above zero",
            "An attribute has a value that it cannot take.",
            "Give it one of the values that the message describes.");

    public static final Message UNKNOWN_CHOICE =
            NOT_POSITIVE.withText("{attribute}={value} is unknown; use one of {choices}");

    public static final Message CONFIDENCE_OUT_OF_RANGE =
            NOT_POSITIVE.withText("conf-pr must lie between 0 and 1, such as 0.95");

    public static final Message SIGMA_OUT_OF_RANGE =
            NOT_POSITIVE.withText("sigma-apr is far out of range; give a number such as 1 or 10");

    public static final Message UNKNOWN_ROLE = NOT_POSITIVE.withText(
            "{value} is no role; use xy, z or xyz, and in adj capitals for constrained coordinates");

    public static final Message MISSING_DEVIATION = Message.error(
            "missing-stdev",
            "{observation} has no standard deviation; {advice}",
            "An observation has no standard deviation of its own, and the file gives no default for its kind.",
            "Give it stdev, state a default on points-observations, or end its cluster with a cov-mat.");

    public static final Message COVARIANCE_DIMENSION = Message.error(
            "covariance-size",
            "cov-mat needs dim=\"{count}\", the number of scalar observations in its cluster; correct dim or the observations",
            "The size of a cov-mat does not match its cluster, or it holds too many or too few numbers.",
            "Set dim to the number of scalar observations, counting three for a vector, and list the upper band row by row.");

    public static final Message COVARIANCE_BAND =
            COVARIANCE_DIMENSION.withText("cov-mat needs a whole band from 0 to {widest}");

    public static final Message COVARIANCE_COUNT = COVARIANCE_DIMENSION.withText(
            "cov-mat holds {count} numbers, but its dim and band need {needed}; list the upper band row by row");

    public static final Message NOT_POSITIVE_DEFINITE = Message.error(
            "not-positive-definite",
            "the cov-mat of {observation} is not positive definite; list variances, not deviations, as the upper band row by row, with no correlation beyond 1",
            "The numbers of a cov-mat cannot be variances and covariances. Often they are standard deviations, or in another order.",
            "List variances and covariances as the upper band, row by row.");

    public static final Message HEIGHT_IGNORED = Message.warning(
            "height-ignored",
            "from_dh and to_dh of a vector are ignored, as in GNU Gama; reduce dz to the marks yourself",
            "A vector has antenna heights, which this format does not apply.",
            "Reduce the vector to the marks, and remove from_dh and to_dh.");

    public static final Message OTHER_COORDINATES = Message.warning(
            "point-redeclared",
            "point {point} has other coordinates on line {line}, by {distance}; these later ones are used. Remove one, or rename it if it is another point",
            "The file declares a point twice, with different coordinates or roles. The later declaration holds.",
            "Remove one, or rename it if it is another point.");

    public static final Message OTHER_ROLE = OTHER_COORDINATES.withText(
            "point {point} is fixed on line {line} and adjusted here, which holds; remove one of the two");

    public static final Message TIME_SCALE_ASSUMED = Message.warning(
            "time-scale-assumed",
            "the epoch {epoch} looks like part of a date, but is read as a number of years; write a date as in 2024-05-14",
            "The epoch looks like a part of a date, but is read as a number of years.",
            "Write the epoch as a date, such as 2024-05-14.");

    public static final Message EPOCH_IGNORED = Message.warning(
            "epoch-ignored",
            "the epoch is ignored: {objection}",
            "The epoch is neither a date nor a decimal year, so the file has none.",
            "Write it as in 2024-05-14 or 2024.37.");

    public static final Message PLUMB_LINES = Message.warning(
            "plumb-lines",
            "angles are reduced for plumb lines that converge below the network's centre, and z is Cartesian; with zenith angles, heights can differ from GNU Gama's",
            "The file states a latitude or an ellipsoid, so angles are reduced for converging plumb lines. GNU Gama reduces zenith angles with the opposite sign.",
            "Expect other heights than GNU Gama gives where there are zenith angles. To adjust on a flat Earth, remove latitude and ellipsoid.");

    public static final Message FACES_TURNED = Message.warning(
            "faces-turned",
            "half a circle is added to {directions} from here on, since the sets hold raw readings of both faces. Where no zenith angle shows the face, the first reading of each target is taken to be of the same one. Each reading still counts alone, though both faces share their centring",
            "A set has directions to one target that are 200 gon apart, as the two faces of an instrument give them.",
            "Nothing needs doing if they are the two faces. Otherwise correct the reading, or reduce the faces before you write the file.");

    public static final Message FACE_ASSUMED = Message.warning(
            "face-assumed",
            "the set at {station} has both faces, and no zenith angle shows which the first reading to {targets} is. It is taken for the face with which the set opens; if that is wrong, a point that nothing else checks lies on the opposite side of the station. Add the zenith angles, or reduce the faces",
            "A target is first read after the telescope has been turned over, so its direction may be 200 gon off.",
            "Add the zenith angles of the set, or reduce its directions to one face.");

    public static final Message FACE_UNTURNED = Message.warning(
            "face-unturned",
            "{direction} has a zenith angle of the other face, but no target of its set shows whether the directions of that face are turned, so it is taken as it stands; if it is a raw reading, add 200 gon",
            "A set has readings of both faces. Directions are turned only where a target that is read in both shows them to be half a circle apart.",
            "Reduce the direction to the first face, or give that face a set of its own.");

    @Override
    public String title() {
        return "gama-local XML";
    }
}
