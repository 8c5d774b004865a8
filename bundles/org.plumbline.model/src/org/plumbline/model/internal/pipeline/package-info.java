/** Iterates, calls the estimators, and reports all that they removed. */
@NullMarked
package org.plumbline.model.internal.pipeline;

import org.jspecify.annotations.NullMarked;
