/** The writers of JSON, text and CSV. */
@NullMarked
package org.plumbline.report.internal;

import org.jspecify.annotations.NullMarked;
