/** The readers' shared parts, the matrix reader and the set-up's text. */
@NullMarked
package org.plumbline.formats.internal;

import org.jspecify.annotations.NullMarked;
