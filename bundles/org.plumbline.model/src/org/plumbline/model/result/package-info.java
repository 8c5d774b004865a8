/** Results as data: typed tables and figures that any writer or view can render without knowing who found them. */
@NullMarked
package org.plumbline.model.result;

import org.jspecify.annotations.NullMarked;
