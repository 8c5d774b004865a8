/** The paper's method, which takes all motion for straight lines, and its tests. */
@NullMarked
package org.plumbline.kinematic.internal.lines;

import org.jspecify.annotations.NullMarked;
