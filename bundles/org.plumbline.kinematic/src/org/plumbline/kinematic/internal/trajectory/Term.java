package org.plumbline.kinematic.internal.trajectory;

/** A function of time of which displacements are made, such as a drift, a season or a step (D5). Equal terms are equal objects. */
public interface Term {
    /** Its value at a decimal year. A constant added to it changes nothing. */
    double at(double time);

    /** What it is called in the table of terms. */
    String name();

    /** The time from which it acts, by which terms are ordered. */
    default double onset() {
        return Double.NEGATIVE_INFINITY;
    }
}
