/** Finds the fewest mistakes that explain the residuals, on the factor that is already there. */
@NullMarked
package org.plumbline.diagnosis.internal.search;

import org.jspecify.annotations.NullMarked;
