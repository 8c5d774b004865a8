package org.plumbline.network.equation;

import org.plumbline.network.Kind;
import org.plumbline.network.Network;

/**
 * The line of sight of one observation, before its value is computed. Heights are in metres along each end's plumb line.
 * They do not act on what is measured between the marks: levelling, vectors, coordinates and horizontal distances.
 * Clients do not implement this interface.
 */
public interface Sight {
    /** The observation's index in the {@link Network}. It may be one that is left out, whose residual is wanted. */
    int observation();

    /** The observation's kind. */
    Kind kind();

    /** The present value of a parameter that a correction has added, by its index. */
    double parameter(int index);

    /** Raises the instrument above its station by a known height. */
    void raiseInstrument(double height);

    /** Raises the target above its mark by a known height. The backsight of an angle stays. */
    void raiseTarget(double height);

    /** Raises the instrument by the value of a parameter. The derivative follows by itself. */
    void raiseInstrumentByParameter(int index);

    /** Raises the target by the value of a parameter. The derivative follows by itself. */
    void raiseTargetByParameter(int index);
}
