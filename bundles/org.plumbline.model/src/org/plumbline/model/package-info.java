/** The generalised adjustment model and its least-squares solution. Start at {@link org.plumbline.model.Model}. */
@NullMarked
package org.plumbline.model;

import org.jspecify.annotations.NullMarked;
