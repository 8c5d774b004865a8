/** The sparse solution of the model, and the pipeline's steps. */
@NullMarked
package org.plumbline.model.internal;

import org.jspecify.annotations.NullMarked;
