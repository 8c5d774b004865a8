package org.plumbline.network.internal.frame;

import java.util.function.Function;
import org.plumbline.network.earth.Projection;

/** Coordinates as the user has them, or their differences: in the file's grid or else the working plane, and above the geoid. */
final class GridGeometry implements LineGeometry {
    private static Function<LocalAxes, double[]> grid(Line line, WorkingPlane plane) {
        Projection projection = line.grid();
        return projection == null ? plane::position : GridPlace.in(projection);
    }

    private static Vector coordinates(Line line, Site site, WorkingPlane plane) {
        double[] position = grid(line, plane).apply(site.axes());
        return new Vector(position[0], position[1], site.height());
    }

    @Override
    public Vector measure(Line line, Site station, Site target, WorkingPlane plane) {
        Vector first = coordinates(line, line.inReferenceFrame(station), plane);
        return line.view().isPosition()
                ? first
                : coordinates(line, target, plane).minus(first);
    }

    @Override
    public void derive(Line line, Site station, Site target, WorkingPlane plane, Frame.Derivatives derivatives) {
        pass(line, line.station(), station, line.view().isPosition() ? 1 : -1, plane, derivatives);
        if (!line.view().isPosition()) {
            pass(line, line.target(), target, 1, plane, derivatives);
        }
    }

    private static void pass(
            Line line, int point, Site site, double sign, WorkingPlane plane, Frame.Derivatives derivatives) {
        Vector partials = line.partials().times(sign);
        if (line.hasPartial(Places.X)) {
            GridPlace place = GridPlace.of(site.foot(), grid(line, plane));
            derivatives.byCoordinate(
                    point, Places.X, partials.x() * place.northByNorth() + partials.y() * place.eastByNorth());
            derivatives.byCoordinate(
                    point, Places.Y, partials.x() * place.northByEast() + partials.y() * place.eastByEast());
        }
        if (line.hasPartial(Places.Z)) {
            LineGeometry.passHeight(point, site, partials.z(), false, derivatives);
        }
    }
}
