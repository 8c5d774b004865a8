/** The methods of IOGP's Guidance Note 7-2 that Proj4J lacks or gets wrong on an ellipsoid. Angles are in radians, lengths in metres. */
@NullMarked
package org.plumbline.projection.internal.formula;

import org.jspecify.annotations.NullMarked;
