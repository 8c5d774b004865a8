package org.plumbline.diagnosis.internal.cause;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.message.Message;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;

/** x and y are exchanged, in one fixed point or in all given coordinates. */
@Component
public final class SwappedAxes implements Cause {

    @Override
    public Message message() {
        return DiagnosisMessages.AXES;
    }

    @Override
    public void propose(Evidence evidence, Consumer<Hypothesis> proposals) {
        if (evidence.suspects().length == 0) {
            return;
        }
        List<NetworkPoint> placed = evidence.network().points().stream()
                .filter(point -> !Double.isNaN(point.x()) && point.position() != Status.UNUSED)
                .toList();
        List<NetworkPoint> control = placed.stream()
                .filter(point -> point.position() != Status.ADJUSTED)
                .toList();
        if (control.size() > 1) {
            proposals.accept(swapped(
                    evidence,
                    placed,
                    control.get(0),
                    "all given points",
                    "Exchange the two columns, or state the axes as they are."));
        }
        if (control.size() > 1
                && control.size() < placed.size()
                && control.stream().allMatch(point -> point.position() == Status.FIXED)) {
            proposals.accept(swapped(
                    evidence, control, control.get(0), "all fixed points", "Exchange them in the list of control."));
        }
        Points.suspected(evidence, point -> point.position() == Status.FIXED && !Double.isNaN(point.x()))
                .forEach(point -> proposals.accept(swapped(
                        evidence,
                        List.of(point),
                        point,
                        "the fixed point " + point.id(),
                        "Exchange its two coordinates.")));
    }

    private static Hypothesis swapped(
            Evidence evidence, List<NetworkPoint> points, NetworkPoint first, String which, String cure) {
        return Hypothesis.of(first.location(), "x and y of " + which + " are swapped", sizes -> cure)
                .changing(sizes -> {
                    NetworkEdit edit = evidence.network().edit();
                    points.forEach(point -> edit.point(point.withPosition(point.position(), point.y(), point.x())));
                    return edit;
                });
    }
}
