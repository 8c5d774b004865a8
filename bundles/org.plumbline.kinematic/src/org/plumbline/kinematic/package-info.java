/** What moved, how fast, and is it movement or a blunder? Kinematic adjustment, after Li, Yu, Li and Yu. */
@NullMarked
package org.plumbline.kinematic;

import org.jspecify.annotations.NullMarked;
