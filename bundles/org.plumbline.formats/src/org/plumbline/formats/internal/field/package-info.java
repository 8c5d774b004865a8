/** The field book, which the reader of an instrument fills with what was recorded, in metres and radians. */
@NullMarked
package org.plumbline.formats.internal.field;

import org.jspecify.annotations.NullMarked;
