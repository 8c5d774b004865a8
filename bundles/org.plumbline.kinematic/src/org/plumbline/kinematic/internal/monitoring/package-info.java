/** Joins the series, their courses and the joint adjustment, and draws the findings from them. */
@NullMarked
package org.plumbline.kinematic.internal.monitoring;

import org.jspecify.annotations.NullMarked;
