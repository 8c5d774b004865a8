/** When each observation was measured, and which coordinates move together. */
@NullMarked
package org.plumbline.kinematic.internal.timeline;

import org.jspecify.annotations.NullMarked;
