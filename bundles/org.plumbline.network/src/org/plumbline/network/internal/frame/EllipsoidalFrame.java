package org.plumbline.network.internal.frame;

import java.util.List;
import org.plumbline.network.NetworkPoint;

/**
 * The real Earth (G1 to G10), or a sphere under a network that has no CRS. x and y lie in a {@link WorkingPlane}, and z is the height
 * above the geoid. A point's own axes are north, east and up.
 */
public final class EllipsoidalFrame implements Frame {
    /** In metres: the Earth's mean radius. It also turns latitudes and longitudes into the lengths that a line's parts are. */
    public static final double MEAN_RADIUS = 6_371_000;

    private final WorkingPlane plane;
    private final Gravity gravity;
    private final List<NetworkPoint> stated;
    private final double meanHeight;

    /** Takes the declared points in the working plane, and the height of those that state none (G9). */
    public EllipsoidalFrame(WorkingPlane plane, Gravity gravity, List<NetworkPoint> stated, double meanHeight) {
        this.plane = plane;
        this.gravity = gravity;
        this.stated = stated;
        this.meanHeight = meanHeight;
    }

    public WorkingPlane plane() {
        return plane;
    }

    public Gravity gravity() {
        return gravity;
    }

    /** A copy that takes another height for the points that have none. */
    public EllipsoidalFrame withMeanHeight(double height) {
        return new EllipsoidalFrame(plane, gravity, stated, height);
    }

    /** The height at which the working plane is true to scale. */
    public double projectionHeight() {
        return plane.northRadius()
                - plane.ellipsoid().meridianRadius(plane.origin().sinLatitude());
    }

    public double meanHeight() {
        return meanHeight;
    }

    /** What the places lack is taken as it was stated, and failing that from the network's middle. */
    public Site site(int point, Places places) {
        double x = places.coordinate(point, Places.X);
        double y = places.coordinate(point, Places.Y);
        double z = places.coordinate(point, Places.Z);
        boolean hasPosition = !Double.isNaN(x + y);
        NetworkPoint given = stated.get(point);
        LocalAxes axes = hasPosition
                ? plane.axesAt(x, y)
                : Double.isNaN(given.x()) ? plane.origin() : plane.axesAt(given.x(), given.y());
        return gravity.site(point, axes, heightOf(point, z), hasPosition, !Double.isNaN(z));
    }

    private double heightOf(int point, double z) {
        if (!Double.isNaN(z)) {
            return z;
        }
        return Double.isNaN(stated.get(point).z())
                ? meanHeight
                : stated.get(point).z();
    }

    private Site siteOf(int point, Places places) {
        return places instanceof Sites sites ? sites.of(point) : site(point, places);
    }

    @Override
    public Places prepared(Places places) {
        return new Sites(this, places);
    }

    @Override
    public Places shifted(Places start, Places parameters) {
        return (point, axis) -> {
            if (axis == Places.Z) {
                return parameters.coordinate(point, axis);
            }
            double x = start.coordinate(point, Places.X);
            double y = start.coordinate(point, Places.Y);
            double north = parameters.coordinate(point, Places.X) - x;
            double east = parameters.coordinate(point, Places.Y) - y;
            if (north == 0 && east == 0) {
                return axis == Places.X ? x : y;
            }
            double height = heightOf(point, start.coordinate(point, Places.Z)) + gravity.reference(point);
            return plane.coordinate(
                    new Footpoint(plane.ellipsoid(), plane.axesAt(x, y), height).shifted(north, east), axis);
        };
    }

    @Override
    public void measure(Line line, Places places) {
        Site station = siteOf(line.station(), places);
        Site target = line.view().isPosition() ? station : siteOf(line.target(), places);
        Vector parts = line.view().geometry().measure(line, station, target, plane);
        line.setMeasured(station, target, parts);
        boolean placed = station.hasPosition() && target.hasPosition();
        boolean raised = station.hasHeight() && target.hasHeight();
        boolean mixed = line.view().isGeocentric();
        for (int axis = 0; axis < Places.AXES; axis++) {
            boolean known = mixed ? placed && raised : axis == Places.Z ? raised : placed;
            line.setPart(axis, known ? parts.part(axis) : Double.NaN);
        }
    }

    @Override
    public void derive(Line line, Places places, Derivatives derivatives) {
        line.view().geometry().derive(line, line.stationSite(), line.targetSite(), plane, derivatives);
    }

    @Override
    public double byInstrumentHeight(Line line, Places places) {
        return line.view().flat() == Line.View.SIGHT
                ? -SightGeometry.gradient(line).dot(line.stationSite().horizon().up())
                : 0;
    }

    @Override
    public double byTargetHeight(Line line, Places places) {
        return line.view().flat() == Line.View.SIGHT
                ? SightGeometry.gradient(line).dot(line.targetSite().horizon().up())
                : 0;
    }

    @Override
    public boolean isCartesian() {
        return false;
    }

    @Override
    public double[] inTangentPlane(double x, double y, double[] origin) {
        return new double[] {x, y};
    }

    @Override
    public LocalAxes axesAt(double[] place) {
        return plane.axesAt(place[Places.X], place[Places.Y]);
    }

    @Override
    public DatumShifts datumShifts(Places places, double[] centre) {
        LocalAxes central = axesAt(centre);
        return point -> {
            Site site = site(point, places);
            // The lever's height leaves the geoid out, as that of the centre does.
            Vector lever = central.local(site.at(places.coordinate(point, Places.Z))
                    .minus(new Footpoint(plane.ellipsoid(), central, centre[Places.Z]).geocentric()));
            return motion -> {
                Vector shift = site.axes().local(central.geocentric(motion.shiftAt(lever)));
                return new Vector(
                        shift.x(),
                        shift.y(),
                        shift.z() - site.rise(Places.X) * shift.x() - site.rise(Places.Y) * shift.y());
            };
        };
    }
}
