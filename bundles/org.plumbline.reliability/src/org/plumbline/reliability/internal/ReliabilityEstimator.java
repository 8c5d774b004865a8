package org.plumbline.reliability.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.reliability.Reliability;

/** The service. */
@Component
public final class ReliabilityEstimator implements Estimator {
    static final Option ALPHA =
            Option.of("alpha", Option.Type.PROBABILITY, "0.001", "Significance of the test of one observation.");
    static final Option POWER = Option.of(
            "power", Option.Type.PROBABILITY, "0.8", "Chance with which an error of the detectable size is found.");
    static final Option DELTA =
            Option.of("delta0", Option.Type.POSITIVE, "", "Non-centrality, in place of the one from alpha and power.");
    static final Option EFFECTS = Option.of(
            "effects",
            Option.Type.TEXT,
            "",
            "What to find the worst undetected effect on: points, sums such as 'A.z - B.z', or 'distance A B', separated by commas.");
    static final Option SNOOPING = Option.choice(
            "snooping",
            List.of("off", "known", "posterior"),
            "List what iterative data snooping would remove, with this variance factor.");

    @Override
    public String id() {
        return "reliability";
    }

    @Override
    public String title() {
        return "What errors could still hide?";
    }

    @Override
    public List<Option> options() {
        return List.of(ALPHA, POWER, DELTA, EFFECTS, SNOOPING);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.ASSESS);
    }

    @Override
    public boolean needsMeasurements() {
        return false;
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        double nonCentrality =
                settings.number(DELTA, Reliability.nonCentrality(settings.number(ALPHA), settings.number(POWER)));
        if (!(nonCentrality > 0)) {
            throw ReliabilityMessages.POWER_TOO_LOW.refusal();
        }
        List<Effects.Function> functions = Effects.parse(settings, context.catalogue());
        return solution -> new ReliabilityFindings(
                        solution, new Reliability(solution, nonCentrality), settings, context)
                .toFindings(functions);
    }
}
