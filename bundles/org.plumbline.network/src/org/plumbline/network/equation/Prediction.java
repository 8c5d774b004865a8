package org.plumbline.network.equation;

import org.plumbline.network.Kind;
import org.plumbline.network.Network;

/**
 * The value that one observation should have at the present coordinates, with its derivatives, in metres or radians.
 * Horizontal angles turn in the sense of their survey, and a zenith angle is always that of the first face.
 * Clients do not implement this interface.
 */
public interface Prediction {
    /** The observation's index in the {@link Network}. It may be one that is left out, whose residual is wanted. */
    int observation();

    /** The observation's kind. */
    Kind kind();

    /** The present value of a parameter that a correction has added, by its index. */
    double parameter(int index);

    /** The value so far, with the earlier corrections. That of a horizontal angle may be off by whole turns. */
    double value();

    /**
     * A part of the line from the station to the target, in metres: along x, along y or upwards for 0, 1 or 2. For an
     * observed coordinate it is the point's place. A part is NaN if the points lack that coordinate. An angle's line to its
     * backsight is not offered. With a CRS, a sight's parts are along the station's north, east and plumb line, and those of a
     * {@link Kind#isGeocentric geocentric} kind are along X, Y and Z.
     */
    double line(int axis);

    /** Multiplies the value and all its derivatives so far, which makes no sense for a horizontal angle. */
    void multiply(double factor);

    /** Adds to the value. */
    void add(double amount);

    /** Adds to the value's derivative by a parameter that a correction has added. */
    void addDerivative(int index, double partial);

    /** Adds to the value's derivative by a part of the {@link #line}. Those by the coordinates follow from it. */
    void addLineDerivative(int axis, double partial);
}
