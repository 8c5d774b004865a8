package org.plumbline.formats.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of the codes of coordinate systems, and of the options about the Earth. */
@Component
public final class GeodesyMessages implements MessageCatalogue {
    public static final Message WRONG_OPTION = Message.usage("the {option} cannot be {value}: {objection}");

    public static final Message MATRICES_ON_EARTH =
            Message.usage("a model of matrices has no use for a {option}; leave that out");

    public static final Message UNKNOWN_CRS = Message.error(
            "unknown-crs",
            "the CRS {code} is not known; write an EPSG code such as EPSG:25832, a frame such as ITRF2014, or a PROJ string such as '+proj=utm +zone=32 +ellps=GRS80'",
            "The code is mistyped, is that of a vertical system alone, or is missing from the EPSG data that come with Plumbline.",
            "Check the code. For a grid that is missing, give its PROJ string, which 'projinfo' and epsg.io show. For local coordinates, write 'crs: local' or no CRS at all.");

    public static final Message MISSING_CODE = UNKNOWN_CRS.withText(
            "the CRS {code} is not among those that come with Plumbline; if the code is right, give its PROJ string instead, which 'projinfo {code again} -o PROJ' prints");

    public static final Message WRONG_CRS_EPOCH = UNKNOWN_CRS.withText("the epoch in {crs} is wrong: {objection}");

    public static final Message CRS_ASSUMED = Message.note(
            "crs-assumed",
            "it states no CRS, so its coordinates are taken to be in {crs}, as another file's are",
            "One file names a CRS, and this one gives coordinates without naming any.",
            "Nothing needs doing if that is their CRS. Otherwise state their own in the file.");

    public static final Message LOCAL_AMONG_GEODETIC = Message.error(
            "frames-differ",
            "its coordinates are said to be local, but the network is in {crs}; remove that line and the coordinates, or adjust the file by itself",
            "Local coordinates have no known place in a CRS.",
            "Leave the coordinates of the new points empty, and they are found from the observations.");

    public static final Message GRID_AXES_ASSUMED = Message.warning(
            "axes-assumed",
            "x is taken as the grid's north; name the columns north and east, or state 'axes: en' if x is the easting",
            "Surveyors often call the northing x, and GIS and CAD programs the easting. The file does not say which it means.",
            "Name the columns north and east, or write 'axes: ne' or 'axes: en' above the table.");

    public static final Message UNKNOWN_GEOID_FORMAT = Message.error(
            "unknown-format",
            "this is in none of the formats of geoids that can be read: {formats}; convert it, as 'gdal_translate -of GTX' does",
            "The file named as the geoid is of another format, is compressed, or is no geoid.",
            "Use the GeoTIFF that the PROJ project publishes for your country, or convert the file.");

    public static final Message HEIGHT_AMBIGUOUS = Message.error(
            "ambiguous-column",
            "the column 'h' could be the height above the geoid or above the ellipsoid; call it 'height' or 'ellipsoidal height'",
            "Geodesists write h for the ellipsoidal height, and many others for any height. The two differ by up to 100 m.",
            "Call the column 'height' or 'ellipsoidal height'.");

    public static final Message LOCAL_DEVIATIONS = Message.error(
            "local-vector",
            "these figures are geocentric, but their deviations are along north, east or up; give sx, sy and sz, or cxx to czz, along X, Y and Z",
            "With a CRS every vector is geocentric. The figures and their deviations would be along different axes.",
            "Export the geocentric covariances. A position may instead be given in the grid, or as latitude and longitude.");

    public static final Message WRONG_HEMISPHERE = Message.error(
            "off-the-earth",
            "the {coordinate} {text} has the letter of the other coordinate; check that the two columns are not swapped",
            "A latitude is north or south, and a longitude east or west.",
            "Swap the two headings.");

    public static final Message GRID_UNIT_MISSING = Message.error(
            "grid-unit",
            "the column {column} states no unit, and {crs} is not in metres; write the unit in the header, as in 'north ({unit})'",
            "Coordinates without a unit are otherwise taken as metres, which in this grid is more likely wrong than right.",
            "State the unit of the coordinates, and of the heights and distances too.");

    public static final Message OTHER_FOOT = Message.warning(
            "grid-unit",
            "the coordinates are in '{unit}', but {crs} is defined in '{its unit}', and the two feet differ by 2 ppm; check which is meant",
            "The international foot, ft, is 0.3048 m. The US survey foot, ftUS, is 1200/3937 m. A million of each differ by 0.61 m.",
            "Write ftUS for US survey feet, and ft for international ones.");

    public static final Message BEARING_ASSUMED = Message.warning(
            "angle-assumed",
            "a 'bearing' is taken from true north, and not from the grid's; call it 'azimuth' if so, and otherwise add the convergence to it first",
            "Grid north differs from true north by the convergence, which reaches some degrees.",
            "Give true azimuths. To orient a network on the grid, fix a second point instead.");

    public static final Message STATION_IN_OTHER_FRAME = Message.error(
            "frames-differ",
            "point {point} is said to be in {frame}, but only observed coordinates are transformed to {crs}; give it deviations and the role 'adjusted', or transform it first",
            "Fixed and constrained coordinates are held exactly as they are given, in the network's own frame.",
            "Give the point its standard deviations, which makes its coordinates observations.");

    public static final Message FRAME_NOT_FOR_STATIONS = Message.warning(
            "frames-differ",
            "the frame {frame} holds only for observations, so these fixed or constrained points are taken to be in {crs}; if they are, put the line below them, and if not, give them deviations",
            "Fixed and constrained coordinates are never transformed.",
            "Move the line 'frame:' to just above the table of GNSS observations.");

    public static final Message COLUMN_NEEDS_CRS = Message.warning(
            "unknown-column",
            "the column {column} is ignored, since no CRS is named; write a line such as 'crs: EPSG:25832' above the table, or use --crs",
            "Latitudes, longitudes, ellipsoidal heights and the geoid have a meaning only in a CRS.",
            "Name the CRS, or call the column 'note'.");

    public static final Message TWO_POSITIONS = Message.warning(
            "unknown-column",
            "a row gives its position in two ways, and only its {kept} count; keep one",
            "The table has grid, geographic or geocentric coordinates side by side, and only one set can be used.",
            "Remove the other columns, or call them 'note'.");

    public static final Message GEOID_FROM_HEIGHTS = Message.note(
            "geoid-from-heights",
            "where a row has both heights and no geoid, their difference is taken as its geoid, before any grid's",
            "The ellipsoidal height less the height is the geoid's separation at that point.",
            "Nothing needs doing if both heights are good. If one is rough, remove it.");

    public static final Message PART_OF_GEOCENTRIC = Message.error(
            "missing-value",
            "point {point} lacks one of its geocentric coordinates; give all three or none",
            "Two geocentric coordinates give neither a position nor a height.",
            "Add the third.");

    public static final Message HEIGHTS_DISAGREE = Message.error(
            "heights-disagree",
            "the ellipsoidal height of point {point} is {gap} from its height plus its geoid; correct one of the three, or leave one out",
            "The ellipsoidal height must be the height above the geoid plus the geoid's separation.",
            "Check the three figures and the sign of the separation.");

    @Override
    public String title() {
        return "Coordinate systems in files";
    }
}
