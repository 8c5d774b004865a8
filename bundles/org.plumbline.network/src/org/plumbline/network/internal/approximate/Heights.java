package org.plumbline.network.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.NetworkData;
import org.plumbline.network.internal.ObservationStore;

/** Carries heights along levelling, vectors and zenith angles, and finds points from slope distances alone. */
final class Heights {
    private static final int MOST_SPHERES = 6;

    private final ObservationStore observations;
    private final Slopes slopes;
    private final double[] slots;
    private final int[] links;
    /** For each point its ends of links, as 2 * link + (1 at the target). */
    private final Groups ends;

    Heights(NetworkData data, int[] used, Slopes slopes, double[] slots) {
        observations = data.observations();
        this.slopes = slopes;
        this.slots = slots;
        int[] found = Arrays.stream(used)
                .filter(i -> data.observations().kind(i).needsHeight()
                        && data.observations().to(i) >= 0)
                .toArray();
        links = found;
        ends = Groups.byLabel(
                IntStream.range(0, 2 * found.length)
                        .map(end -> data.observations().point(found[end / 2], end % 2))
                        .toArray(),
                data.points().size());
    }

    /** Spreads from the known heights; then starts at zero from any point that may be put anywhere. */
    void spread(IntPredicate free) {
        Frontier frontier = new Frontier(ends.count());
        for (int point = 0; point < ends.count(); point++) {
            if (isKnown(point)) {
                announce(point, frontier);
            }
        }
        grow(frontier);
        for (int point = 0; point < ends.count(); point++) {
            if (!isKnown(point) && free.test(point)) {
                slots[3 * point + 2] = 0;
                announce(point, frontier);
                grow(frontier);
            }
        }
    }

    private void grow(Frontier frontier) {
        for (int point = frontier.next(); point >= 0; point = frontier.next()) {
            if (isKnown(point)) {
                continue;
            }
            double[] candidates = Arrays.stream(ends.of(point))
                    .mapToDouble(this::heightBy)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (candidates.length == 0) {
                continue;
            }
            slots[3 * point + 2] = candidates[candidates.length / 2];
            announce(point, frontier);
        }
    }

    private void announce(int point, Frontier frontier) {
        for (int end : ends.of(point)) {
            if (!isKnown(other(end))) {
                frontier.support(other(end));
            }
        }
    }

    private boolean isKnown(int point) {
        return !Double.isNaN(slots[3 * point + 2]);
    }

    private int other(int end) {
        return observations.point(links[end / 2], 1 - end % 2);
    }

    private double heightBy(int end) {
        return slots[3 * other(end) + 2] + (end % 2 == 1 ? 1 : -1) * difference(links[end / 2]);
    }

    private double difference(int index) {
        double value = observations.value(index);
        if (observations.kind(index) == Kind.SLOPE_DISTANCE) {
            return Double.NaN;
        }
        if (observations.kind(index) != Kind.ZENITH_ANGLE) {
            return value;
        }
        double distance = slopes.distance(index);
        int from = 3 * observations.from(index);
        int to = 3 * observations.to(index);
        if (Double.isNaN(distance)) {
            distance = Math.hypot(slots[to] - slots[from], slots[to + 1] - slots[from + 1]) / Math.abs(Math.sin(value));
        }
        return distance * Math.cos(value) - observations.lift(index);
    }

    /** Intersects spheres about placed points. Of two mirror images, the further observations must prefer one. */
    void trilaterate() {
        for (int point = 0; point < ends.count(); point++) {
            if (isKnown(point) && !Double.isNaN(slots[3 * point])) {
                continue;
            }
            List<double[]> spheres = new ArrayList<>();
            Set<Integer> centres = new HashSet<>();
            for (int end : ends.of(point)) {
                int index = links[end / 2];
                int at = 3 * other(end);
                if (observations.kind(index) == Kind.SLOPE_DISTANCE
                        && !Double.isNaN(slots[at] + slots[at + 2])
                        && spheres.size() < MOST_SPHERES
                        && centres.add(at)) {
                    spheres.add(new double[] {
                        slots[at],
                        slots[at + 1],
                        slots[at + 2] + (end % 2 == 1 ? -1 : 1) * observations.lift(index),
                        observations.value(index)
                    });
                }
            }
            int at = 3 * point;
            Spheres.meet(spheres, Arrays.copyOfRange(slots, at, at + 3))
                    .ifPresent(place -> System.arraycopy(place, 0, slots, at, 3));
        }
    }
}
