/** How coordinates relate to what an instrument sees. */
@NullMarked
package org.plumbline.network.internal.frame;

import org.jspecify.annotations.NullMarked;
