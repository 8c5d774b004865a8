/** What takes part in an adjustment, which parameters that gives, and whether the observations determine them. */
@NullMarked
package org.plumbline.network.internal.determinacy;

import org.jspecify.annotations.NullMarked;
