package org.plumbline.diagnosis.internal.cause;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;

/** Horizontal angles turn the other way than is stated. */
@Component
public final class WrongSense implements Cause {

    @Override
    public Message message() {
        return DiagnosisMessages.SENSE;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        for (Scope scope :
                Scope.suspected(evidence, kind -> kind.isAngular() && !kind.isSloping() && !kind.isCoordinate())) {
            proposals.accept(Hypothesis.of(
                            evidence.location(scope.rows()[0]),
                            "the horizontal angles" + scope.words() + " turn the other way than is stated",
                            sizes ->
                                    "Check the stated sense of the angles and the axes, which in gama-local are angles=\"left-handed\" or \"right-handed\" and axes-xy.")
                    .changing(sizes -> Scope.changing(
                            evidence,
                            scope.rows(),
                            given -> given.withReading(given.kind(), 2 * Math.PI - given.value()))));
        }
    }
}
