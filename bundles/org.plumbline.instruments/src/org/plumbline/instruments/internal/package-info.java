/** A reader for each maker. Each only fills a field book, and reduces nothing. */
@NullMarked
package org.plumbline.instruments.internal;

import org.jspecify.annotations.NullMarked;
