/** Simulated networks with known truth, for the contract, the tests and the benchmarks. */
@NullMarked
package org.plumbline.testkit.internal;

import org.jspecify.annotations.NullMarked;
