package org.plumbline.diagnosis.internal.cause;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.text.Words;
import org.plumbline.network.Network;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;

/** Zenith angles are off in proportion to the sight, by the Earth's curvature or by refraction. */
@Component
public final class WrongRefraction implements Cause {
    /** Even close above hot ground, the coefficient stays within this. */
    private static final double LARGEST = 6;

    /** The Earth's, in metres. */
    private static final double DIAMETER = 2 * 6_371_000;

    @Override
    public Message message() {
        return DiagnosisMessages.REFRACTION;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        Network network = evidence.network();
        boolean flat = network.crs().isEmpty() && !Scope.states(network, Nuisance.Effect.REFRACTION);
        for (Scope scope : Scope.wide(evidence, evidence.rowsOf(kind -> kind.isSloping() && kind.isAngular()))) {
            boolean curvature = flat && scope.words().isEmpty();
            // A curved Earth with the coefficient k looks like a flat one with k - 1.
            proposals.accept(Hypothesis.of(
                            evidence.location(scope.rows()[0]),
                            "the zenith angles" + scope.words()
                                    + (curvature
                                            ? " are bent by the Earth's curvature or by refraction"
                                            : " have another refraction than is assumed"),
                            sizes -> curvature
                                    ? scope.option(network, Nuisance.Effect.REFRACTION, Words.fixed(1 + sizes[0], 2))
                                    : "Have it estimated with --refraction=estimate, or for each group with --refraction 'estimate per group'.")
                    .withColumn(
                            curvature ? "coefficient less 1:" : "correction to the coefficient",
                            Quantity.NUMBER,
                            scope.rows(),
                            row -> bend(evidence, row))
                    .atMost(LARGEST));
        }
    }

    /** Refraction lifts the target by k times the square of the distance over the Earth's diameter. */
    private static double bend(Evidence evidence, int row) {
        Observation sight = evidence.observation(row);
        double level = Math.hypot(
                evidence.coordinate(sight.to(), 0) - evidence.coordinate(sight.from(), 0),
                evidence.coordinate(sight.to(), 1) - evidence.coordinate(sight.from(), 1));
        return Double.isNaN(level) ? 0 : evidence.derivative(row, sight.to(), 2) * level * level / DIAMETER;
    }
}
