/** The commands and their options. */
@NullMarked
package org.plumbline.cli.internal;

import org.jspecify.annotations.NullMarked;
