package org.plumbline.model;

import org.plumbline.linalg.SparseMatrix;

/**
 * One term of the observations' covariance matrix, which is the sum of value times cofactors over all components.
 *
 * @param name what the user calls it
 * @param cofactors a symmetric matrix over all observations, with both triangles stored
 * @param value its factor
 * @param fixed whether the value is known, and so is never estimated
 */
public record Component(String name, SparseMatrix cofactors, double value, boolean fixed) {
    /** A component that may be estimated. */
    public Component(String name, SparseMatrix cofactors, double value) {
        this(name, cofactors, value, false);
    }

    /** The same component with another value. */
    public Component withValue(double newValue) {
        return new Component(name, cofactors, newValue, fixed);
    }
}
