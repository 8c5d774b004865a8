package org.plumbline.projection.internal.formula;

/** Lambert's conic projection with its series cut short (EPSG method 9817), which defines the Levant zone. */
public record LambertNearConformal(Origin origin) implements Formula {
    @Override
    public double[] project(double latitude, double longitude) {
        double centre = origin.latitude();
        double arc = origin.arcTo(latitude);
        double alongMeridian = arc + Math.pow(arc, 3) / (6 * origin.squaredMeanRadiusAt(centre));
        double fromApex = origin.primeVerticalRadiusAt(centre) / Math.tan(centre) - alongMeridian;
        double turn = longitude * Math.sin(centre);
        double east = fromApex * Math.sin(turn);
        return new double[] {origin.scale() * (alongMeridian + east * Math.tan(turn / 2)), origin.scale() * east};
    }
}
