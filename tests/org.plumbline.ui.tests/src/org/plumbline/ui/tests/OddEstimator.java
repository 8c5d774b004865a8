package org.plumbline.ui.tests;

import java.util.Set;
import java.util.function.Consumer;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** A third party's estimator that never gets to an analysis. */
record OddEstimator(Consumer<Context> work) implements Estimator {
    @Override
    public String id() {
        return "odd";
    }

    @Override
    public String title() {
        return "Odd";
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.ASSESS);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        work.accept(context);
        throw new IllegalStateException("oops");
    }
}
