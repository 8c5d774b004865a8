package org.plumbline.network.earth;

import org.plumbline.network.internal.frame.Footpoint;
import org.plumbline.network.internal.frame.Vector;

/**
 * What a point's declaration says beyond x, y and z, in a network with a {@link Crs}. A position given here takes the place of x and
 * y, and a height that of z. It is immutable; the {@code with} methods make copies.
 */
public final class Geolocation {
    /** It says nothing. */
    public static final Geolocation NONE = new Geolocation(Double.NaN, Double.NaN, Double.NaN, Undulation.UNKNOWN, -1);

    private final double latitude;
    private final double longitude;
    private final double ellipsoidalHeight;
    private final Undulation undulation;
    private final int releasedAxis;

    private Geolocation(
            double latitude, double longitude, double ellipsoidalHeight, Undulation undulation, int releasedAxis) {
        this.latitude = latitude;
        this.longitude = longitude;
        this.ellipsoidalHeight = ellipsoidalHeight;
        this.undulation = undulation;
        this.releasedAxis = releasedAxis;
    }

    /** A copy at a geodetic latitude and a longitude east of Greenwich, in radians. */
    public Geolocation withPosition(double newLatitude, double newLongitude) {
        return new Geolocation(newLatitude, newLongitude, ellipsoidalHeight, undulation, releasedAxis);
    }

    /** A copy at a height above the ellipsoid, in metres. */
    public Geolocation withEllipsoidalHeight(double height) {
        return new Geolocation(latitude, longitude, height, undulation, releasedAxis);
    }

    /** A copy with the position and the ellipsoidal height of geocentric coordinates, in metres. */
    public Geolocation withGeocentric(Ellipsoid ellipsoid, double x, double y, double z) {
        Footpoint foot = Footpoint.of(new Vector(x, y, z), ellipsoid);
        return new Geolocation(
                foot.axes().latitude(), foot.axes().longitude(), foot.height(), undulation, releasedAxis);
    }

    /** A copy with the point's own geoid, which comes before any model's. */
    public Geolocation withUndulation(Undulation own) {
        return new Geolocation(latitude, longitude, ellipsoidalHeight, own, releasedAxis);
    }

    /** A copy whose fixed position is only constrained along true north (0) or east (1); -1 holds it along both. */
    public Geolocation withReleasedAxis(int axis) {
        if (axis < -1 || axis > 1) {
            throw new IllegalArgumentException("only north (0) or east (1) can be released");
        }
        return new Geolocation(latitude, longitude, ellipsoidalHeight, undulation, axis);
    }

    /** In radians, or NaN. */
    public double latitude() {
        return latitude;
    }

    /** In radians, or NaN. */
    public double longitude() {
        return longitude;
    }

    /** In metres, or NaN. */
    public double ellipsoidalHeight() {
        return ellipsoidalHeight;
    }

    /** The point's own geoid. */
    public Undulation undulation() {
        return undulation;
    }

    /** See {@link #withReleasedAxis}. */
    public int releasedAxis() {
        return releasedAxis;
    }
}
