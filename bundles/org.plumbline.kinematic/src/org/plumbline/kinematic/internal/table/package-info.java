/** The tables that both methods fill. */
@NullMarked
package org.plumbline.kinematic.internal.table;

import org.jspecify.annotations.NullMarked;
