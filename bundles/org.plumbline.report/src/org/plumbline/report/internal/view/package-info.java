/** How findings are shown to people, shared by the writers and the workbench. */
@NullMarked
package org.plumbline.report.internal.view;

import org.jspecify.annotations.NullMarked;
