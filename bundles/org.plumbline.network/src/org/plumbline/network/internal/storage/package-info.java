/** The points and observations of a network, kept in columns. */
@NullMarked
package org.plumbline.network.internal.storage;

import org.jspecify.annotations.NullMarked;
