/** Corrections to the computed values of a network's observations, with parameters of their own if need be. */
@NullMarked
package org.plumbline.network.equation;

import org.jspecify.annotations.NullMarked;
