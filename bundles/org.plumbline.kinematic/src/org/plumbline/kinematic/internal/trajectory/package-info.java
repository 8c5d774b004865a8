/** Where a point is at a time, and a problem whose points move so. */
@NullMarked
package org.plumbline.kinematic.internal.trajectory;

import org.jspecify.annotations.NullMarked;
