/** Finds missing coordinates from the observations, by plane geometry and by carrying heights. */
@NullMarked
package org.plumbline.network.internal.start.search;

import org.jspecify.annotations.NullMarked;
