/** The estimator, and what it says. */
@NullMarked
package org.plumbline.diagnosis.internal;

import org.jspecify.annotations.NullMarked;
