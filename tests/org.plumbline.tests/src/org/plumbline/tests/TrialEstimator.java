package org.plumbline.tests;

import java.util.Set;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** A third party's estimator, which does whatever a test tells it to. */
public record TrialEstimator(String id, Analysis analysis, Phase phase) implements Estimator {
    public TrialEstimator(Analysis analysis, Phase phase) {
        this("trial", analysis, phase);
    }

    @Override
    public String title() {
        return "Trial";
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(phase);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        return analysis;
    }
}
