package org.plumbline.vce.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.vce.Method;

/** The service. */
@Component
public final class VceEstimator implements Estimator {
    static final Option METHOD = Option.choice(
            "method",
            Arrays.stream(Method.values())
                    .map(method -> method.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList(),
            "How to estimate; one-step is Helmert's method and MINQUE.");
    static final Option GROUPS = Option.of(
            "groups",
            Option.Type.TEXT,
            "kind",
            "What makes a group: kind, file, station, cluster, group or pattern; several are crossed.");
    static final Option PATTERN = Option.of(
            "pattern",
            Option.Type.TEXT,
            "",
            "Patterns with * and ? on the names of station and target; the first that fits names the group.");
    static final Option SPLIT = Option.of(
            "split",
            Option.Type.TEXT,
            "",
            "'distance' for a constant and a proportional part, 'vector' for a horizontal and a vertical one.");
    static final Option TERMS = Option.of(
            "terms",
            Option.Type.FLAG,
            "true",
            "Where weights come from a data sheet, estimate its terms, such as centring and ppm, in place of the kinds.");
    static final Option FIXED =
            Option.of("fixed", Option.Type.TEXT, "", "Names of components that keep their stated values.");
    static final Option STEPS = Option.of("steps", Option.Type.COUNT, "", "The most steps of an iteration.");
    static final Option TEST = Option.of(
            "test",
            Option.Type.TEXT,
            "",
            "Pairs of observation numbers such as 3:4,7:8, to test for a covariance that they share.");

    @Override
    public String id() {
        return "vce";
    }

    @Override
    public String title() {
        return "Are my weights right?";
    }

    @Override
    public List<Option> options() {
        return List.of(METHOD, GROUPS, PATTERN, SPLIT, TERMS, FIXED, STEPS, TEST);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.REWEIGHT_COMPONENTS, Phase.ASSESS);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        return new VceAnalysis(settings, context);
    }
}
