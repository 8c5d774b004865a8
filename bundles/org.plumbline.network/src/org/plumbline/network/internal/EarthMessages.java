package org.plumbline.network.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of coordinate systems, geoids, reference frames and the Earth's curvature. */
@Component
public final class EarthMessages implements MessageCatalogue {
    public static final Message CURVATURE = Message.warning(
            "curvature",
            "the Earth is taken as flat, but its curvature changes the {part} of {point} by {effect}, against a standard deviation of {deviation}; it exceeds the deviation at {points}. Run with --refraction 0.13, or write 'refraction: 0.13' above a CSV file's table",
            "Without a CRS or a refraction, plumb lines are parallel and z is measured from a plane. A level surface drops 78 mm below that plane in 1 km, of which refraction hides about 10 mm, and a distance is 1 ppm longer for every 6.4 m of height.",
            "State the refraction, which curves the Earth and keeps your x and y, or name a CRS. If the instrument has already corrected the zenith angles for both, state a refraction of 1, which cancels the curvature. If only horizontal distances are concerned and you have reduced them to one height yourself, nothing needs doing.");

    public static final Message CURVATURE_MISFIT = CURVATURE.withText(
            "the Earth is taken as flat, and its curvature explains most of the misfit: it changes the {observation} by {effect} at the target. Run with --refraction 0.13, or write 'refraction: 0.13' above a CSV file's table");

    public static final Message NEEDS_CRS = Message.error(
            "no-crs",
            "{subject} needs a coordinate reference system; name one with --crs, or with a line such as 'crs: EPSG:25832' above a CSV file's table",
            "The input has something that only a place on the ellipsoid gives a meaning to, but nothing says where on the Earth the network lies.",
            "Name the CRS of the coordinates by its EPSG code.");

    public static final Message NOWHERE = NEEDS_CRS.withText(
            "no point has a position, so the network could lie anywhere in its CRS; give at least one point its approximate position");

    public static final Message NO_GRID = Message.error(
            "no-grid",
            "these are grid coordinates, but {crs} has no grid; name the grid's own CRS, or give latitude and longitude",
            "The CRS has only latitudes and longitudes, or geocentric coordinates, and the file gives north and east or x and y.",
            "Name the projected CRS in which the coordinates are given.");

    public static final Message LOCAL_VECTOR = Message.error(
            "local-vector",
            "this vector is along local axes, which a network with a CRS does not have; give the geocentric vectors in a CSV or DynAdjust file, or run without a CRS",
            "Gama's vectors are differences of local x, y and z. With a CRS, vectors are geocentric, and one cannot be told from the other by its figures.",
            "Give the vectors as the GNSS software has computed them, in a CSV file with the columns dx, dy and dz.");

    public static final Message OFF_THE_GRID = Message.error(
            "off-the-earth",
            "point {point} lies where {crs} has no place; check the code and the unit, and that north and east are not swapped",
            "A point's coordinates name no place on or near the Earth's surface.",
            "Check the order and the units of the coordinates, and the code of the CRS.");

    public static final Message OFF_THE_GLOBE = OFF_THE_GRID.withText(
            "point {point} has a latitude beyond 90 degrees or a longitude beyond 360; check the unit, and that the two are not swapped");

    public static final Message OFF_THE_GROUND = OFF_THE_GRID.withText(
            "point {point} lies more than 100 km above or below the ellipsoid; check its digits and their unit, or call its columns 'geocentric x' to 'geocentric z' if that is what they are");

    public static final Message GEOID_IMPOSSIBLE = OFF_THE_GRID.withText(
            "the geoid at point {point} is over 1 km from the ellipsoid, or leans by over 7 minutes of arc; give N in metres, and xi and eta in seconds");

    public static final Message STRANGE_SCALE = Message.warning(
            "outside-grid-area",
            "point {point} lies at latitude {latitude}, longitude {longitude}, where the scale factor of {crs} is {factor}; check the code and the unit, and that north and east are not swapped",
            "The grid is more than 1% off true scale there, so the point is probably far outside the area for which the grid was made.",
            "Check the CRS, the unit, and the order of the coordinates. If they are right, the adjustment is too.");

    public static final Message NOT_CONFORMAL = Message.warning(
            "grid-not-conformal",
            "{crs} does not keep angles: at point {point} its scale differs by {spread} ppm from one direction to another. The coordinates are right, but do not set out with the scale factor, which is a mean, or the convergence, which holds only along the meridian",
            "In a Cassini, polyconic or equal-area grid, the scale and the turn of a line depend on its direction. The adjustment is on the ellipsoid, and is not affected.",
            "Compute distances and azimuths for setting out from the latitudes and longitudes, or have the results in a conformal grid such as UTM.");

    public static final Message FRAMES_TAKEN_ALIKE = Message.warning(
            "frames-taken-alike",
            "its coordinates are in {own}, and the network's in {other}; they are taken to share a datum, since their ellipsoids agree, and may be hundreds of metres off if they do not. Name the datum in the PROJ string, as in +datum=ETRS89",
            "A PROJ string names no datum, so it cannot be checked against the other CRS. Stations are never transformed between datums.",
            "If both are on one datum, add its name to the string. If not, transform the stations first.");

    public static final Message FRAMES_DIFFER = Message.error(
            "frames-differ",
            "its coordinates are in {own}, and the network's in {other}, which has another reference frame or epoch; give all stations in one frame, and choose a grid of that frame",
            "Station coordinates are never transformed from one datum or epoch to another, since fixed points would then no longer be the published ones. Only GNSS observations are.",
            "Transform the stations with the procedure that your mapping authority prescribes, or name a CRS of their own frame.");

    public static final Message NO_ROUTE = Message.error(
            "no-route",
            "no route is known from the reference frame {from} to {to}; transform these observations first, or state them in the stations' frame.{suggestion}",
            "GNSS observations are stated in another frame than the stations, and no similarity between the two is built in. The manual lists the frames that are.",
            "Correct the frame's name, or transform the observations. If vectors differ from the stations' frame only by a scale and a turn, leave out their frame and estimate both.");

    public static final Message FRAME_WITHOUT_EPOCH = Message.error(
            "no-frame-epoch",
            "the route from {from} to {to} changes with time, but these observations have no date; give them one",
            "The plates move in a global frame, so coordinates in it can be carried elsewhere only if their time is known.",
            "Give the observations a date or an epoch. Write the epoch of the stations after their CRS, as in ITRF2014@2020.5.");

    public static final Message DRIFT_WITHOUT_EPOCH = FRAME_WITHOUT_EPOCH.withText(
            "the plate {plate} can carry these observations only if they have a date and the CRS has an epoch, as in ITRF2014@2020.5; give both");

    public static final Message FRAME_ENSEMBLE = Message.warning(
            "frame-assumed",
            "{name} stands for several reference frames, and is taken as {frame}; name the realisation if positions matter to better than a decimetre",
            "WGS 84 and ETRS89 each have realisations that differ by centimetres to metres. Vectors hardly depend on the choice, but observed positions do.",
            "Name the realisation, such as WGS84(G2139) or ETRF2014.");

    public static final Message EPOCH_NOT_CARRIED = Message.warning(
            "epoch-not-carried",
            "these observations are of another epoch than the stations, which are in {frame} at {epoch}, and are taken as they are; name the tectonic plate with --plate to carry them there",
            "In a global frame a position moves by up to 10 cm a year, and a vector turns by up to 0.01 ppm a year.",
            "Name the plate. If you want velocities in the global frame, nothing needs doing.");

    public static final Message PLATE_IDLE = Message.warning(
            "setting-idle",
            "the plate {plate} is not used: it carries GNSS observations only in a global frame such as ITRF2014; remove it",
            "A setting has nothing to act on, so it changes nothing.",
            "Remove the setting, or check the name of its group.");

    public static final Message PROJECTION_HEIGHT_IDLE = PLATE_IDLE.withText(
            "the projection height is not used: it serves only local coordinates with a refraction; remove it");

    public static final Message NUISANCE_IDLE = PLATE_IDLE.withText(
            "the {setting} is not used, since it finds no {observations} to act on; remove it, or correct its group.{suggestion}");

    public static final Message NUISANCE_OVERRULED = Message.note(
            "setting-overruled",
            "its {setting} is not used, since the command or the set-up gives another",
            "A flag or a set-up comes before what a file states.",
            "Nothing needs doing. Leave the flag out to use the file's own setting.");

    public static final Message LATITUDE_SUPERSEDED = NUISANCE_OVERRULED.withText(
            "its latitude is not used, since the plumb lines of a curved Earth converge by themselves");

    public static final Message NUISANCE_UNDETERMINED = Message.error(
                    "parameter-undetermined",
                    "the network cannot determine the {parameters}: {needs}. State a value instead, or add those",
                    "The coordinates could take up any value of this parameter, so an estimate would mean nothing.",
                    "State its value, estimate it for fewer groups, or add the observations that the message names.")
            .refusing(AdjustmentException.Reason.NOT_ADJUSTABLE);

    public static final Message REFRACTION_ASSUMED = Message.note(
            "refraction-assumed",
            "no refraction is stated for this zenith angle and those like it, so {value} is taken; state another with --refraction, or estimate it",
            "On a curved Earth, zenith angles need a coefficient of refraction. An error of 0.1 in it is 8 mm of height over 1 km, and 31 mm over 2 km.",
            "State the coefficient, or write 'estimate' if there are reciprocal sights.");

    public static final Message TRUE_AZIMUTH = Message.note(
            "true-azimuth",
            "this azimuth and those like it are taken from true north, and not from the grid's",
            "Grid north differs from true north by the convergence, which reaches some degrees.",
            "Nothing needs doing if they were measured by gyroscope or by the stars. Add the convergence to a grid bearing.");

    public static final Message HELD_AS_STATED = Message.note(
            "held-as-stated",
            "no observation measures the {part} of {points}, so it is held as it is stated",
            "Directions and horizontal distances give no height, and levelling gives no position. The stated figures are used and reported, but nothing has checked them.",
            "Nothing needs doing if the stated figures are good. A height that is 6.4 m wrong changes distances by 1 ppm.");

    public static final Message HEIGHT_ASSUMED = Message.warning(
            "height-assumed",
            "no height is given or found for {points}, so {height} m is taken to reduce the distances; give approximate heights, since 6.4 m is 1 ppm",
            "A distance between two marks is longer the higher they lie, so even a plane network needs rough heights on a curved Earth.",
            "Give each point its height, to a few metres.");

    public static final Message HEIGHTS_INVENTED = HEIGHT_ASSUMED.withText(
            "no height is given at all, so those of {points} start from 0 m, and every 6.4 m that they really lie higher is 1 ppm in the network's scale; give one point its approximate height");

    public static final Message ESTIMATE_SHARED = Message.note(
            "estimate-shared",
            "several files ask to have the {effect} estimated, and share one estimate; for one each, give their observations groups and write 'estimate per group'",
            "An estimate holds for all observations that ask for it, in whichever file.",
            "Nothing needs doing if the files are of one instrument or one day.");

    public static final Message NO_GEOID = Message.warning(
            "no-geoid",
            "no geoid is given, so heights above the geoid and above the ellipsoid are taken as the same; name one with --geoid",
            "The geoid lies up to 100 m from the ellipsoid. Each 6.4 m of that is 1 ppm in all distances, and its slope, often 50 mm in 1 km, goes into any height that GNSS gives.",
            "Name a geoid grid with --geoid, or give the points a column 'geoid'. If all heights are ellipsoidal and none is levelled, the positions are right without one.");

    public static final Message GEOID_INCOMPLETE = NO_GEOID.withText(
            "the geoid is not given for {points}, so it is taken as 0 m there, against {mean} m at the other points, and the heights can be wrong by that much; give it for every point, or name a grid with --geoid");

    public static final Message NO_DEFLECTIONS = Message.warning(
            "no-deflections",
            "the geoid changes by {rise} along the {observation}, but the plumb line is taken as normal to the ellipsoid, which can put that much into the height; give xi and eta, or a grid with --geoid",
            "Where the geoid slopes, the plumb line leans with it. Ten seconds of arc are 48 mm of height in 1 km.",
            "Give the stations the columns xi and eta, or name a geoid grid, from whose slope they follow.");

    public static final Message SEPARATION_REDECLARED = Message.warning(
            "point-redeclared",
            "point {point} is given another geoid here than before, and the first is used; make them agree",
            "Two declarations give one point different separations of the geoid.",
            "Make them agree, or give the separation only once.");

    public static final Message OUTSIDE_GEOID = Message.error(
            "outside-geoid",
            "point {point}, at latitude {latitude} and longitude {longitude}, lies outside the geoid {grid}; check its coordinates and the CRS, name a grid that covers it, or give it a geoid of its own",
            "The geoid grid has no value at the point's place, and none is guessed.",
            "Check that the point lies where it should. Then use a larger grid, or give the point a value in the column 'geoid'.");

    public static final Message GEOID_WITHOUT_POSITION = OUTSIDE_GEOID.withText(
            "point {point} has an ellipsoidal height but no position, so the geoid there is not known; give its approximate position, or its own geoid");

    @Override
    public String title() {
        return "The Earth";
    }
}
