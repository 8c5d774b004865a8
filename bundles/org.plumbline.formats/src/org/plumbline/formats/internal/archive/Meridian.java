package org.plumbline.formats.internal.archive;

import org.plumbline.network.earth.Ellipsoid;

/** Distances along a meridian of the ellipsoid that the archives use. Latitudes are in radians, and lengths in metres. */
final class Meridian {
    private static final Ellipsoid EARTH = Ellipsoid.WGS84;

    /** With so many intervals, Simpson's rule is good to a hundredth of a millimetre. */
    private static final int INTERVALS = 256;

    /** Each of Newton's steps gains at least five digits. */
    private static final int STEPS = 3;

    private Meridian() {}

    /** From the equator. */
    static double distanceTo(double latitude) {
        double sum = 0;
        for (int k = 0; k <= INTERVALS; k++) {
            double weight = k % INTERVALS == 0 ? 1 : 2 * (1 + k % 2);
            sum += weight * EARTH.meridianRadius(Math.sin(latitude * k / INTERVALS));
        }
        return sum * latitude / (3 * INTERVALS);
    }

    static double latitudeAt(double distance) {
        double latitude = distance / EARTH.semiMajor();
        for (int step = 0; step < STEPS; step++) {
            latitude += (distance - distanceTo(latitude)) / EARTH.meridianRadius(Math.sin(latitude));
        }
        return latitude;
    }

    static double radiusOfParallel(double latitude) {
        return EARTH.primeVerticalRadius(Math.sin(latitude)) * Math.cos(latitude);
    }
}
