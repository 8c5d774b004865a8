/** The reweighting loop, and the service. */
@NullMarked
package org.plumbline.robust.internal;

import org.jspecify.annotations.NullMarked;
