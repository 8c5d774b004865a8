package org.plumbline.projection.internal.formula;

/**
 * The ellipsoid seen from straight above the origin, scaled and turned (EPSG methods 9840 and 1130), as some airports use it. Proj4J
 * has it only for a sphere, and neither scales nor turns it.
 *
 * @param azimuth that of the grid's north
 */
public record LocalOrthographic(Origin origin, double azimuth) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double sine = Math.sin(origin.latitude());
        double cosine = Math.cos(origin.latitude());
        if (sine * Math.sin(latitude) + cosine * Math.cos(latitude) * Math.cos(longitude) < 0) {
            // The far side of the Earth would fall on the near one.
            return FormulaProjection.nowhere();
        }
        double fromAxis = origin.parallelRadiusAt(latitude);
        double outwards = fromAxis * Math.cos(longitude) - origin.parallelRadiusAt(origin.latitude());
        double north = cosine * (aboveEquator(latitude) - aboveEquator(origin.latitude())) - sine * outwards;
        double east = fromAxis * Math.sin(longitude);
        return new double[] {
            origin.scale() * (north * Math.cos(azimuth) + east * Math.sin(azimuth)),
            origin.scale() * (east * Math.cos(azimuth) - north * Math.sin(azimuth))
        };
    }

    private double aboveEquator(double latitude) {
        return origin.primeVerticalRadiusAt(latitude)
                * (1 - origin.ellipsoid().eccentricitySquared())
                * Math.sin(latitude);
    }
}
