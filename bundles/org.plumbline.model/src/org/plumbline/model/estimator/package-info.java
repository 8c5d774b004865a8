/** The pipeline that combines estimators, and what an estimator implements. Start at {@link org.plumbline.model.estimator.Adjustment} or {@link org.plumbline.model.estimator.Estimator}. */
@NullMarked
package org.plumbline.model.estimator;

import org.jspecify.annotations.NullMarked;
