/** What several of the suite's own estimators need. */
@NullMarked
package org.plumbline.model.internal.analysis;

import org.jspecify.annotations.NullMarked;
