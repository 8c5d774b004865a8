/** Sparse matrices, as models and estimators exchange them. */
@NullMarked
package org.plumbline.linalg;

import org.jspecify.annotations.NullMarked;
