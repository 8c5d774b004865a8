package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.diagnosis.internal.search.Standardised;
import org.plumbline.model.message.Message;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;

/** A set's orientation changes from some shot on. */
@Component
public final class TurnedCircle implements Cause {

    /** A long set is cut only at so many places: where its residuals change most plainly. */
    private static final int MOST_CUTS = 24;

    @Override
    public Message message() {
        return DiagnosisMessages.CIRCLE;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        for (int[] setUp : evidence.setUps()) {
            int[] directions = Arrays.stream(setUp)
                    .filter(row -> evidence.observation(row).kind() == Kind.DIRECTION)
                    .boxed()
                    // The means of a field book are listed by target, and only their lines tell the order in time.
                    .sorted(Comparator.comparingInt(
                            row -> evidence.location(row).line()))
                    .mapToInt(Integer::intValue)
                    .toArray();
            int[] checked = IntStream.range(0, directions.length)
                    .filter(k -> evidence.isChecked(directions[k]))
                    .toArray();
            for (int cut : cuts(evidence, directions, checked)) {
                int before = checked[cut - 1];
                int after = checked[cut];
                // With one reading on a side and no detail point beside it, this is that reading's own error.
                if (after > 1 && before < directions.length - 2) {
                    proposals.accept(turn(evidence, directions, before, after));
                }
            }
        }
    }

    private static int[] cuts(Evidence evidence, int[] directions, int[] checked) {
        double[] steps = new double[Math.max(0, checked.length - 1)];
        double sum = 0;
        for (int k = 0; k < steps.length; k++) {
            sum += evidence.weightedError(directions[checked[k]]);
            steps[k] = sum * sum / (k + 1) / (steps.length - k);
        }
        return Arrays.stream(Standardised.largest(steps, MOST_CUTS))
                .map(k -> k + 1)
                .sorted()
                .toArray();
    }

    private static Hypothesis turn(Evidence evidence, int[] directions, int before, int after) {
        int[] between = Arrays.copyOfRange(directions, before + 1, after);
        String claim = "the orientation of the circle at "
                + evidence.observation(directions[0]).from() + " changed between the sight to "
                + evidence.observation(directions[before]).to() + " at " + Scope.place(evidence, directions[before])
                + " and that to " + evidence.observation(directions[after]).to() + " at "
                + Scope.place(evidence, directions[after]);
        return Hypothesis.of(
                        evidence.location(directions[after]),
                        claim,
                        sizes -> between.length == 0
                                ? "Begin a new set at the second of these sights."
                                : "Nothing shows whether "
                                        + Words.list(Arrays.stream(between)
                                                .mapToObj(row -> evidence.observation(row)
                                                        .to())
                                                .distinct()
                                                .toList())
                                        + " came before or after the change, so measure there again, and begin a new set at the first sight after it.")
                .withColumn(
                        "later readings",
                        Quantity.SMALL_ANGLE,
                        Arrays.copyOfRange(directions, before + 1, directions.length),
                        row -> 1)
                .atMost(2 * Math.PI)
                .unsureOf(between);
    }
}
