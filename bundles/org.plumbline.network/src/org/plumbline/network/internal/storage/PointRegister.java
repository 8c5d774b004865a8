package org.plumbline.network.internal.storage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Unit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.internal.NetworkMessages;

/** Numbers the points as they are first named, whether declared yet or not. */
public final class PointRegister {
    /** In metres: far below the last digit that anyone writes. */
    private static final double SAME_COORDINATE = 1e-6;

    private static final List<Status> FIRMNESS =
            List.of(Status.UNUSED, Status.ADJUSTED, Status.CONSTRAINED, Status.FIXED);

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<NetworkPoint> points = new ArrayList<>();
    private final BitSet isDeclared = new BitSet();
    private final IntList declared = new IntList();

    /** The point's index, or -1 for an empty name. */
    int indexOf(String id) {
        if (id.isEmpty()) {
            return -1;
        }
        Integer known = indices.get(id);
        if (known != null) {
            return known;
        }
        indices.put(id, points.size());
        points.add(NetworkPoint.named(id));
        return points.size() - 1;
    }

    public void declare(NetworkPoint point, DiagnosticLog messages) {
        int index = indexOf(point.id());
        if (!isDeclared.get(index)) {
            isDeclared.set(index);
            declared.add(index);
            points.set(index, point);
            return;
        }
        NetworkPoint first = points.get(index);
        NetworkPoint plane = leader(first, point, 0, messages);
        NetworkPoint upright = leader(first, point, 2, messages);
        points.set(
                index,
                first.withPosition(firmer(first.position(), point.position()), plane.x(), plane.y())
                        .withHeight(firmer(first.height(), point.height()), upright.z()));
    }

    public void check(DiagnosticLog messages) {
        for (NetworkPoint point : points) {
            if ((point.position() == Status.FIXED && Double.isNaN(point.x()))
                    || (point.height() == Status.FIXED && Double.isNaN(point.z()))) {
                messages.accept(NetworkMessages.FIXED_WITHOUT_COORDINATE.at(point.location(), point.id()));
            }
        }
    }

    public List<NetworkPoint> all() {
        return List.copyOf(points);
    }

    public int[] declared() {
        return declared.toArray();
    }

    /** The declaration whose coordinates hold. */
    private static NetworkPoint leader(NetworkPoint first, NetworkPoint later, int axis, DiagnosticLog messages) {
        boolean firstFixed = first.status(axis) == Status.FIXED;
        boolean laterFixed = later.status(axis) == Status.FIXED;
        double gap =
                axis == 0 ? Math.hypot(first.x() - later.x(), first.y() - later.y()) : Math.abs(first.z() - later.z());
        if (firstFixed && laterFixed && gap > SAME_COORDINATE) {
            messages.accept(NetworkMessages.FIXED_ELSEWHERE.at(
                    later.location(), later.id(), Unit.METRE.describe(gap), first.location()));
        } else if (firstFixed != laterFixed
                && first.status(axis) != Status.UNUSED
                && later.status(axis) != Status.UNUSED) {
            messages.accept(NetworkMessages.FIXED_ONLY_ONCE.at(later.location(), later.id(), first.location()));
        }
        return Double.isNaN(first.coordinate(axis)) || (laterFixed && !firstFixed && !Double.isNaN(gap))
                ? later
                : first;
    }

    private static Status firmer(Status first, Status second) {
        return FIRMNESS.indexOf(first) >= FIRMNESS.indexOf(second) ? first : second;
    }
}
