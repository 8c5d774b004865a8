/** The reader of Excel workbooks. It has a bundle of its own, since its libraries are large. */
@NullMarked
package org.plumbline.workbook.internal;

import org.jspecify.annotations.NullMarked;
