package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** A vector or a height difference has its ends in the wrong order, or all of them have. */
@Component
public final class ReversedLine implements Cause {

    /** So many of the worst lines are tried. */
    private static final int MOST_LINES = 6;

    @Override
    public Message message() {
        return DiagnosisMessages.REVERSED;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        Predicate<Kind> vector = kind -> "vec".equals(kind.element());
        Predicate<Kind> levelled = kind -> kind == Kind.HEIGHT_DIFFERENCE;
        Arrays.stream(evidence.suspects())
                .filter(row ->
                        vector.or(levelled).test(evidence.observation(row).kind()))
                .map(row -> levelled.test(evidence.observation(row).kind()) ? row : partsOf(evidence, row)[0])
                .distinct()
                .limit(MOST_LINES)
                .forEach(row -> {
                    Observation line = evidence.observation(row);
                    boolean height = levelled.test(line.kind());
                    proposals.accept(reversed(
                            evidence,
                            height ? new int[] {row} : partsOf(evidence, row),
                            "the " + (height ? "height difference" : "vector") + " from " + line.from() + " to "
                                    + line.to() + " at " + Scope.place(evidence, row) + " is reversed",
                            "Exchange its two points."));
                });
        Map.of("vectors", vector, "height differences", levelled).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(family -> Scope.suspected(evidence, family.getValue())
                        .forEach(scope -> proposals.accept(reversed(
                                evidence,
                                scope.rows(),
                                "all " + family.getKey() + scope.words() + " are reversed",
                                "Exchange their points, or change their signs."))));
    }

    /** The rows of the vector that a row is part of. */
    private static int[] partsOf(Evidence evidence, int row) {
        Observation part = evidence.observation(row);
        int first = evidence.indexOf(row) - part.kind().axis();
        return IntStream.range(Math.max(0, row - 2), Math.min(evidence.rowCount(), row + 3))
                .filter(other -> {
                    Observation near = evidence.observation(other);
                    return near.kind().element().equals(part.kind().element())
                            && evidence.indexOf(other) - near.kind().axis() == first
                            && near.from().equals(part.from())
                            && near.to().equals(part.to());
                })
                .toArray();
    }

    private static Hypothesis reversed(Evidence evidence, int[] rows, String claim, String cure) {
        return Hypothesis.of(evidence.location(rows[0]), claim, sizes -> cure)
                .changing(sizes ->
                        Scope.changing(evidence, rows, given -> given.withReading(given.kind(), -given.value())));
    }
}
