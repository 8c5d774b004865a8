package org.plumbline.network.internal.frame;

/** Where the points are. */
@FunctionalInterface
public interface Places {
    int X = 0;
    int Y = 1;
    int Z = 2;
    int AXES = 3;

    /** A coordinate in metres, or NaN if the point has none. */
    double coordinate(int point, int axis);
}
