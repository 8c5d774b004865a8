/** What errors could still hide? Reliability of correlated observations, after Huang and Wang. */
@NullMarked
package org.plumbline.reliability;

import org.jspecify.annotations.NullMarked;
