package org.plumbline.diagnosis.internal.cause;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;

/** A fixed point's position or height is wrong. A gross mistake is tried by setting it free. */
@Component
public final class WrongFixedPoint implements Cause {

    private static final String CORRECTION = "correction to";

    @Override
    public Message message() {
        return DiagnosisMessages.FIXED_POINT;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        for (NetworkPoint point : evidence.network().points()) {
            for (String axes : fixedAxes(point)) {
                int[] rows = evidence.rowsAt(point.id());
                if (rows.length > 0) {
                    proposals.accept(Points.shifting(claim(point, axes), evidence, point.id(), rows, axes, CORRECTION)
                            .changing(sizes -> evidence.network().edit().point(moved(point, axes, sizes))));
                }
            }
        }
        for (NetworkPoint point :
                Points.suspected(evidence, one -> !fixedAxes(one).isEmpty())) {
            for (String axes : fixedAxes(point)) {
                NetworkPoint freed = axes.length() > 1
                        ? point.withPosition(Status.ADJUSTED, Double.NaN, Double.NaN)
                        : point.withHeight(Status.ADJUSTED, Double.NaN);
                proposals.accept(claim(point, axes)
                        .changing(sizes -> evidence.network().edit().point(freed))
                        .measuredBy(result -> Points.offsets(
                                result,
                                point.id(),
                                axes,
                                CORRECTION,
                                column -> column.length() > 1 ? 0 : point.coordinate(column.charAt(0) - 'x'))));
            }
        }
    }

    private static List<String> fixedAxes(NetworkPoint point) {
        return Stream.of("xy", "z")
                .filter(axes -> point.status(axes.charAt(0) - 'x') == Status.FIXED)
                .toList();
    }

    private static NetworkPoint moved(NetworkPoint point, String axes, double[] sizes) {
        return axes.length() > 1
                ? point.withPosition(Status.FIXED, point.x() + sizes[0], point.y() + sizes[1])
                : point.withHeight(Status.FIXED, point.z() + sizes[0]);
    }

    private static Hypothesis claim(NetworkPoint point, String axes) {
        return Hypothesis.of(
                point.location(),
                "the fixed point " + point.id() + " does not lie at its given "
                        + (axes.length() > 1 ? "position" : "height"),
                sizes -> "Check its coordinates and its mark, or adjust it instead of fixing it.");
    }
}
