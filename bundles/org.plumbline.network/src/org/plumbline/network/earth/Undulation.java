package org.plumbline.network.earth;

/**
 * The geoid at one place. A figure that is not known is NaN.
 *
 * @param separation N in metres: the height above the ellipsoid less the height above the geoid
 * @param xi the astronomic latitude less the geodetic one, in radians
 * @param eta the astronomic longitude less the geodetic one, times the cosine of the latitude, in radians
 */
public record Undulation(double separation, double xi, double eta) {
    /** Nothing is known. */
    public static final Undulation UNKNOWN = new Undulation(Double.NaN, Double.NaN, Double.NaN);

    /** These figures, and another's where these are not known. */
    public Undulation or(Undulation other) {
        return new Undulation(
                Double.isNaN(separation) ? other.separation : separation,
                Double.isNaN(xi) ? other.xi : xi,
                Double.isNaN(eta) ? other.eta : eta);
    }
}
