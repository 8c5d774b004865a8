/** Reference frames, and the routes between them. */
@NullMarked
package org.plumbline.network.internal.reference;

import org.jspecify.annotations.NullMarked;
