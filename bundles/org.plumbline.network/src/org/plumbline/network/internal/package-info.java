/** How a network is stored, checked and linearised. */
@NullMarked
package org.plumbline.network.internal;

import org.jspecify.annotations.NullMarked;
