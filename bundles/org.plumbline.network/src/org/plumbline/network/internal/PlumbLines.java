package org.plumbline.network.internal;

import org.plumbline.network.Kind;

/**
 * Reduces angles to the frame's parallel verticals. At a station the true plumb line leans away from the network's
 * centre by the distance over the Earth's radius; z stays Cartesian, and is not a height above the curved surface.
 */
final class PlumbLines {
    /** Those of GRS 80. Any other ellipsoid changes the reduction by less than two parts in 10,000. */
    private static final double POLAR_RADIUS = 6_356_752.314;

    private static final double ECCENTRICITY_SQUARED = 0.006_694_380;

    private PlumbLines() {}

    /** What to add to a reading. */
    static double reduction(Measuring measuring, int index, double[] slots, double[] centre) {
        ObservationStore observations = measuring.data().observations();
        double latitude = measuring.data().surveyOf(index).latitude();
        Kind kind = observations.kind(index);
        if (Double.isNaN(latitude) || !kind.isAngular()) {
            return 0;
        }
        double radius = POLAR_RADIUS / (1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2));
        int from = observations.from(index);
        double leanX = (slots[3 * from] - centre[0]) / (radius + centre[2]);
        double leanY = (slots[3 * from + 1] - centre[1]) / (radius + centre[2]);
        double sum = 0;
        for (int end = 1; end < observations.pointCount(index); end++) {
            int to = observations.point(index, end);
            double x = slots[3 * to] - slots[3 * from];
            double y = slots[3 * to + 1] - slots[3 * from + 1];
            double rise = slots[3 * to + 2] - slots[3 * from + 2] + observations.lift(index);
            double level = Math.max(Math.hypot(x, y), 1e-9);
            if (kind == Kind.ZENITH_ANGLE) {
                return (observations.value(index) > Math.PI ? -1 : 1) * (leanX * x + leanY * y) / level;
            }
            if (!Double.isNaN(rise)) {
                sum += (end == 1 ? 1 : -1) * measuring.sense(index) * rise * (x * leanY - y * leanX) / (level * level);
            }
        }
        return sum;
    }
}
