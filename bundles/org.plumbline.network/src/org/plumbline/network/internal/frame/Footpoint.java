package org.plumbline.network.internal.frame;

import org.plumbline.network.earth.Ellipsoid;

/** A place as the normal through it and its height above an ellipsoid, in metres (G1). */
public record Footpoint(Ellipsoid ellipsoid, LocalAxes axes, double height) {
    /** Each step divides the error in latitude by 150, so these reach the precision of a double for any place near the Earth. */
    private static final int STEPS = 8;

    /** As a cosine of the latitude, 6 mm from a pole. There east has no meaning, and this keeps the divisions finite. */
    private static final double POLE = 1e-9;

    public static Footpoint of(Vector geocentric, Ellipsoid ellipsoid) {
        LocalAxes axes = LocalAxes.around(geocentric);
        for (int step = 0; step < STEPS; step++) {
            double sine = axes.sinLatitude();
            double belowCentre = ellipsoid.eccentricitySquared() * ellipsoid.primeVerticalRadius(sine) * sine;
            axes = LocalAxes.around(new Vector(geocentric.x(), geocentric.y(), geocentric.z() + belowCentre));
        }
        return new Footpoint(
                ellipsoid,
                axes,
                geocentric.minus(new Footpoint(ellipsoid, axes, 0).geocentric()).dot(axes.up()));
    }

    public Vector geocentric() {
        double radius = ellipsoid.primeVerticalRadius(axes.sinLatitude());
        double outward = (radius + height) * axes.cosLatitude();
        return new Vector(
                outward * axes.cosLongitude(),
                outward * axes.sinLongitude(),
                (radius * (1 - ellipsoid.eccentricitySquared()) + height) * axes.sinLatitude());
    }

    /** The metres northwards in a radian of latitude, at this height. */
    public double meridianRadius() {
        return ellipsoid.meridianRadius(axes.sinLatitude()) + height;
    }

    /** The metres eastwards in which the normal turns by a radian, at this height. */
    public double primeVerticalRadius() {
        return ellipsoid.primeVerticalRadius(axes.sinLatitude()) + height;
    }

    /** The metres eastwards in a radian of longitude. */
    public double parallelRadius() {
        return primeVerticalRadius() * Math.max(POLE, axes.cosLatitude());
    }

    /** The axes after a shift in metres (G3). */
    public LocalAxes shifted(double north, double east) {
        return axes.stepped(north / meridianRadius(), east / parallelRadius());
    }
}
