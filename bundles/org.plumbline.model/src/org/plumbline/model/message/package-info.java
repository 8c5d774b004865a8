/** The catalogues from which messages are made, and by which their codes are explained. */
@NullMarked
package org.plumbline.model.message;

import org.jspecify.annotations.NullMarked;
