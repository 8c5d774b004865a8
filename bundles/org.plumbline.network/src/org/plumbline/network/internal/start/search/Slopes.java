package org.plumbline.network.internal.start.search;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.storage.ObservationStore;

/** Pairs slope distances and zenith angles along the same line. */
final class Slopes {
    private final ObservationStore observations;
    private final Map<Line, Integer> zenithAngles = new HashMap<>();
    private final Map<Line, Integer> distances = new HashMap<>();

    private record Line(int from, int to) {
        @Override
        public int hashCode() {
            return from * 0x9E3779B1 + to;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Line line && line.from == from && line.to == to;
        }
    }

    Slopes(ObservationStore observations, int[] used) {
        this.observations = observations;
        for (int i : used) {
            if (observations.kind(i) == Kind.ZENITH_ANGLE) {
                zenithAngles.putIfAbsent(new Line(observations.from(i), observations.to(i)), i);
            }
            if (observations.kind(i) == Kind.SLOPE_DISTANCE) {
                distances.putIfAbsent(new Line(observations.from(i), observations.to(i)), i);
            }
        }
    }

    /** The zenith angle along an observation's line, in either direction, or NaN. */
    double zenithAngle(int index) {
        return along(zenithAngles, index);
    }

    /** The slope distance along an observation's line, or NaN. */
    double distance(int index) {
        return along(distances, index);
    }

    private double along(Map<Line, Integer> lines, int index) {
        Integer found = lines.get(new Line(observations.from(index), observations.to(index)));
        if (found == null) {
            found = lines.get(new Line(observations.to(index), observations.from(index)));
        }
        return found == null ? Double.NaN : observations.value(found);
    }
}
