package org.plumbline.dynadjust.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of DNA and DynaML files. */
@Component
public final class DynAdjustMessages implements MessageCatalogue {
    public static final Message WRONG_FIELD = Message.error(
            "dna-field",
            "{field} is {text}, but must be {wanted}; correct it, and in a DNA file check that it stands in its columns",
            "A field of a station or a measurement cannot be read. In DNA every field has fixed columns, so one blank too many or too few moves all that follows.",
            "Correct the line that is named. 'dnaimport --export-dna-files' writes a file with every field in its place.");

    public static final Message TAB =
            WRONG_FIELD.withText("the line has a tab, so its columns cannot be counted; replace it by blanks");

    public static final Message ACROSS_COLUMNS = WRONG_FIELD.withText(
            "the number {text} runs on beyond column {column}, where its field ends; move it to the left");

    public static final Message UNKNOWN_TYPE = WRONG_FIELD.withText(
            "the type of measurement {letter} is not known; write one of A, B, C, D, E, G, H, I, J, K, L, M, P, Q, R, S, V, X, Y and Z");

    public static final Message ELEMENT_REPEATED =
            WRONG_FIELD.withText("the element <{name}> stands twice in one record; remove one");

    public static final Message GEOID_REPEATED =
            WRONG_FIELD.withText("station {name} is listed twice with different figures; remove one line");

    public static final Message CUT_SHORT = Message.error(
            "dna-incomplete",
            "this measurement calls for {parts}, but has another number; complete it, or correct its count",
            "A set of directions or a GNSS cluster has more or fewer parts than it announces, or the file is cut off.",
            "Compare the record with the software that wrote it.");

    public static final Message RECORDS_MISSING = Message.warning(
            "dna-incomplete",
            "the header announces {announced} records, but the file has {found}; check that it is whole, and correct the count",
            "The file may be cut off, or records were removed by hand.",
            "Compare the file with its source. If it is whole, correct the header's count or end the last line.");

    public static final Message LAST_LINE_SHORT = RECORDS_MISSING.withText(
            "the file ends in the middle of a field; check that this line's last number is whole, and end the line");

    public static final Message VERSION_ASSUMED = Message.warning(
            "dna-version",
            "the file has no header, so its columns are taken as those of DNA 1.00; begin it with '!#=DNA 3.01 STN' or '!#=DNA 3.01 MSR' if they are the wider ones",
            "Only the header says in which columns the fields stand.",
            "Give the file a header with its version, also if that is 1.00.");

    public static final Message FIGURES_UNUSED = Message.warning(
            "dna-unused",
            "a measurement of the type {letter} has no use for {figures}, so they are ignored here and from here on; remove them",
            "Only S, V and Z have heights, and only G, X and Y have scalars. DynAdjust ignores the others too.",
            "Work them into the value or its standard deviation, if they are meant.");

    public static final Message NOT_POSITIVE_DEFINITE = Message.error(
            "not-positive-definite",
            "the covariance matrix that begins with {observation} is not positive definite; check its figures and their order",
            "No errors can have these variances and covariances.",
            "Export the measurement again with more digits, or flag it as ignored.");

    public static final Message MALFORMED = Message.error(
            "malformed-xml",
            "the DynaML is broken ({reason}); correct it, or export the file again",
            "The file is no well-formed XML, as happens when it is cut off.",
            "Correct the place that is named, or export the file again.");

    public static final Message UNKNOWN_ELEMENT = Message.warning(
            "unknown-element",
            "the element <{name}> is no part of DynaML, and is ignored; correct its name, or remove it",
            "The element is misspelt, or comes from a later version of DynAdjust.",
            "Correct its name. Upper and lower case matter.");

    public static final Message UNKNOWN_FRAME = Message.error(
            "unknown-crs",
            "the reference frame {name} is not known; write one such as GDA2020, GDA94, ITRF2014 or WGS84",
            "The header of a station file names a frame that is not built in.",
            "Correct its name. The manual lists the frames. Without one in the header, --crs gives it.");

    public static final Message FRAME_ASSUMED = Message.warning(
            "frame-assumed",
            "the file names no reference frame, so its stations are taken to be in {frame}; name it in the header, or with --crs",
            "A station file without a frame takes that of --crs or of another file, and failing that DynAdjust's default, GDA2020.",
            "Name the frame in the file's header.");

    public static final Message MIXED_GEOCENTRIC = Message.error(
            "dna-constraint",
            "station {name} has the constraints {letters} on X, Y and Z, but only north, east and up can be held singly; give it as LLH, or write CCC or FFF",
            "Holding one geocentric coordinate holds a mixture of position and height.",
            "Give the station by latitude, longitude and height, and constrain those.");

    public static final Message CONSTRAINT_ORDER = Message.warning(
            "dna-constraint",
            "the constraints of station {name}, {letters}, are taken as north, east and up, but DynAdjust 1.2.8 takes those of an LLh station as east, north and up; swap the first two to get its result",
            "For every other station in latitude and longitude, the first letter holds the latitude.",
            "Check which direction you mean to hold.");

    public static final Message STATION_REPEATED = Message.warning(
            "point-redeclared",
            "station {name} is listed again; its first coordinates hold unless only these are fixed. Remove one, or rename it if it is another mark",
            "The file lists a station twice.",
            "Remove one of the two.");

    public static final Message SCALAR_ONCE = Message.warning(
            "dna-scalar",
            "this measurement and any like it have both Vscale and a scalar along an axis; Vscale is applied once, but DynAdjust 1.2.8 applies it twice, so its weights are lower",
            "Each scalar multiplies the variances once.",
            "To compare with DynAdjust, fold Vscale into the other three scalars.");

    @Override
    public String title() {
        return "DynAdjust's files";
    }
}
