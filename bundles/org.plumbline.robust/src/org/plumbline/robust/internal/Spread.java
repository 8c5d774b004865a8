package org.plumbline.robust.internal;

import java.util.function.IntToDoubleFunction;

/** Says by how much each observation's stated deviation is to be widened before it is judged. */
@FunctionalInterface
public interface Spread {
    /** Not at all. */
    Spread TRUSTED = sizes -> observation -> 1;

    /** The factors, from the size of each standardised outlier estimate; those are NaN where nothing checks it. */
    IntToDoubleFunction of(double[] sizes);
}
