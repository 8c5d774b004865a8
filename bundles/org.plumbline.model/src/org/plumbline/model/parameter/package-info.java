/** What the unknowns of a problem stand for, and where each lies among the model's columns. */
@NullMarked
package org.plumbline.model.parameter;

import org.jspecify.annotations.NullMarked;
