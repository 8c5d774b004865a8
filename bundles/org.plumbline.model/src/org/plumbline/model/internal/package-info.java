/** The few helpers that Plumbline's own hosts, readers and problems share. */
@NullMarked
package org.plumbline.model.internal;

import org.jspecify.annotations.NullMarked;
