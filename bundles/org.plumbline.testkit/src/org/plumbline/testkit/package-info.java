/** What the author of an estimator needs to test it. */
@NullMarked
package org.plumbline.testkit;

import org.jspecify.annotations.NullMarked;
