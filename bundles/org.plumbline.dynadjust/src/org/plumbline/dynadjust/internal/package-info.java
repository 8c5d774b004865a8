/** Readers of DynAdjust's files. Both formats are parsed into the same records, which one class turns into a network. */
@NullMarked
package org.plumbline.dynadjust.internal;

import org.jspecify.annotations.NullMarked;
