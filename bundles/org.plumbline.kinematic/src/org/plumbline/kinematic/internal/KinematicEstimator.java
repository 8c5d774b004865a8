package org.plumbline.kinematic.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** The service. */
@Component
public final class KinematicEstimator implements Estimator {
    @Override
    public String id() {
        return "kinematic";
    }

    @Override
    public String title() {
        return "What moved, and how fast?";
    }

    @Override
    public List<Option> options() {
        return KinematicOptions.ALL;
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.EXTEND, Phase.RESTRICT, Phase.ASSESS);
    }

    @Override
    public Set<String> conditions(Settings settings) {
        return settings.text(KinematicOptions.LIMIT).isEmpty()
                ? Set.of("alarm", "moving")
                : Set.of("alarm", "moving", "limit");
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        return new KinematicAnalysis(settings, context);
    }
}
