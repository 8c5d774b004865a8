/** What the readers of XML share. */
@NullMarked
package org.plumbline.formats.internal.xml;

import org.jspecify.annotations.NullMarked;
