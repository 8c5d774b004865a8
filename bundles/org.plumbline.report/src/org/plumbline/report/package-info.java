/** Writers of results, as services, and the safe writing of their files. */
@NullMarked
package org.plumbline.report;

import org.jspecify.annotations.NullMarked;
