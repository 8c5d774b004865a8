package org.plumbline.network.internal;

import java.util.function.IntToDoubleFunction;

/** How coordinates relate to what an instrument sees. Everything that knows the frame to be Cartesian is behind it. */
public interface Frame {
    /** The rigid motions and the change of scale, which make up the datum. */
    int MOTIONS = 7;

    /** One part of the line from a station to a target, in the station's horizon: x, y or up, in metres. */
    double offset(IntToDoubleFunction slots, int station, int target, int axis);

    /** How one of the datum motions moves one coordinate of a point at the given offset from the network's centre. */
    double motion(int motion, int axis, double[] fromCentre);

    /** How it turns the plane, in radians from +x towards +y. */
    double turn(int motion);
}
