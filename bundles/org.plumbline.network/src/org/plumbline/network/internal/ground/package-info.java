/** Puts a network's declared points on its Earth, and reads their coordinates off it again. */
@NullMarked
package org.plumbline.network.internal.ground;

import org.jspecify.annotations.NullMarked;
