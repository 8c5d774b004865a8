package org.plumbline.projection.internal.formula;

/**
 * Laborde's oblique Mercator of Madagascar (EPSG method 9813): to a conformal sphere, to its transverse Mercator, and by a complex
 * cubic to a grid whose scale is best along the azimuth.
 */
public record Laborde(Origin origin, double azimuth) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double squared = origin.ellipsoid().eccentricitySquared();
        double stretch = Math.sqrt(1 + squared * Math.pow(Math.cos(origin.latitude()), 4) / (1 - squared));
        double sinCentre = Math.sin(origin.latitude()) / stretch;
        double onSphere = atanh(sinCentre) + stretch * (isometric(latitude) - isometric(origin.latitude()));
        double north = Math.atan2(Math.sinh(onSphere), Math.cos(stretch * longitude)) - Math.asin(sinCentre);
        double east = atanh(Math.sin(stretch * longitude) / Math.cosh(onSphere));
        double cubeNorth = north * (north * north - 3 * east * east);
        double cubeEast = east * (3 * north * north - east * east);
        double along = (1 - Math.cos(2 * azimuth)) / 12;
        double across = Math.sin(2 * azimuth) / 12;
        double radius = origin.scale() * Math.sqrt(origin.squaredMeanRadiusAt(origin.latitude()));
        return new double[] {
            radius * (north + along * cubeNorth - across * cubeEast),
            radius * (east + along * cubeEast + across * cubeNorth)
        };
    }

    private double isometric(double latitude) {
        double eccentricity = Math.sqrt(origin.ellipsoid().eccentricitySquared());
        return atanh(Math.sin(latitude)) - eccentricity * atanh(eccentricity * Math.sin(latitude));
    }

    private static double atanh(double value) {
        return (Math.log1p(value) - Math.log1p(-value)) / 2;
    }
}
