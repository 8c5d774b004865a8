/** The reader of GNU Gama's gama-local XML. */
@NullMarked
package org.plumbline.formats.internal.gama;

import org.jspecify.annotations.NullMarked;
