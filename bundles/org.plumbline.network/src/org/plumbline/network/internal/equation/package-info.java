/** What each kind of observation would read, with its derivatives and corrections. */
@NullMarked
package org.plumbline.network.internal.equation;

import org.jspecify.annotations.NullMarked;
