package org.plumbline.network.internal.frame;

/** Where the points are. */
@FunctionalInterface
public interface Places {
    /** The index of the first axis of the plane. */
    int X = 0;

    /** That of the second. */
    int Y = 1;

    /** That of the height. */
    int Z = 2;

    /** Their number. */
    int AXES = 3;

    /** A coordinate in metres, or NaN if the point has none. */
    double coordinate(int point, int axis);
}
