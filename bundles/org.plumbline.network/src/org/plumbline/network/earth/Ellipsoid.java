package org.plumbline.network.earth;

/**
 * An ellipsoid of revolution. Latitudes are geodetic, and positive to the north.
 *
 * @param semiMajor the equator's radius in metres
 * @param flattening such as 1/298.257; zero for a sphere
 */
public record Ellipsoid(double semiMajor, double flattening) {
    /** That of the ITRF, of ETRS89 and of most modern national frames. */
    public static final Ellipsoid GRS80 = new Ellipsoid(6_378_137, 1 / 298.257_222_101);

    /** That of GPS, whose polar radius is 0.1 mm longer. */
    public static final Ellipsoid WGS84 = new Ellipsoid(6_378_137, 1 / 298.257_223_563);

    /** In metres. WGS 84 and GRS 80, which sources mix freely, differ by a tenth of it. */
    private static final double SAME_SURFACE = 1e-3;

    /** Checks the figures. */
    public Ellipsoid {
        if (!(semiMajor > 0 && Double.isFinite(semiMajor) && flattening >= 0 && flattening < 1)) {
            throw new IllegalArgumentException(
                    "an ellipsoid needs a positive radius, and a flattening from 0 to below 1");
        }
    }

    /** Whether another's surface is everywhere within a millimetre of this one's. */
    public boolean coincidesWith(Ellipsoid other) {
        return Math.abs(semiMajor - other.semiMajor) + semiMajor * Math.abs(flattening - other.flattening)
                < SAME_SURFACE;
    }

    /** The square of the first eccentricity. */
    public double eccentricitySquared() {
        return flattening * (2 - flattening);
    }

    /** The radius of curvature along the meridian in metres, from the sine of the latitude. */
    public double meridianRadius(double sinLatitude) {
        double ratio = primeVerticalRadius(sinLatitude) / semiMajor;
        return semiMajor * (1 - eccentricitySquared()) * ratio * ratio * ratio;
    }

    /** The radius of curvature across the meridian in metres, from the sine of the latitude. */
    public double primeVerticalRadius(double sinLatitude) {
        return semiMajor / Math.sqrt(1 - eccentricitySquared() * sinLatitude * sinLatitude);
    }
}
