/** From the observations to a series for each point: free epochs, the stable points, centring and spikes. */
@NullMarked
package org.plumbline.kinematic.internal.epoch;

import org.jspecify.annotations.NullMarked;
