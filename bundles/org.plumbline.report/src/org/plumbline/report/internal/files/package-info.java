/** What an output may replace, and how it reaches a file, a device or a pipe. */
@NullMarked
package org.plumbline.report.internal.files;

import org.jspecify.annotations.NullMarked;
