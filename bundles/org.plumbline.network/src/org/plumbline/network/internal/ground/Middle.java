package org.plumbline.network.internal.ground;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.internal.frame.Places;

/** Where a network lies. The firmest points say so, since the others may have stand-ins such as 0, 0 for coordinates. */
final class Middle {
    private Middle() {}

    /** Of those that have a coordinate along an axis: the fixed ones, or else the constrained ones, or else all. */
    static <T> List<T> firmest(List<T> items, Function<T, NetworkPoint> point, int axis) {
        List<T> given = items.stream()
                .filter(item -> !Double.isNaN(point.apply(item).coordinate(axis)))
                .toList();
        return Stream.of(Status.FIXED, Status.CONSTRAINED)
                .map(status -> given.stream()
                        .filter(item -> point.apply(item).status(axis) == status)
                        .toList())
                .filter(firm -> !firm.isEmpty())
                .findFirst()
                .orElse(given);
    }

    /** Zero if there are none. */
    static <T> double median(List<T> items, ToDoubleFunction<T> figure) {
        return items.isEmpty()
                ? 0
                : Dense.median(items.stream().mapToDouble(figure).toArray());
    }

    /** Zero if there are none. */
    static double height(List<NetworkPoint> points) {
        return firmest(points, point -> point, Places.Z).stream()
                .mapToDouble(NetworkPoint::z)
                .average()
                .orElse(0);
    }
}
