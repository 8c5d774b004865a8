package org.plumbline.kinematic.internal.trajectory;

import java.util.function.IntToDoubleFunction;

/**
 * Where some coordinates of a point are at a time. A coordinate is its position, which the motionless problem already has
 * as a parameter, plus a displacement that is zero at the time for which the position holds. Times are decimal years.
 */
public interface Trajectory {
    /** Receives derivatives by the trajectory's own parameters. */
    @FunctionalInterface
    interface Derivatives {
        void add(int parameter, double partial);
    }

    /** The parameter of each coordinate's position. */
    int[] positions();

    /** A coordinate at a time, in metres. */
    double place(int coordinate, double time, IntToDoubleFunction parameters);

    /** The derivatives of that place by the trajectory's own parameters. It names the same ones for any values. */
    void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives);

    /** The times at which its velocity may jump, ascending. */
    double[] breaks();

    /** The derivatives of a coordinate's velocity just after a break, or after negative infinity for the start. */
    void deriveVelocity(int coordinate, double since, Derivatives derivatives);

    /** Gives the values of its own parameters with which a coordinate drifts by one unit a year from such a time on, as far as it can. */
    void drift(int coordinate, double since, Derivatives values);
}
