/** Changes the input as a hypothesis says, and adjusts it again. */
@NullMarked
package org.plumbline.diagnosis.internal.trial;

import org.jspecify.annotations.NullMarked;
