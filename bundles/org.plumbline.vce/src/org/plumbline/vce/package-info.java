/** Are my weights right? Variance and covariance components, after Zhao and Guo, and Liu and Zhang. */
@NullMarked
package org.plumbline.vce;

import org.jspecify.annotations.NullMarked;
