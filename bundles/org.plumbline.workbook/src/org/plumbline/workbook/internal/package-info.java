/**
 * The reader of Excel workbooks. It has a bundle of its own, since its libraries are large. The manifest also imports
 * Commons IO, Lang and Codec, because Commons Compress needs them and declares them optional.
 */
@NullMarked
package org.plumbline.workbook.internal;

import org.jspecify.annotations.NullMarked;
