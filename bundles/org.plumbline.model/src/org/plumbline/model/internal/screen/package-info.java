/** Keeps gross errors from wrecking the linearisation. */
@NullMarked
package org.plumbline.model.internal.screen;

import org.jspecify.annotations.NullMarked;
