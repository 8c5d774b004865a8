package org.plumbline.network.internal.frame;

import org.plumbline.network.earth.Ellipsoid;

/**
 * The plane in which a curved Earth's positions are kept as x and y: the stereographic image of the ellipsoid's normal about an
 * origin. It covers all but the antipode, needs no trigonometry, and is true to scale at the origin's height. So the search for start
 * values can take it for a flat Earth, whatever grid the user has.
 *
 * @param originX the x of the origin
 */
public record WorkingPlane(
        Ellipsoid ellipsoid, LocalAxes origin, double northRadius, double eastRadius, double originX, double originY) {
    public static WorkingPlane about(Footpoint origin, double originX, double originY) {
        return new WorkingPlane(
                origin.ellipsoid(),
                origin.axes(),
                origin.meridianRadius(),
                origin.primeVerticalRadius(),
                originX,
                originY);
    }

    public LocalAxes axesAt(double x, double y) {
        double north = (x - originX) / (2 * northRadius);
        double east = (y - originY) / (2 * eastRadius);
        return LocalAxes.around(origin.geocentric(2 * north, 2 * east, 1 - north * north - east * east));
    }

    /** x or y. */
    public double coordinate(LocalAxes axes, int axis) {
        Vector normal = origin.local(axes.up());
        return axis == Places.X
                ? originX + 2 * northRadius * normal.x() / (1 + normal.z())
                : originY + 2 * eastRadius * normal.y() / (1 + normal.z());
    }

    public double[] position(LocalAxes axes) {
        return new double[] {coordinate(axes, Places.X), coordinate(axes, Places.Y)};
    }
}
