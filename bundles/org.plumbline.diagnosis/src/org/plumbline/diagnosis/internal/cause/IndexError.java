package org.plumbline.diagnosis.internal.cause;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Kind;

/** All zenith angles are off by the same angle. */
@Component
public final class IndexError implements Cause {
    /** In radians, about a degree. An instrument with more would not have been used. */
    private static final double LARGEST = 0.02;

    @Override
    public Message message() {
        return DiagnosisMessages.INDEX;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        for (Scope scope : Scope.wide(evidence, evidence.rowsOf(kind -> kind == Kind.ZENITH_ANGLE))) {
            proposals.accept(Hypothesis.of(
                            evidence.location(scope.rows()[0]),
                            "the zenith angles" + scope.words() + " carry an index error",
                            sizes ->
                                    "Take it from each of these readings, and have the instrument adjusted or measure in both faces.")
                    .withColumn("readings", Quantity.SMALL_ANGLE, scope.rows(), row -> 1)
                    .atMost(LARGEST));
        }
    }
}
