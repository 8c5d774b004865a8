package org.plumbline.network.internal.start.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.Footpoint;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.ground.ObservedPlace;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Places points on the ellipsoid by their observed coordinates, and then along vectors of any length. */
final class GnssPlaces {
    private final NetworkData data;
    private final ObservationStore observations;
    private final EllipsoidalFrame frame;
    private final int[] used;
    private final Coordinates start;

    /** The first part of each vector. */
    private final int[] vectors;

    /** For each point its ends of vectors, as 2 * vector + (1 at the target). */
    private final Groups ends;

    GnssPlaces(NetworkData data, EllipsoidalFrame frame, int[] used, Coordinates start) {
        this.data = data;
        this.frame = frame;
        this.used = used;
        this.start = start;
        observations = data.observations();
        int[] found = Arrays.stream(used)
                .filter(i -> data.observations().kind(i) == Kind.GEOCENTRIC_DX)
                .toArray();
        vectors = found;
        ends = Groups.byLabel(
                IntStream.range(0, 2 * found.length)
                        .map(end -> data.observations().point(found[end / 2], end % 2))
                        .toArray(),
                data.points().size());
    }

    /** A figure of each of the three parts that an observation belongs to. */
    static Vector gather(ObservationStore observations, int index, IntToDoubleFunction figure) {
        double[] parts = ObservedPlace.partsOf(observations.kind(index)).stream()
                .mapToDouble(part -> figure.applyAsDouble(observations.companion(index, part)))
                .toArray();
        return new Vector(parts[0], parts[1], parts[2]);
    }

    void place() {
        for (int i : used) {
            int point = observations.from(i);
            Kind kind = observations.kind(i);
            if (kind.isCoordinate() && !isKnown(point)) {
                ObservedPlace.of(observations, i, data.surveyOf(i).crs().orElseThrow())
                        .ifPresent(place -> put(point, place));
            }
        }
        for (int i : used) {
            int point = observations.from(i);
            Kind kind = observations.kind(i);
            if ((kind == Kind.Z || kind == Kind.ELLIPSOIDAL_HEIGHT) && !start.has(point, Part.HEIGHT)) {
                start.set(point, Places.Z, observations.value(i) - (kind == Kind.Z ? 0 : separation(point)));
            }
        }
        PlacingQueue frontier = new PlacingQueue(ends.count());
        IntStream.range(0, ends.count()).filter(this::isKnown).forEach(point -> announce(point, frontier));
        for (int point = frontier.next(); point >= 0; point = frontier.next()) {
            if (!isKnown(point)) {
                put(point, Footpoint.of(median(point), frame.plane().ellipsoid()));
                announce(point, frontier);
            }
        }
    }

    private boolean isKnown(int point) {
        return start.has(point, Part.POSITION) && start.has(point, Part.HEIGHT);
    }

    private int other(int end) {
        return observations.point(vectors[end / 2], 1 - end % 2);
    }

    private void announce(int point, PlacingQueue frontier) {
        Arrays.stream(ends.of(point))
                .map(this::other)
                .filter(other -> !isKnown(other))
                .forEach(frontier::support);
    }

    /** Of the places that the vectors from known points give, so that one wrong vector is outvoted. */
    private Vector median(int point) {
        List<Vector> places = Arrays.stream(ends.of(point))
                .filter(end -> isKnown(other(end)))
                .mapToObj(end -> frame.site(other(end), start)
                        .place()
                        .plus(end % 2 == 1 ? 1 : -1, gather(observations, vectors[end / 2], observations::value)))
                .toList();
        IntToDoubleFunction middle = axis ->
                places.stream().mapToDouble(place -> place.part(axis)).sorted().toArray()[places.size() / 2];
        return new Vector(middle.applyAsDouble(0), middle.applyAsDouble(1), middle.applyAsDouble(2));
    }

    private void put(int point, Footpoint place) {
        if (!start.has(point, Part.POSITION)) {
            start.set(point, Places.X, frame.plane().coordinate(place.axes(), Places.X));
            start.set(point, Places.Y, frame.plane().coordinate(place.axes(), Places.Y));
        }
        if (!start.has(point, Part.HEIGHT)) {
            start.set(point, Places.Z, place.height() - separation(point));
        }
    }

    /** What the point's ellipsoidal height has beyond its z, where it now lies. */
    private double separation(int point) {
        return frame.site(point, (same, axis) -> axis == Places.Z ? 0 : start.coordinate(same, axis))
                .foot()
                .height();
    }
}
