/** The views of the Plumbline perspective. */
@NullMarked
package org.plumbline.ui.views;

import org.jspecify.annotations.NullMarked;
