package org.plumbline.diagnosis.internal.closure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Failure;
import org.plumbline.model.estimator.Option;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.network.Network;

/** The service. It works on the readings alone, so it also answers when the adjustment fails. */
@Component
public final class ClosureEstimator implements Estimator {
    private static final Option ALPHA =
            Option.of("alpha", Option.Type.PROBABILITY, "0.001", "Significance of the test of one misclosure.");

    @Override
    public String id() {
        return "closures";
    }

    @Override
    public String title() {
        return "How well do loops and traverses close?";
    }

    @Override
    public List<Option> options() {
        return List.of(ALPHA);
    }

    @Override
    public Set<Phase> phases() {
        return Set.of(Phase.ASSESS);
    }

    @Override
    public Set<String> conditions(Settings settings) {
        return Set.of(Closures.MISCLOSURE);
    }

    @Override
    public Analysis start(Settings settings, Context context) {
        Network network =
                Network.behind(context.problem()).orElseThrow(() -> DiagnosisMessages.NOT_A_NETWORK.refusal(id()));
        return solution -> new Closures(
                        network,
                        Optional.of(context.problem()),
                        context.includes(Phase.RESTRICT),
                        settings.number(ALPHA),
                        context::progress)
                .toFindings(context::report);
    }

    @Override
    public Optional<Findings> afterFailure(Settings settings, Failure failure) {
        Optional<Problem> problem = failure.input(Problem.class);
        return problem.flatMap(Network::behind)
                .or(() -> failure.input(Network.class))
                .map(network -> new Closures(
                                network,
                                problem,
                                failure.includes(Phase.RESTRICT),
                                settings.number(ALPHA),
                                failure::progress)
                        .toFindings(failure::report));
    }
}
