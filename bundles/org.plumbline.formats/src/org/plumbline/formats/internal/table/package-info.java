/** The reader of points and observations from spreadsheets. */
@NullMarked
package org.plumbline.formats.internal.table;

import org.jspecify.annotations.NullMarked;
