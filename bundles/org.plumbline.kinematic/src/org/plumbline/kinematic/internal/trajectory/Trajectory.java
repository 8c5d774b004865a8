package org.plumbline.kinematic.internal.trajectory;

import java.util.List;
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

    /** The time at which the positions hold. */
    double anchor();

    /** The times for which it has a position of its own, besides the anchor (D1). */
    default double[] furtherTimes() {
        return new double[0];
    }

    /** The parameter of a coordinate's position at a time. The equations of that time are linearised there. */
    default int position(int coordinate, double time) {
        return positions()[coordinate];
    }

    /** A coordinate at a time, in metres. */
    double place(int coordinate, double time, IntToDoubleFunction parameters);

    /** The derivatives of that place by the trajectory's own parameters. It names the same ones for any values. */
    default void derive(int coordinate, double time, IntToDoubleFunction parameters, Derivatives derivatives) {}

    /** The terms of which its displacements are made. */
    default List<Term> terms() {
        return List.of();
    }

    /** The derivatives of how much of a term a coordinate has; for a drift, of its velocity just after the onset. Other points' terms are asked for too. */
    default void deriveAmount(int coordinate, Term term, Derivatives derivatives) {}

    /** Gives the values of its own parameters with which a coordinate follows one unit of a term, as far as it can. */
    default void follow(int coordinate, Term term, Derivatives values) {}
}
