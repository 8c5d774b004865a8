/** The algebra of the small matrices that a series has for each epoch and each fit. */
@NullMarked
package org.plumbline.kinematic.internal.algebra;

import org.jspecify.annotations.NullMarked;
