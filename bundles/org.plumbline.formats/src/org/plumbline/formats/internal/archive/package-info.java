/** The series of station positions that the GNSS archives publish. */
@NullMarked
package org.plumbline.formats.internal.archive;

import org.jspecify.annotations.NullMarked;
