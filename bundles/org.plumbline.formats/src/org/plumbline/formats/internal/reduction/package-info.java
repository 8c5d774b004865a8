/** Reduces the field books of a run to weighted observations. */
@NullMarked
package org.plumbline.formats.internal.reduction;

import org.jspecify.annotations.NullMarked;
