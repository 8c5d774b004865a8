/** The grids of the EPSG dataset and of PROJ strings, projected by Proj4J. */
@NullMarked
package org.plumbline.projection.internal;

import org.jspecify.annotations.NullMarked;
