/** The command line. It knows no particular estimator, reader or writer. */
@NullMarked
package org.plumbline.cli;

import org.jspecify.annotations.NullMarked;
