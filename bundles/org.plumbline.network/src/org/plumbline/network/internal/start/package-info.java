/** Start values: the given ones where they suit the observations, and computed ones elsewhere. */
@NullMarked
package org.plumbline.network.internal.start;

import org.jspecify.annotations.NullMarked;
