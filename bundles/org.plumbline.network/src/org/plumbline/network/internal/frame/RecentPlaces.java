package org.plumbline.network.internal.frame;

/**
 * Remembers the points that were asked for last, for one thread and for places that do not change. Readings along one line follow each
 * other, and the place of a moving point takes long to compute.
 */
public final class RecentPlaces implements Places {
    private final Places places;
    private final double[] coordinates = new double[2 * AXES];
    private final int[] points = {-1, -1};
    private int latest;

    public RecentPlaces(Places places) {
        this.places = places;
    }

    @Override
    public double coordinate(int point, int axis) {
        if (points[latest] != point) {
            latest = 1 - latest;
            if (points[latest] != point) {
                points[latest] = point;
                for (int k = 0; k < AXES; k++) {
                    coordinates[latest * AXES + k] = places.coordinate(point, k);
                }
            }
        }
        return coordinates[latest * AXES + axis];
    }
}
