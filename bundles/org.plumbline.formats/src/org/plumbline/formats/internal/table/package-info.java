/** The reader of points and observations in tables, from CSV or from the sheets of a workbook. */
@NullMarked
package org.plumbline.formats.internal.table;

import org.jspecify.annotations.NullMarked;
