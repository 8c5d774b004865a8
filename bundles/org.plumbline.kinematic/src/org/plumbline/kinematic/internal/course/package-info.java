/** One point's series of places: whether it moves, which course it follows, and whether its last epoch leaves that course. */
@NullMarked
package org.plumbline.kinematic.internal.course;

import org.jspecify.annotations.NullMarked;
