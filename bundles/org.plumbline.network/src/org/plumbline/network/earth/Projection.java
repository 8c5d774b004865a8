package org.plumbline.network.earth;

/**
 * A map projection, on the ellipsoid of its {@link Crs}. Grid coordinates are north and east in metres, whatever the order and the
 * unit of the grid's own axes. Longitudes count from Greenwich, and are positive to the east. It is called from several threads.
 */
public interface Projection {
    /** North and east, or NaN where the projection has no image. */
    double[] toGrid(double latitude, double longitude);

    /** Latitude and longitude in radians, or NaN. A millimetre is near enough, since the caller refines them. */
    double[] toGeographic(double north, double east);
}
