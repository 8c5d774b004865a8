/** Readers of geoid grids, and their interpolation. */
@NullMarked
package org.plumbline.geoid.internal;

import org.jspecify.annotations.NullMarked;
