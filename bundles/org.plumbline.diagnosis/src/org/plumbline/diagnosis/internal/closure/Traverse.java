package org.plumbline.diagnosis.internal.closure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.linalg.DenseAlgebra;

/**
 * One traverse, computed as by hand: the angular misclosure is spread evenly over its angles, and the legs are then added up.
 *
 * @param start the bearing of the first leg; empty if nothing orients it
 * @param bends how the bearing changes at each station between its ends
 * @param closing what brings the last leg's bearing back to zero; empty if no angle closes it
 * @param span from its first point to its last
 */
record Traverse(List<Sum> legs, Optional<Sum> start, List<Sum> bends, Optional<Sum> closing, double[] span) {
    private Stream<Sum> angles() {
        return Stream.of(start.stream(), bends.stream(), closing.stream()).flatMap(some -> some);
    }

    boolean isReduced(Readings readings) {
        return Stream.concat(legs.stream(), angles()).allMatch(readings::areReduced);
    }

    Closure close(List<String> points, boolean isLoop, Readings readings) {
        Sum angular = new Sum(0);
        closing.ifPresent(any -> angles().forEach(angle -> angular.add(1, angle)));
        double share = closing.isPresent() ? 1.0 / angles().count() : 0;
        double[][] steps = new double[legs.size()][];
        List<Sum> parts = List.of(new Sum(0), new Sum(0));
        double bearing = 0;
        for (int leg = 0; leg < steps.length; leg++) {
            bearing += before(leg)
                    .map(angle -> angle.value() - share * Sum.wrap(angular.value()))
                    .orElse(0.0);
            steps[leg] = new double[] {
                legs.get(leg).value() * Math.cos(bearing), legs.get(leg).value() * Math.sin(bearing)
            };
            parts.get(0).add(Math.cos(bearing), legs.get(leg));
            parts.get(1).add(Math.sin(bearing), legs.get(leg));
        }
        // An error in an angle swings all that follows it, and its share of the misclosure swings that back.
        double[] rest = new double[2];
        double[] swungBack = new double[2];
        for (int leg = steps.length - 1; leg >= 0; leg--) {
            DenseAlgebra.addMultiple(rest, 1, steps[leg]);
            before(leg).ifPresent(angle -> {
                swing(parts, rest, angle);
                DenseAlgebra.addMultiple(swungBack, -share, rest);
            });
        }
        swing(parts, swungBack, angular);
        return new Closure(
                "traverse",
                points,
                isLoop,
                legs.stream()
                        .flatMap(leg -> leg.partials().keySet().stream())
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                legs.stream().mapToDouble(Sum::value).sum(),
                Misclosure.of(against(parts, start.isPresent() || isLoop), readings),
                closing.isPresent() ? Misclosure.of(List.of(angular.wrapped()), readings) : Misclosure.NONE);
    }

    private Optional<Sum> before(int leg) {
        return leg == 0 ? start : Optional.of(bends.get(leg - 1));
    }

    private static void swing(List<Sum> parts, double[] lever, Sum angle) {
        parts.get(0).dependOn(-lever[1], angle);
        parts.get(1).dependOn(lever[0], angle);
    }

    /** Without an orientation, only the distance between the ends can be compared. */
    private List<Sum> against(List<Sum> parts, boolean oriented) {
        if (oriented) {
            return List.of(new Sum(-span[0]).add(1, parts.get(0)), new Sum(-span[1]).add(1, parts.get(1)));
        }
        double length = Math.hypot(parts.get(0).value(), parts.get(1).value());
        return List.of(new Sum(length - Math.hypot(span[0], span[1]))
                .dependOn(parts.get(0).value() / length, parts.get(0))
                .dependOn(parts.get(1).value() / length, parts.get(1)));
    }
}
