/** From files to a result: the readers, the saved set-up, and the run that hosts share. Start at {@link org.plumbline.formats.Runner}. */
@NullMarked
package org.plumbline.formats;

import org.jspecify.annotations.NullMarked;
