/** Survey networks: points, observations and their datum. Start at {@link org.plumbline.network.Network}. */
@NullMarked
package org.plumbline.network;

import org.jspecify.annotations.NullMarked;
