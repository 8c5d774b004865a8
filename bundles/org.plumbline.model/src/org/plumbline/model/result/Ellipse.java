package org.plumbline.model.result;

/**
 * An error ellipse.
 *
 * @param major the longer half axis
 * @param minor the shorter half axis
 * @param direction of the longer axis, in radians from +x towards +y, from 0 up to pi
 */
public record Ellipse(double major, double minor, double direction) {
    /** The ellipse of something that has no plane position. */
    public static final Ellipse UNDEFINED = new Ellipse(Double.NaN, Double.NaN, Double.NaN);

    /** The standard ellipse of a covariance matrix whose first two rows are x and y, times a scale. */
    public static Ellipse of(double[][] covariance, double scale) {
        double mean = (covariance[0][0] + covariance[1][1]) / 2;
        double half = (covariance[0][0] - covariance[1][1]) / 2;
        double radius = Math.sqrt(half * half + covariance[0][1] * covariance[0][1]);
        double direction = Math.atan2(covariance[0][1], half) / 2;
        return new Ellipse(
                scale * Math.sqrt(Math.max(0, mean + radius)),
                scale * Math.sqrt(Math.max(0, mean - radius)),
                direction < 0 ? direction + Math.PI : direction);
    }
}
