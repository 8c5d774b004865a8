package org.plumbline.projection.internal.formula;

/** The way from the ellipsoid to a grid, without its false origin. It is called from several threads. */
@FunctionalInterface
public interface Formula {
    /** North and east, or NaN. The longitude counts from the central meridian. */
    double[] project(double latitude, double longitude);
}
