/** The workbench's application, perspective and commands. */
@NullMarked
package org.plumbline.ui;

import org.jspecify.annotations.NullMarked;
