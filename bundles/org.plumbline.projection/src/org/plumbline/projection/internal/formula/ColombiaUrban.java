package org.plumbline.projection.internal.formula;

/** The grids of Colombia's cities (EPSG method 1052), each a plane at the city's height. */
public record ColombiaUrban(Origin origin, double height) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double centre = origin.latitude();
        double alongParallel = origin.parallelRadiusAt(latitude) * longitude;
        double bend = Math.tan(centre) * alongParallel * alongParallel / (2 * origin.squaredMeanRadiusAt(centre));
        double alongMeridian = origin.meridianRadiusAt(centre) * (latitude - centre + bend);
        return new double[] {
            alongMeridian * (1 + height / origin.meridianRadiusAt((latitude + centre) / 2)),
            alongParallel * (1 + height / origin.primeVerticalRadiusAt(centre))
        };
    }
}
