/** Wording and message-keeping, shared by the suite's own bundles only. */
@NullMarked
package org.plumbline.model.internal.text;

import org.jspecify.annotations.NullMarked;
