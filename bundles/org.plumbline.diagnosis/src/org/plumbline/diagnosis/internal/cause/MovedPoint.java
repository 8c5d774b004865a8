package org.plumbline.diagnosis.internal.cause;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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

/** A point of a network with several epochs moves steadily, though the adjustment holds it still. */
@Component
public final class MovedPoint implements Cause {

    /** So many of the points with the largest residuals are tried. */
    private static final int MOST_POINTS = 200;

    @Override
    public Message message() {
        return DiagnosisMessages.MOVED;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        double[] times = IntStream.range(0, evidence.rowCount())
                .mapToDouble(evidence::time)
                .toArray();
        if (Arrays.stream(times).anyMatch(Double::isNaN) || Arrays.stream(times).allMatch(time -> time == times[0])) {
            return;
        }
        double[] sizes = IntStream.range(0, times.length)
                .mapToDouble(row -> Math.abs(evidence.weightedError(row))
                        * evidence.observation(row).deviation())
                .toArray();
        Arrays.stream(Standardised.largest(sizes, MOST_POINTS * MOST_POINTS))
                .mapToObj(evidence::observation)
                .flatMap(Points::namedBy)
                .distinct()
                .limit(MOST_POINTS)
                .forEach(point -> {
                    int[] rows = evidence.rowsAt(point);
                    DoubleSummaryStatistics span =
                            Arrays.stream(rows).mapToDouble(row -> times[row]).summaryStatistics();
                    if (span.getMax() > span.getMin()) {
                        Hypothesis moved = Hypothesis.of(
                                evidence.location(rows[rows.length - 1]),
                                "the point " + point + " has moved between the epochs",
                                found -> "Add --with kinematic, or adjust each epoch alone.");
                        for (int axis : IntStream.range(0, 3)
                                .filter(one -> !Double.isNaN(evidence.coordinate(point, one)))
                                .toArray()) {
                            moved = moved.withColumn(
                                    "movement in " + "xyz".charAt(axis),
                                    Quantity.LENGTH,
                                    rows,
                                    row -> evidence.derivative(row, point, axis)
                                            * (times[row] - span.getMin())
                                            / (span.getMax() - span.getMin()));
                        }
                        proposals.accept(moved);
                    }
                });
    }
}
