/** What the views share: the set-up, the run and its result, and the selection. */
@NullMarked
package org.plumbline.ui.session;

import org.jspecify.annotations.NullMarked;
