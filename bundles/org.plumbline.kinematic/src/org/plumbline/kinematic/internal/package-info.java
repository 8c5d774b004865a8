/** The rates' place in the model, the search for stable points, and the service. */
@NullMarked
package org.plumbline.kinematic.internal;

import org.jspecify.annotations.NullMarked;
