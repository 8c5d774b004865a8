/** The real Earth: ellipsoids, grids, geoids, and where a point lies on them. Angles are in radians and lengths in metres. */
@NullMarked
package org.plumbline.network.earth;

import org.jspecify.annotations.NullMarked;
