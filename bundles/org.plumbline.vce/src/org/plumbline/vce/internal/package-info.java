/** The estimation, the groups, and the service. */
@NullMarked
package org.plumbline.vce.internal;

import org.jspecify.annotations.NullMarked;
