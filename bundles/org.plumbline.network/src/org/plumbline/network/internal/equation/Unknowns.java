package org.plumbline.network.internal.equation;

import org.plumbline.network.internal.frame.Places;

/** A value for all that the observations depend on. NaN stands for what is not known. */
public interface Unknowns extends Places {
    /** The orientation of a set of directions: bearing less reading, in the sense of its angles. */
    double orientation(int set);

    /** A parameter of a correction, by its index in the model. */
    double parameter(int index);
}
