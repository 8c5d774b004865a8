package org.plumbline.projection.internal.formula;

import org.locationtech.proj4j.util.ProjectionMath;
import org.plumbline.network.earth.Ellipsoid;

/** The Equal Earth projection (EPSG method 1078). */
public record EqualEarth(Ellipsoid ellipsoid) implements Formula {
    /** The northing's polynomial, for the powers 1, 3, 5, 7 and 9. */
    private static final double[] SPACING = {1.340_264, -0.081_106, 0, 0.000_893, 0.003_796};

    /** The parametric latitude is 60 degrees at a pole, by definition. */
    private static final double SINE_AT_POLE = Math.sqrt(3) / 2;

    /** The radius of the sphere with the same area. */
    public static double authalicRadius(Ellipsoid ellipsoid) {
        return ellipsoid.semiMajor() * Math.sqrt(zoneArea(ellipsoid, 1) / 2);
    }

    /** From the equator to a latitude, in units of the equator's circle. */
    private static double zoneArea(Ellipsoid ellipsoid, double sinLatitude) {
        double squared = ellipsoid.eccentricitySquared();
        return ProjectionMath.qsfn(sinLatitude, Math.sqrt(squared), 1 - squared);
    }

    @Override
    public double[] project(double latitude, double longitude) {
        double parametric = Math.asin(SINE_AT_POLE * zoneArea(ellipsoid, Math.sin(latitude)) / zoneArea(ellipsoid, 1));
        double north = 0;
        double slope = 0;
        for (int term = 0; term < SPACING.length; term++) {
            double even = SPACING[term] * Math.pow(parametric, 2 * term);
            north += even * parametric;
            slope += even * (2 * term + 1);
        }
        double radius = authalicRadius(ellipsoid);
        return new double[] {radius * north, radius * longitude * Math.cos(parametric) / (SINE_AT_POLE * slope)};
    }
}
