/** Reads numbers and times as people write them, and words messages alike in every locale. */
@NullMarked
package org.plumbline.model.text;

import org.jspecify.annotations.NullMarked;
