/** Refraction, scales, constants and turns: which of them hold for an observation, and what is said of them. */
@NullMarked
package org.plumbline.network.internal.nuisance;

import org.jspecify.annotations.NullMarked;
