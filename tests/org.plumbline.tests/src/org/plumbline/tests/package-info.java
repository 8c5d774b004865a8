/** Tests of the headless bundles, and what they share. */
@NullMarked
package org.plumbline.tests;

import org.jspecify.annotations.NullMarked;
