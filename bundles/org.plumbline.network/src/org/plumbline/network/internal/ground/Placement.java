package org.plumbline.network.internal.ground;

import java.util.Optional;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.earth.Projection;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Footpoint;
import org.plumbline.network.internal.frame.GridPlace;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Site;
import org.plumbline.network.internal.storage.NetworkData;

/** The coordinates that users have for points at some places of a network's frame. Whatever is not known is NaN. */
public record Placement(NetworkData data, Places places) {
    /** The point on the ellipsoid; empty in a network without a CRS. */
    public Optional<Site> site(int point) {
        return data.earth().crs() != null && data.frame() instanceof EllipsoidalFrame frame
                ? Optional.of(frame.site(point, places))
                : Optional.empty();
    }

    /** Whether a point's N is its own or the geoid's at its place, or no geoid is given at all. */
    public boolean knowsSeparation(int point, Site site) {
        return !(data.frame() instanceof EllipsoidalFrame frame)
                || !frame.gravity().followsGrid(point)
                || (site.hasPosition() && !frame.gravity().isOutside(point, site.axes()));
    }

    /** x, y or z. */
    public double coordinate(int point, int axis) {
        return applyTo(point, data.points().get(point)).coordinate(axis);
    }

    /** A copy of a point with these coordinates. */
    public NetworkPoint applyTo(int point, NetworkPoint given) {
        Site site = site(point).orElse(null);
        if (site == null) {
            return given.withPosition(
                            given.position(), places.coordinate(point, Places.X), places.coordinate(point, Places.Y))
                    .withHeight(given.height(), places.coordinate(point, Places.Z));
        }
        Projection grid = data.earth().grid();
        double[] position = grid == null || !site.hasPosition()
                ? new double[] {Double.NaN, Double.NaN}
                : GridPlace.in(grid).apply(site.axes());
        double height = !data.earth().isEllipsoidal(point) || !site.hasHeight()
                ? places.coordinate(point, Places.Z)
                : knowsSeparation(point, site) ? site.height() : Double.NaN;
        return given.withPosition(given.position(), position[0], position[1]).withHeight(given.height(), height);
    }

    /** The point in the grid of the results, if there is one, with the scale on the ellipsoid. */
    public Optional<GridPlace> inGrid(Site site) {
        Projection grid = data.earth().grid();
        return grid == null || !site.hasPosition()
                ? Optional.empty()
                : Optional.of(GridPlace.of(new Footpoint(site.foot().ellipsoid(), site.axes(), 0), GridPlace.in(grid)));
    }

    /** See {@link AdjustedNetwork#onMap}. */
    public double[] onMap(int point) {
        Optional<GridPlace> mapped =
                site(point).filter(Site::hasPosition).map(site -> inGrid(site).orElseGet(() -> inPlane(site)));
        return mapped.map(place -> new double[] {place.north(), place.east(), -place.convergence()})
                .orElseGet(
                        () -> new double[] {places.coordinate(point, Places.X), places.coordinate(point, Places.Y), 0});
    }

    private GridPlace inPlane(Site site) {
        return GridPlace.of(site.foot(), ((EllipsoidalFrame) data.frame()).plane()::position);
    }
}
