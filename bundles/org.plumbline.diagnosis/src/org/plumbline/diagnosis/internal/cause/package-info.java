/** The causes that come with Plumbline. */
@NullMarked
package org.plumbline.diagnosis.internal.cause;

import org.jspecify.annotations.NullMarked;
