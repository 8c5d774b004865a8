package org.plumbline.formats.internal.field;

/**
 * Coordinates in the recorder's memory. Those that are missing are NaN.
 *
 * @param keyedIn whether they were given to the recorder, and not computed by it. Only such can be control
 */
public record StoredPoint(String name, double north, double east, double height, boolean keyedIn, int line) {
    public boolean hasPosition() {
        return !Double.isNaN(north + east);
    }
}
