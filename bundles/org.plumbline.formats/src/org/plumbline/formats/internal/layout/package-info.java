/** Lays out reduced sights roughly, to tell which names are one point and what gives the datum. North is x. */
@NullMarked
package org.plumbline.formats.internal.layout;

import org.jspecify.annotations.NullMarked;
