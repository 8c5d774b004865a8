/** The misclosures of loops and of lines between control, which need no adjustment. */
@NullMarked
package org.plumbline.diagnosis.internal.closure;

import org.jspecify.annotations.NullMarked;
