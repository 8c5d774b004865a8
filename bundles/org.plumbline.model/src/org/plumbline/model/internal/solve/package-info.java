/** Takes one linear model to its solution and cofactors. */
@NullMarked
package org.plumbline.model.internal.solve;

import org.jspecify.annotations.NullMarked;
