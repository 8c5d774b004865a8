/** What the readers share: lines, fields, the count of records, and the heights that hold until they change. */
@NullMarked
package org.plumbline.instruments.internal.diary;

import org.jspecify.annotations.NullMarked;
