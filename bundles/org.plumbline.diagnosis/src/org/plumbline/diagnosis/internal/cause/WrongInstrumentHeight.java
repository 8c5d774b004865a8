package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** A set-up's instrument height is wrong, or that of all sets at a station which state the same, or every one. */
@Component
public final class WrongInstrumentHeight implements Cause {
    /** In metres: a slipped decimal mark in a tripod's height. */
    private static final double LARGEST = 20;

    @Override
    public Message message() {
        return DiagnosisMessages.INSTRUMENT_HEIGHT;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        for (Scope scope : Scope.wide(evidence, evidence.rowsOf(Kind::isSloping))) {
            if (Scope.split(scope.rows(), row -> evidence.observation(row).from())
                            .size()
                    > 1) {
                proposals.accept(
                        raised(
                                evidence,
                                scope.rows(),
                                Hypothesis.of(
                                        evidence.location(scope.rows()[0]),
                                        "every instrument height" + scope.words()
                                                + " is wrong by the same amount, or every target height by its opposite",
                                        sizes ->
                                                "Check to which marks on the instrument and on the pole the heights were measured, and correct them.")));
            }
        }
        Set<Integer> seen = new HashSet<>();
        Set<String> stations = new HashSet<>();
        for (int[] setUp : evidence.setUps()) {
            int[] rows = Arrays.stream(setUp)
                    .filter(row -> evidence.observation(row).kind().isSloping())
                    .toArray();
            if (rows.length == 0) {
                continue;
            }
            String station = evidence.observation(rows[0]).from();
            if (stations.add(station)) {
                int[] all = Arrays.stream(evidence.rowsAt(station))
                        .filter(row -> evidence.observation(row).kind().isSloping()
                                && evidence.observation(row).from().equals(station))
                        .toArray();
                for (int[] same : Scope.split(
                                all,
                                row -> List.of(
                                        evidence.location(row).file(),
                                        evidence.observation(row).instrumentHeight()))
                        .values()) {
                    boolean several = evidence.setUpOf(same[0])[0] != evidence.setUpOf(same[same.length - 1])[0];
                    if (several || seen.add(same[0])) {
                        proposals.accept(raised(
                                evidence,
                                same,
                                several
                                        ? "all sets at " + station + " from " + Scope.place(evidence, same[0]) + " on"
                                        : Scope.setUp(evidence, evidence.setUpOf(same[0])[0])));
                    }
                }
            }
            if (seen.add(rows[0])) {
                proposals.accept(raised(evidence, rows, Scope.setUp(evidence, setUp[0])));
            }
        }
    }

    private static Hypothesis raised(Evidence evidence, int[] rows, String which) {
        Observation first = evidence.observation(rows[0]);
        return raised(
                evidence,
                rows,
                Hypothesis.of(
                        evidence.location(rows[0]),
                        "the instrument height is wrong in " + which,
                        sizes -> "Compare the stated " + Words.fixed(first.instrumentHeight(), 3)
                                + " m with the field book; " + Words.fixed(first.instrumentHeight() + sizes[0], 3)
                                + " m would fit, and so would as large a mistake in every target height there."));
    }

    private static Hypothesis raised(Evidence evidence, int[] rows, Hypothesis claim) {
        return claim.withColumn(
                        "correction",
                        Quantity.LENGTH,
                        rows,
                        row -> evidence.derivative(
                                row, evidence.observation(row).from(), 2))
                .atMost(LARGEST)
                .changing(sizes -> Scope.changing(
                        evidence,
                        rows,
                        given -> given.withHeights(given.instrumentHeight() + sizes[0], given.targetHeight())));
    }
}
