package org.plumbline.network.internal.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Unit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Geolocation;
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
    private final List<Declaration> declarations = new ArrayList<>();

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

    public void declare(NetworkPoint point, Geolocation geolocation, int survey) {
        int index = indexOf(point.id());
        if (!isDeclared.get(index)) {
            isDeclared.set(index);
            declared.add(index);
        }
        declarations.add(new Declaration(index, point, geolocation, survey));
    }

    /** All so far, in their order. They can be compared only once they are in one system of coordinates. */
    public List<Declaration> declarations() {
        return declarations;
    }

    public int count() {
        return points.size();
    }

    /** Makes one point of each point's declarations, and gives the geolocation that goes with each point. */
    public List<Geolocation> merge(List<Declaration> comparable, DiagnosticLog messages) {
        @Nullable Declaration[] merged = new Declaration[points.size()];
        Geolocation[] geolocations = new Geolocation[points.size()];
        Arrays.fill(geolocations, Geolocation.NONE);
        for (Declaration later : comparable) {
            Declaration first = merged[later.index()];
            Declaration both = first == null ? later : joined(first, later, messages);
            merged[later.index()] = both;
            points.set(later.index(), both.point());
            geolocations[later.index()] = both.geolocation();
        }
        check(messages);
        return Arrays.asList(geolocations);
    }

    private static Declaration joined(Declaration first, Declaration later, DiagnosticLog messages) {
        Declaration plane = isOverruled(first.point(), later.point(), 0, messages) ? later : first;
        Declaration upright = isOverruled(first.point(), later.point(), 2, messages) ? later : first;
        return first.with(
                first.point()
                        .withPosition(
                                firmer(first.point().position(), later.point().position()),
                                plane.point().x(),
                                plane.point().y())
                        .withHeight(
                                firmer(first.point().height(), later.point().height()),
                                upright.point().z()),
                plane.geolocation().withEllipsoidalHeight(upright.geolocation().ellipsoidalHeight()));
    }

    private void check(DiagnosticLog messages) {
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

    /** Whether the later declaration's coordinates hold. */
    private static boolean isOverruled(NetworkPoint first, NetworkPoint later, int axis, DiagnosticLog messages) {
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
        return Double.isNaN(first.coordinate(axis)) || (laterFixed && !firstFixed && !Double.isNaN(gap));
    }

    private static Status firmer(Status first, Status second) {
        return FIRMNESS.indexOf(first) >= FIRMNESS.indexOf(second) ? first : second;
    }
}
