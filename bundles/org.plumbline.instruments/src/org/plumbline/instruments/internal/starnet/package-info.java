/** The reader of the data files and projects of STAR*NET. */
@NullMarked
package org.plumbline.instruments.internal.starnet;

import org.jspecify.annotations.NullMarked;
