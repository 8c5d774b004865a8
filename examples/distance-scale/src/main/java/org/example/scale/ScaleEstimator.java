package org.example.scale;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** Estimates the scale of the distance meter against the fixed points, as one more parameter of the adjustment. */
@Component
public final class ScaleEstimator implements Estimator {
    @Override
    public String id() {
        return "scale";
    }

    @Override
    public String title() {
        return "Scale of the distances";
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.EXTEND, Phase.ASSESS);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        return new ScaleAnalysis(context);
    }
}
