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
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Nuisance;

/** Distances or vectors differ from the rest by a scale. */
@Component
public final class WrongScale implements Cause {

    /** Parts per million in one. */
    private static final double PPM = 1e6;

    @Override
    public Message message() {
        return DiagnosisMessages.SCALE;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        Network network = evidence.network();
        for (Scope scope : Scope.wide(evidence, evidence.rowsOf(Kind::isDistance))) {
            String grid = network.crs().isEmpty() && scope.words().isEmpty()
                    ? " If the control is in a map grid, name that with --crs instead."
                    : "";
            proposals.accept(scaled(evidence, scope, "the distances", Nuisance.Effect.SCALE, grid));
        }
        for (Scope scope : Scope.wide(evidence, evidence.rowsOf(kind -> "vec".equals(kind.element())))) {
            proposals.accept(scaled(evidence, scope, "the vectors", Nuisance.Effect.VECTOR_SCALE, ""));
        }
    }

    private static Hypothesis scaled(
            Evidence evidence, Scope scope, String what, Nuisance.Effect effect, String advice) {

        return Hypothesis.of(
                        evidence.location(scope.rows()[0]),
                        what + scope.words() + " differ from the "
                                + (scope.words().isEmpty() ? "control" : "others") + " by a scale",
                        sizes -> scope.option(evidence.network(), effect, Words.fixed(PPM * sizes[0], 1) + "ppm")
                                + advice)
                .withColumn("readings", Quantity.SCALE_FACTOR, scope.rows(), evidence::computed)
                .changing(sizes -> Scope.changing(
                        evidence,
                        scope.rows(),
                        given -> given.withReading(given.kind(), given.value() / (1 + sizes[0]))));
    }
}
