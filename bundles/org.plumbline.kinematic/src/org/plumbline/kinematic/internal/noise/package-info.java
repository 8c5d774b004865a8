/** Noise that is correlated in time, along one coordinate (N1 to N8). It knows nothing of points or networks. */
@NullMarked
package org.plumbline.kinematic.internal.noise;

import org.jspecify.annotations.NullMarked;
