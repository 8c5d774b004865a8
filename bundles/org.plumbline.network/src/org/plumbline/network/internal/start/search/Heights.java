package org.plumbline.network.internal.start.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Carries heights along levelling, vectors and zenith angles, and finds points from slope distances alone. */
final class Heights {

    /** Three spheres give two places and a fourth decides. Two more outvote an error, and all triples are tried. */
    private static final int MOST_SPHERES = 6;

    private final ObservationStore observations;
    private final Slopes slopes;
    private final Coordinates start;
    private final int[] links;
    /** For each point its ends of links, as 2 * link + (1 at the target). */
    private final Groups ends;

    Heights(NetworkData data, int[] used, Slopes slopes, Coordinates start) {
        observations = data.observations();
        this.slopes = slopes;
        this.start = start;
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
        PlacingQueue frontier = new PlacingQueue(ends.count());
        for (int point = 0; point < ends.count(); point++) {
            if (isKnown(point)) {
                announce(point, frontier);
            }
        }
        grow(frontier);
        for (int point = 0; point < ends.count(); point++) {
            if (!isKnown(point) && free.test(point)) {
                start.set(point, Places.Z, 0);
                announce(point, frontier);
                grow(frontier);
            }
        }
    }

    private void grow(PlacingQueue frontier) {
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
            start.set(point, Places.Z, candidates[candidates.length / 2]);
            announce(point, frontier);
        }
    }

    private void announce(int point, PlacingQueue frontier) {
        for (int end : ends.of(point)) {
            if (!isKnown(other(end))) {
                frontier.support(other(end));
            }
        }
    }

    private boolean isKnown(int point) {
        return start.has(point, Part.HEIGHT);
    }

    private int other(int end) {
        return observations.point(links[end / 2], 1 - end % 2);
    }

    private double heightBy(int end) {
        return start.z(other(end)) + (end % 2 == 1 ? 1 : -1) * difference(links[end / 2]);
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
        int from = observations.from(index);
        int to = observations.to(index);
        if (Double.isNaN(distance) && !observations.isPlumb(index)) {
            distance = Math.hypot(start.x(to) - start.x(from), start.y(to) - start.y(from)) / Math.abs(Math.sin(value));
        }
        return distance * Math.cos(value) - observations.lift(index);
    }

    /** Intersects spheres about placed points. Of two mirror images, the further observations must prefer one. */
    void trilaterate() {
        for (int point = 0; point < ends.count(); point++) {
            if (isKnown(point) && !Double.isNaN(start.x(point))) {
                continue;
            }
            List<double[]> spheres = new ArrayList<>();
            Set<Integer> centres = new HashSet<>();
            for (int end : ends.of(point)) {
                int index = links[end / 2];
                int centre = other(end);
                if (observations.kind(index) == Kind.SLOPE_DISTANCE
                        && !Double.isNaN(start.x(centre) + start.z(centre))
                        && spheres.size() < MOST_SPHERES
                        && centres.add(centre)) {
                    spheres.add(new double[] {
                        start.x(centre),
                        start.y(centre),
                        start.z(centre) + (end % 2 == 1 ? -1 : 1) * observations.lift(index),
                        observations.value(index)
                    });
                }
            }
            Optional<double[]> place =
                    Spheres.meet(spheres, new double[] {start.x(point), start.y(point), start.z(point)});
            for (int axis = 0; place.isPresent() && axis < Places.AXES; axis++) {
                start.set(point, axis, place.get()[axis]);
            }
        }
    }
}
