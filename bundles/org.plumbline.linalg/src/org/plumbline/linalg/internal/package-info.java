/** The sparse solver and small helpers, shared by the suite's own bundles only. */
@NullMarked
package org.plumbline.linalg.internal;

import org.jspecify.annotations.NullMarked;
