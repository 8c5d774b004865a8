package org.plumbline.projection.internal.formula;

/** Guam's short form of the azimuthal equidistant projection (EPSG method 9831). */
public record Guam(Origin origin) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double east = origin.parallelRadiusAt(latitude) * longitude;
        double bend = east * east * Math.tan(latitude) / (2 * origin.primeVerticalRadiusAt(latitude));
        return new double[] {origin.arcTo(latitude) + bend, east};
    }
}
