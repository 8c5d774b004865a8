/** The writers of HTML, SVG and XML. */
@NullMarked
package org.plumbline.report.internal.markup;

import org.jspecify.annotations.NullMarked;
