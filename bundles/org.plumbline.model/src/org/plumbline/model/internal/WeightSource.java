package org.plumbline.model.internal;

import java.util.Optional;
import org.plumbline.model.HypothesisTest;

/** A run whose weights may have been estimated in a wider model than its final one. */
public interface WeightSource {
    /** The global test of that wider model; empty if there is none. */
    Optional<HypothesisTest> weightTest();
}
