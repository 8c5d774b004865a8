/** A network as a problem for the pipeline, and its solution in the network's terms. */
@NullMarked
package org.plumbline.network.internal.problem;

import org.jspecify.annotations.NullMarked;
