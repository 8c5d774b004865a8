/** Which observations are wrong? Robust estimation from the outlier estimate, after Yang, Yu and Lü. */
@NullMarked
package org.plumbline.robust;

import org.jspecify.annotations.NullMarked;
