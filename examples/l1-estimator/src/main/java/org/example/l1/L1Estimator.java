package org.example.l1;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** Finds gross errors by the least sum of absolute residuals, which leaves each nearly whole in its own residual. */
@Component
public final class L1Estimator implements Estimator {
    static final Option LIMIT = Option.of(
            "limit",
            Option.Type.POSITIVE,
            "4",
            "Residuals beyond this many times the scatter of their kind lose their weight.");

    @Override
    public String id() {
        return "l1";
    }

    @Override
    public String title() {
        return "Least absolute residuals";
    }

    @Override
    public List<Option> options() {
        return List.of(LIMIT);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.REWEIGHT_OBSERVATIONS, Phase.ASSESS);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        return new L1Analysis(settings.number(LIMIT), context);
    }
}
