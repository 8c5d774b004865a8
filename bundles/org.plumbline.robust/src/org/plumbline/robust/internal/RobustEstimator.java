package org.plumbline.robust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.plumbline.model.Distributions;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.text.Words;
import org.plumbline.robust.Loss;
import org.plumbline.robust.Scale;
import org.plumbline.robust.Scheme;

/** The service. Further losses come from the service registry or from the class path. */
@Component
public final class RobustEstimator implements Estimator {
    private static final Option SCALE = Option.choice(
            "scale",
            List.of("known", "posterior", "mad"),
            "What residuals are judged against. 'known' trusts the stated deviations unless they are plainly too small.");
    private static final Option KNEE = Option.of(
            "k0",
            Option.Type.POSITIVE,
            "",
            "Where weights begin to fall; by default the scheme's own, grown with the network.");
    private static final Option LIMIT = Option.of(
            "k1",
            Option.Type.POSITIVE,
            "",
            "Where observations are rejected; by default so that 95% of clean networks lose none.");

    /** The usual limit for one observation, at a risk of 0.1%. A large network's limits grow from it. */
    private static final double SMALL_LIMIT = 3.3;
    /** A little below the 5% that is promised, as estimated weights add some risk of their own. */
    private static final double CLEAN_RISK = 0.04;

    private final List<Loss> registered = new CopyOnWriteArrayList<>();

    /** Called by Declarative Services. */
    @Reference(name = "losses", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addLoss(Loss loss) {
        registered.add(loss);
    }

    /** Called by Declarative Services. */
    public void removeLoss(Loss loss) {
        registered.remove(loss);
    }

    @Override
    public String id() {
        return "robust";
    }

    @Override
    public String title() {
        return "Which observations are wrong?";
    }

    @Override
    public List<Option> options() {
        return List.of(scheme(losses()), SCALE, KNEE, LIMIT);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.REWEIGHT_OBSERVATIONS, Phase.ASSESS);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        List<Loss> losses = losses();
        Option scheme = scheme(losses);
        Loss loss = losses.get(settings.indexAmong(scheme, settings.text(scheme), scheme.choices()));
        Scale scale = Scale.valueOf(settings.text(SCALE).toUpperCase(Locale.ROOT));
        return new RobustAnalysis(context, count -> {
            double growth = Double.isFinite(loss.limit())
                    ? Math.max(1, Distributions.normalLimit(CLEAN_RISK / 2 / count) / SMALL_LIMIT)
                    : 1;
            double limit = settings.number(LIMIT, growth * loss.limit());
            double knee = settings.number(
                    KNEE, Double.isFinite(loss.limit()) ? limit * loss.knee() / loss.limit() : loss.knee());
            if (knee > limit || (knee == limit && loss == Scheme.IGG3)) {
                throw RobustMessages.LIMITS_REVERSED.refusal(Words.number(limit));
            }
            return new Reweighting.Rule(loss, scale, knee, limit);
        });
    }

    private List<Loss> losses() {
        Stream<Loss> added = Stream.concat(registered.stream(), onClassPath().stream());
        return Stream.concat(Arrays.stream(Scheme.values()), added.sorted(Comparator.comparing(Loss::id)))
                .toList();
    }

    /** A broken one must not take the estimator down with it. It and those after it are not offered, which choosing one reveals. */
    private static List<Loss> onClassPath() {
        List<Loss> found = new ArrayList<>();
        try {
            ServiceLoader.load(Loss.class, Loss.class.getClassLoader()).forEach(found::add);
        } catch (ServiceConfigurationError | LinkageError broken) {
            System.getLogger(Loss.class.getName())
                    .log(System.Logger.Level.WARNING, "A loss is ignored: {0}", broken.getMessage());
        }
        return found;
    }

    private static Option scheme(List<Loss> losses) {
        return Option.choice(
                "scheme",
                losses.stream().map(Loss::id).toList(),
                "The loss. 'standardised' locates errors best; 'bounded' gives the best coordinates under several moderate ones.");
    }
}
