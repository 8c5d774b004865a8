/** The service, and its findings. */
@NullMarked
package org.plumbline.reliability.internal;

import org.jspecify.annotations.NullMarked;
