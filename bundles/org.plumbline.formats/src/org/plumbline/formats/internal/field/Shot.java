package org.plumbline.formats.internal.field;

/**
 * One pointing of a total station, in either face. What was not recorded is NaN.
 *
 * @param circle the horizontal circle, clockwise
 * @param zenith from 0 to a full turn
 * @param distance along the slope, with prism constant and ppm applied; horizontal if there is no zenith angle
 * @param prismConstant the one that is in the distance, where the file says so
 */
public record Shot(
        String target,
        double circle,
        double zenith,
        double distance,
        double instrumentHeight,
        double targetHeight,
        double prismConstant,
        int line) {
    public Shot withCircle(double other) {
        return new Shot(target, other, zenith, distance, instrumentHeight, targetHeight, prismConstant, line);
    }

    public Shot withHeights(double instrument, double prism) {
        return new Shot(target, circle, zenith, distance, instrument, prism, prismConstant, line);
    }
}
