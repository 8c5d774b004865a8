package org.plumbline.formats.internal.field;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said while field books are reduced, whatever their format. */
@Component
public final class FieldMessages implements MessageCatalogue {
    public static final Message WRONG_OPTION = Message.usage("--{option} cannot be {value}; {advice}");

    public static final Message UNKNOWN_INSTRUMENT = Message.usage(
            "a standard deviation is given for {name}, but no field file and no instrument of this run has that name.{suggestion}");

    public static final Message UNKNOWN_SAME_POINT = Message.usage(
            "--same-point names {name}, but the field files have no such point; use the name that the result shows.{suggestion}");

    public static final Message OPTIONS_IDLE = Message.warning(
            "field-option-idle",
            "{flags} had no effect, since no input is a field file; remove it",
            "These options act on the files of instruments and of STAR*NET, and on tables of raw readings without deviations.",
            "Remove the option, or name the field file that it is meant for.");

    public static final Message ONLY_COORDINATES = Message.error(
            "no-observations",
            "there are no observations in this file, {content}; export the job's raw measurements from the instrument, and name that file",
            "The instrument has written its list of points, or an empty job, and none of the angles, distances or staff readings.",
            "Export the job again with its measurements. A file of coordinates can then stand beside it as control.");

    public static final Message BOOK_OF_POINTS = Message.note(
            "only-coordinates",
            "this file has no observations, {content}; its points can only place or hold those of other field files",
            "One of several field files holds coordinates alone.",
            "Nothing needs doing if it is the job's control. Otherwise export it again with its measurements.");

    public static final Message DEFAULT_WEIGHTS = Message.warning(
            "default-weights",
            "the weights rest on defaults: {figures}. Give your instrument's own with {flags}",
            "Neither the file nor an option says how precise the instrument and the centring are, so usual figures stand in. They decide the weights, the standard deviations and every test.",
            "Take the figures from the instrument's data sheet and give them as options. The estimator vce finds them from the observations.");

    public static final Message SHOTS_COPIED = Message.warning(
            "shots-copied",
            "{shots} from here to line {last} repeat those from {original} digit for digit, and count only once; remove the copy",
            "A run of shots stands twice, as when a memory is downloaded again. A copy is no new measurement, and would make the result look better than it is.",
            "Nothing needs doing for the result. Remove the lines to be rid of the message.");

    public static final Message SET_UP_ABANDONED = Message.warning(
            "set-up-abandoned",
            "this set-up on {station} is left out: it ends after its backsight, and line {next} begins it again with another height or prism constant",
            "A set-up was given up after its backsight, usually because a height or a prism constant was wrong. The recorder keeps it all the same.",
            "Nothing needs doing if the later set-up is the right one.");

    public static final Message HEIGHT_CORRECTED = Message.warning(
            "height-corrected",
            "{target} was shot with a target height of {first} m, and at once again with {second} m though the prism had not moved; the later height is used for both",
            "Two shots in a row have the same readings and different target heights, so the height was put right between them.",
            "Check the height in the field notes. If the first one was right, delete the second shot.");

    public static final Message HEIGHT_ASSUMED = Message.warning(
            "height-assumed",
            "the file gives no {which} height for this shot and any like it, so 0 is assumed; heights are then those of the axis or the prism",
            "A shot has a zenith angle and a distance, but the height of the instrument or of the target was never recorded.",
            "Nothing needs doing for positions. For heights of the marks, convert the file to a table and enter the missing height.");

    public static final Message CIRCLE_TURNED = Message.warning(
            "circle-turned",
            "the circle reads {target} by {angle} otherwise than on line {earlier}, at the same distance and zenith angle; a new orientation begins here. If the circle turned by accident, the shots between the two are in doubt",
            "The backsight was shot again, and only its direction has changed. Either the circle was set anew at this shot, or the instrument was disturbed at some time before it.",
            "Check the field notes. If the circle was not set on purpose, measure the points between the two backsights again.");

    public static final Message DETAILS_IN_DOUBT = Message.warning(
            "circle-turned",
            "the orientation of the circle at {station} seems to have changed: from here on it reads {angle} more than it did up to line {earlier}. Nothing shows whether {points} came before or after the change, so measure there again",
            "The backsights that close a run of detail shots differ from those that opened it by more than four standard deviations, as when the tripod is knocked or twists.",
            "Measure the points between the two checks again, unless the circle was moved on purpose at the second check, or its reading is wrong.");

    public static final Message CIRCLE_SHIFTED = Message.note(
            "circle-shifted",
            "from {target} on, the circle reads {angle} more than on line {earlier}; this round gets an orientation of its own",
            "Several targets were shot again, and all their directions have changed by the same angle, as when the circle is advanced between rounds.",
            "Nothing needs doing if the circle was set on purpose. Otherwise check the points that were shot only once before this line.");

    public static final Message BAD_ROUND = Message.warning(
            "bad-round",
            "round {round} in face {face} is bad: its {quantity} from {station} to {target} is {error} off the mean of {count} others, and is not averaged in",
            "One reading differs from most of its repeats by more than four times their standard deviation.",
            "Nothing needs doing for the result. If whole rounds are named, look for a tripod that moved or a prism that was knocked.");

    public static final Message REPEATS_DISAGREE = Message.warning(
            "repeats-disagree",
            "this {quantity} from {station} to {target} differs by {error} from that on line {other}, and neither has a majority; they enter the adjustment apart. Run with robust, or find their numbers in the report and exclude the wrong one",
            "The repeats of a reading disagree by far more than the data sheet allows, and are too few to tell which is wrong. Their mean would hide the error.",
            "See from the residuals which one the network supports, and exclude the other. If nothing else checks the point, measure it again.");

    public static final Message LEVEL_READINGS_DISAGREE = REPEATS_DISAGREE.withText(
            "the two height differences of this station differ by {error}; they enter the adjustment apart. Exclude the wrong one, or run with robust");

    public static final Message AXIS_ERROR = Message.warning(
            "axis-error",
            "at {station} the instrument has {kind} error of {size}, which stays in the shots that were read in one face only; adjust the instrument, or read both faces",
            "The two faces show an error of the instrument's axes that is well above its precision. The mean of both faces is free of it, but a single face is not corrected.",
            "Run the instrument's calibration. For the points that matter, read both faces.");

    public static final Message BACKSIGHT_ZENITH = Message.note(
            "zenith-unused",
            "this backsight and any like it have no distance, so their zenith angles are not used",
            "A backsight was read in one face and without a distance. Such a pointing is aimed anywhere along the pole, and its target height is usually that of an earlier shot.",
            "Nothing needs doing. To have its height count, measure the distance too.");

    public static final Message BACKSIGHT_ONLY = Message.note(
            "backsight-only",
            "the backsight {point} has no distance and is not held, so it only turns the network and is not in the result",
            "One direction cannot place a point. The bearing that the recorder had for it orients a free network.",
            "Nothing needs doing. If it is a known point, list it and the station in a table of control.");

    public static final Message SIGHTS_ASSUMED = Message.warning(
            "sights-assumed",
            "this station of the level and any like it have no lengths of sights, so {length} m each way is assumed for the weights",
            "The weight of a levelled line follows from its length, and the file does not give it.",
            "Let the level record its distances, or convert the file to a table and enter the deviations.");

    public static final Message TURNING_POINTS = Message.note(
            "turning-points",
            "the lines are summed over {count} that the level has counted ({numbers}); to keep such a number as a point, list it in a table of points",
            "A level numbers its turning points itself, and uses the numbers again. So they belong to their line alone, and only the marks are in the result.",
            "Nothing needs doing, unless one of the numbers is a real mark.");

    public static final Message NAME_SPLIT = Message.warning(
            "name-reused",
            "{names} more than one place, and each further place is a point of its own: {points}. If two are one mark, a shot of it is grossly wrong; --same-point {example} joins them",
            "Shots of one name land far apart, as when a counter was restarted or a target has its station's name. The table 'splitNames' lists all such points with their lines.",
            "Nothing needs doing if they are different points. Otherwise declare them the same, and let robust find the wrong shot.");

    public static final Message SIGHT_TO_ITSELF = Message.warning(
            "sight-to-itself",
            "this sight is left out, since both its ends are {point}",
            "The station and the target have one name and one place, or were declared the same point.",
            "Check the names on that line, and any --same-point.");

    public static final Message CONTROL_HELD = Message.note(
            "control-held",
            "the keyed-in {part} of {points} fit the observations, and are held",
            "The recorder has coordinates that were entered before these points were measured, and the observations confirm them.",
            "Nothing needs doing. To adjust the network free, use --stored-points place.");

    public static final Message CONTROL_MISFITS = Message.warning(
            "control-misfits",
            "the keyed-in {part} of {points} miss the observations by up to {gap}, which is more than the weights allow, so they are not held. If they are in a grid, name it with --crs; to hold them all the same, use --stored-points hold",
            "The coordinates in the recorder are near what the observations give, but holding them would bend the network. The control may be poor, or its grid may have a scale.",
            "Name the grid with --crs, or check the control. To hold it in any case, use --stored-points hold, or list it in a table beside the field file.");

    public static final Message STORED_CONTRADICTS = Message.warning(
            "stored-contradicts",
            "the keyed-in {part} of {points} contradict the observations, and are not used; if they are real control, check their figures and names",
            "Coordinates in the recorder are far from where the observations and the other stored points put these points. Usually they are dummies, entered to get a set-up started.",
            "Nothing needs doing for dummies. Give real control in a table beside the field file.");

    public static final Message FREE_NETWORK = Message.warning(
            "free-network",
            "{what} free {part}, since no control holds it. {placing}; to tie it down, name a table of control points beside the field file",
            "There is too little control, or none that the observations confirm. The shape is adjusted and tested, but its place is not known. Standard deviations refer to the network's own middle.",
            "Name a table with the columns point, north, east and height beside the field file.");

    public static final Message CONTROL_UNUSED = Message.warning(
            "control-unused",
            "none of the control points ({points}) is named in the field files; check the names, or join two with --same-point",
            "The names in the table of control differ from those that were used in the field. Capitals and leading zeros count.",
            "Rename the points in the table, or declare each pair with --same-point.");

    public static final Message ROLES_ASSUMED = Message.note(
            "control-held",
            "this table has no column 'role', so its points are held as control",
            "A list of coordinates stands beside a field file, and does not say what its points are for.",
            "Nothing needs doing if they are control. Otherwise add a column 'role'.");

    public static final Message CRS_WITHOUT_CONTROL = Message.error(
            "no-control",
            "a CRS is named, but nothing says where in it this station lies; name a table of control points, or leave out the CRS",
            "The scale of a grid depends on the place, and neither the field file nor a table gives any coordinates.",
            "Give the control in a table beside the field file, or adjust in local coordinates.");

    public static final Message TURN_ASSUMED = Message.warning(
            "turn-assumed",
            "the set-up on {station} shares only {point} with the rest, so it is turned by {basis}. That angle is not measured, and nothing checks it; sight a second common point",
            "A set-up has one point in common with the others and no backsight among them, so it could turn about that point. An angle with the label 'assumed' holds it as the recorder had it. The standard deviations take that angle for true.",
            "If its backsight is a point of the network under another name, declare that with --same-point. If it is control, list it in a table.");

    public static final Message TURN_BY_BACKSIGHT = Message.note(
            "turn-by-backsight",
            "this set-up on {station} is tied to an earlier one by their common backsight, which enters as one angle between their targets",
            "Two set-ups on one station sight the same backsight without a distance. It gets no coordinates, but it turns the one set-up against the other.",
            "Nothing needs doing.");

    public static final Message RAY_CUT = Message.warning(
            "sight-unused",
            "the sight from {station} to {target} is left out: it has no distance, and is too little to tie its set-up to the rest",
            "One or two directions cannot settle where a set-up lies against the others, so it is adjusted as a separate part.",
            "Measure the distance too, or give the station's coordinates in a table of control.");

    public static final Message AZIMUTH_MARK = Message.warning(
            "azimuth-mark",
            "{point} is only a direction from {station}, so it is put {distance} m away; its coordinates mean nothing",
            "A bearing and some directions go to a mark that has no distance and no coordinates. It needs a place to pass the bearing on.",
            "Nothing needs doing. Do not use that point's coordinates.");

    public static final Message FACES_TURNED = Message.warning(
            "faces-turned",
            "the directions of face two are turned by half a circle, from here on. Each row still counts alone, though both faces share their centring, so the standard deviations may be too small; leave out the columns of deviations to have the faces averaged",
            "A set holds readings of both faces with their own standard deviations. Such a table keeps its rows and their weights.",
            "Remove the deviations and give the instrument's data sheet as options, or make the deviations allow for the centring.");

    public static final Message COLUMNS_UNUSED = Message.warning(
            "column-ignored",
            "the column {name} is not carried through the reduction of faces and rounds",
            "The rows of a table without deviations are averaged, and a mean has no group or label of its own.",
            "Convert the table first, and add the groups to the reduced rows.");

    public static final Message FACE_UNTURNED = Message.warning(
            "face-unturned",
            "this row's zenith angle is of the other face, but no target before it shows whether the directions of that face are turned, so it is taken as it stands; if it is a raw reading, add 200 gon or 180 degrees",
            "A set has rows of both faces. Directions are turned only where a target that is read in both shows them to be half a circle apart.",
            "Put the rows of a target with both faces first, give this face a set of its own, or leave out the columns of deviations.");

    public static final Message RAW_ROW_INCOMPLETE = Message.error(
            "missing-value",
            "this row lacks its station, its target or its readings, has a slope distance without a zenith angle, or has a reading of zero; complete it",
            "A table without deviations holds the shots of a total station, and each needs what the instrument would record.",
            "Complete the row. Call a horizontal distance 'distance'.");

    public static final Message NEWER_TABLE = Message.error(
            "newer-format",
            "this table is of format {version}, and this release reads up to {latest}; use a later release",
            "The table was converted by a later release of Plumbline.",
            "Update Plumbline, or convert the field files again with this release.");

    public static final Message SPREAD_WIDE = Message.warning(
            "spread-wide",
            "at {station} the repeated {readings} spread {factor} times as much as the data sheet allows, so their means are weighted too well; check the set-up, or give the instrument's true figures",
            "The faces or rounds of a set-up agree poorly, and no single reading is to blame. The instrument may be less precise than stated, or a tripod may have moved.",
            "Look at the readings of that set-up. If all set-ups are like it, give larger figures with the --stdev options.");

    public static final Message NUMBERS_NOT_COMPARED = Message.warning(
            "turning-points",
            "the numbers {numbers} come in several epochs, but are taken for turning points, so nothing is said of their movement; if they are marks, list them in a table of points",
            "They look like the level's own count, and their heights differ from epoch to epoch, as those of turning points do. Marks that have all settled would look the same.",
            "List the marks in a table of points with the role 'adjusted'.");

    public static final Message NUMBERS_SPLIT = Message.warning(
            "name-reused",
            "the numbers {numbers} come again at heights more than 2 cm apart, and each further place is a point of its own; if two are one mark, a reading is grossly wrong, and --same-point joins them",
            "A level numbers its turning points itself, and uses the numbers again. In a file whose marks are numbers too, only the heights tell them apart.",
            "Nothing needs doing if they are turning points. Otherwise declare the two the same, as in --same-point 12@2=12.");

    public static final Message NUMBER_NOT_THE_MARK = Message.warning(
            "name-reused",
            "this {number} of the level is {gap} from the height of the point of that name, so it is taken for a turning point; if it is that point, a reading or its height is wrong",
            "The level has counted up to a number that is also the name of a control point.",
            "Nothing needs doing if it is a turning point. Otherwise check the line and the point's height.");

    public static final Message LINE_COPIED = SHOTS_COPIED.withText(
            "this line of levels is repeated digit for digit by that from {other}, and counts only once; remove the copy");

    public static final Message CONTROL_IN_GRID = Message.warning(
            "grid-unnamed",
            "the control's coordinates are as large as a grid's, but no CRS is named, so the distances are not reduced to a grid and may differ from it by 100 mm per km or more; name it with --crs",
            "A grid has a scale that differs from place to place. Without it, the measured distances are forced onto the control.",
            "Give the grid's EPSG code with --crs. If the coordinates are local, nothing needs doing.");

    public static final Message SIDE_SHOT_RENAMED = Message.warning(
            "name-reused",
            "the side shot to {name} is named {other}, since that point is determined elsewhere and a side shot must not affect it",
            "STAR*NET computes side shots after the adjustment, and gives a name that is shot again a second position.",
            "Compare the two positions as a check. To have the shot take part, change its SS to M.");

    public static final Message CONTROL_CONTRADICTS = Message.warning(
            "control-contradicts",
            "the control does not have the shape that was measured: {finding}. It is held all the same, so do not trust this result",
            "The observations agree with each other, but put these control points far from their given coordinates. The adjustment will leave out or bend the observations to them.",
            "Check the coordinates, the names and the order of north and east in the table. Give a point that is wrong the role 'adjusted'.");

    public static final Message NOTHING_JOINED = Message.warning(
            "same-point-renames",
            "no file has a point {name}, so --same-point only gives {other} that name, and joins nothing; check its spelling",
            "The second name of a pair is neither in the field files nor in the control.",
            "Nothing needs doing if the point was to be renamed.");

    public static final Message NUMBER_TIES_LINES = Message.warning(
            "number-ties-lines",
            "this line and that of {other} both end on {number}, which looks like the level's own count and is all that ties them; if these are two places, rename one",
            "A level counts its turning points, and two lines were ended on the same number. They are taken to meet there.",
            "Check the field notes. If the lines do not meet, their heights are wrong until one of the two is renamed.");

    @Override
    public String title() {
        return "Field books";
    }
}
