/** Approximate coordinates from the observations alone. */
@NullMarked
package org.plumbline.network.internal.approximate;

import org.jspecify.annotations.NullMarked;
