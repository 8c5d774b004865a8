package org.plumbline.projection.internal.formula;

/**
 * Cassini-Soldner (EPSG method 9806), and its hyperbolic form for Vanua Levu (9833). Proj4J has the wrong sign in the last term of
 * the easting.
 */
public record Cassini(Origin origin, boolean hyperbolic) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double eccentricity = origin.ellipsoid().eccentricitySquared();
        double cosine = Math.cos(latitude);
        double flatness = eccentricity * cosine * cosine / (1 - eccentricity);
        double tangent = Math.tan(latitude);
        double steepness = tangent * tangent;
        double across = longitude * cosine;
        double square = across * across;
        double radius = origin.primeVerticalRadiusAt(latitude);
        double east =
                radius * across * (1 - steepness * square * (1.0 / 6 + (8 - steepness + 8 * flatness) * square / 120));
        double north = origin.arcTo(latitude)
                + radius * tangent * square * (0.5 + (5 - steepness + 6 * flatness) * square / 24);
        return new double[] {
            hyperbolic ? north - Math.pow(north, 3) / (6 * origin.squaredMeanRadiusAt(latitude)) : north, east
        };
    }
}
