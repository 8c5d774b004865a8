/** What went wrong in the field: the service by which a cause of a misfit is proposed. */
@NullMarked
package org.plumbline.diagnosis;

import org.jspecify.annotations.NullMarked;
