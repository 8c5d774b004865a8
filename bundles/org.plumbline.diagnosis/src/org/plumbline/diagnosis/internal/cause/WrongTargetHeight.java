package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.text.Words;

/** A target height is wrong: in all sights to one point, or in those of a set-up that state the same. */
@Component
public final class WrongTargetHeight implements Cause {
    /** In metres: a slipped decimal mark in a pole's height. */
    private static final double LARGEST = 20;

    @Override
    public Message message() {
        return DiagnosisMessages.TARGET_HEIGHT;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        Set<String> targets = new HashSet<>();
        for (int[] setUp : evidence.setUps()) {
            int[] rows = Arrays.stream(setUp)
                    .filter(row -> evidence.observation(row).kind().isSloping())
                    .toArray();
            Map<Double, int[]> poles =
                    Scope.split(rows, row -> evidence.observation(row).targetHeight());
            // With one height for all targets, the mistake is that of the instrument's height.
            poles.values().stream()
                    .filter(same -> poles.size() > 1
                            && Scope.split(same, row -> evidence.observation(row)
                                                    .to())
                                            .size()
                                    > 1)
                    .forEach(same -> proposals.accept(raised(
                            evidence,
                            same,
                            "of " + Scope.setUp(evidence, setUp[0]) + ", from " + Scope.place(evidence, same[0])
                                    + " on")));
            Arrays.stream(rows)
                    .filter(evidence::isChecked)
                    .mapToObj(row -> evidence.observation(row).to())
                    .filter(targets::add)
                    .forEach(target -> {
                        int[] all = Arrays.stream(evidence.rowsAt(target))
                                .filter(row -> evidence.observation(row).kind().isSloping()
                                        && evidence.observation(row).to().equals(target))
                                .toArray();
                        Scope.split(
                                        all,
                                        row -> List.of(
                                                evidence.location(row).file(),
                                                evidence.observation(row).targetHeight()))
                                .values()
                                .stream()
                                .filter(same ->
                                        evidence.setUpOf(same[0])[0] != evidence.setUpOf(same[same.length - 1])[0])
                                .forEach(same -> proposals.accept(raised(
                                        evidence,
                                        same,
                                        "to " + target + " from " + Scope.place(evidence, same[0]) + " on")));
                    });
        }
    }

    private static Hypothesis raised(Evidence evidence, int[] rows, String which) {
        double stated = evidence.observation(rows[0]).targetHeight();
        return Hypothesis.of(
                        evidence.location(rows[0]),
                        "the target height is wrong in the sights " + which,
                        sizes -> "Compare the stated " + Words.fixed(stated, 3) + " m with the field book; "
                                + Words.fixed(stated + sizes[0], 3) + " m would fit.")
                .withColumn(
                        "correction",
                        Quantity.LENGTH,
                        rows,
                        row -> evidence.derivative(
                                row, evidence.observation(row).to(), 2))
                .atMost(LARGEST)
                .changing(sizes -> Scope.changing(
                        evidence,
                        rows,
                        given -> given.withHeights(given.instrumentHeight(), given.targetHeight() + sizes[0])));
    }
}
