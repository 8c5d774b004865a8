package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.layout.Body.Place;
import org.plumbline.formats.internal.layout.Body.Ray;

/**
 * Decides on the names that different bodies share. Coordinates decide where both have them. Otherwise a single name is taken for one
 * point, since nothing speaks against it. Several have already failed to fit, so they are different points.
 */
final class Namesakes {
    private final double apart;
    private final Map<Object, List<Use>> earlier = new HashMap<>();

    /** A name in a body: a place, or the target of a ray. */
    private record Use(Seating seating, Mark mark, @Nullable Place place, @Nullable Ray ray) {}

    private record Meeting(Use first, Use later) {
        boolean isOfPlaces() {
            return first.place != null && later.place != null;
        }
    }

    private Namesakes(double apart) {
        this.apart = apart;
    }

    static void join(List<Seating> seatings, double apart) {
        Namesakes namesakes = new Namesakes(apart);
        for (int i = 0; seatings.size() > 1 && i < seatings.size(); i++) {
            namesakes.take(seatings.get(i));
        }
    }

    private void take(Seating seating) {
        Body body = seating.body;
        Map<Object, Use> uses = new LinkedHashMap<>();
        for (Place place : body.places) {
            if (place.mark().isUnique()) {
                continue;
            }
            uses.merge(
                    place.mark().key(),
                    new Use(seating, place.mark(), place, null),
                    (first, later) -> later.mark.point().fitToControl > 0 ? later : first);
        }
        body.rays.forEach(ray -> uses.putIfAbsent(ray.target().key(), new Use(seating, ray.target(), null, ray)));
        Map<Seating, List<Meeting>> meetings = new LinkedHashMap<>();
        uses.forEach((name, use) -> earlier.getOrDefault(name, List.of())
                .forEach(other -> meetings.computeIfAbsent(other.seating, key -> new ArrayList<>())
                        .add(new Meeting(other, use))));
        Map<Use, Use> chosen = new LinkedHashMap<>();
        meetings.forEach((other, shared) -> {
            boolean failed = shared.stream().filter(Meeting::isOfPlaces).count() > 1;
            for (Meeting meeting : shared) {
                // Of several that nothing rules out, the latest is meant, and a place rather than a ray.
                if (byCoordinates(meeting).orElse(!failed || isSameSetUp(meeting, shared))) {
                    chosen.merge(
                            meeting.later,
                            meeting.first,
                            (first, next) -> next.place == null && first.place != null ? first : next);
                }
            }
        });
        chosen.forEach((own, other) -> other.mark.absorb(own.mark));
        // A place may be what the rays of several earlier bodies have aimed at.
        meetings.values().stream()
                .flatMap(List::stream)
                .filter(meeting -> meeting.first.ray != null
                        && meeting.later.place != null
                        && meeting.first.mark.point().uses == 1)
                .filter(meeting -> byCoordinates(meeting)
                        .orElse(chosen.containsKey(meeting.later) && chosen.get(meeting.later).place == null))
                .forEach(meeting -> meeting.later.mark.absorb(meeting.first.mark));
        uses.forEach((name, use) -> Body.remember(earlier.computeIfAbsent(name, key -> new ArrayList<>(1)), use));
    }

    /** A station and a backsight without a distance, which both bodies have, are the same whatever a counter has done. */
    private static boolean isSameSetUp(Meeting meeting, List<Meeting> shared) {
        Body body = meeting.later.seating.body;
        boolean concerned =
                meeting.later.mark.isSameAs(body.station().mark()) || body.backsight.contains(meeting.later.mark);
        return concerned
                && shared.stream()
                        .anyMatch(one -> one.first.ray != null
                                && one.later.ray != null
                                && body.backsight.contains(one.later.mark)
                                && one.first
                                        .ray
                                        .station()
                                        .mark()
                                        .key()
                                        .equals(body.station().mark().key()));
    }

    private Optional<Boolean> byCoordinates(Meeting meeting) {
        Seating first = meeting.first.seating;
        Seating later = meeting.later.seating;
        if (first.onControl.isPresent() && later.onControl.isPresent()) {
            return meets(meeting, first.onControl.get(), later.onControl.get());
        }
        if (!first.isTurned || !later.isTurned) {
            return Optional.empty();
        }
        // Two files may each have a local system of their own.
        boolean oneSystem = (!first.holdable.isEmpty() && !later.holdable.isEmpty())
                || (meeting.isOfPlaces() && meeting.first.mark.book().equals(meeting.later.mark.book()));
        return meets(meeting, first.onStored, later.onStored).filter(agrees -> agrees || oneSystem);
    }

    private Optional<Boolean> meets(Meeting meeting, Consensus first, Consensus later) {
        Place own = meeting.later.place;
        Place other = meeting.first.place;
        Ray ray = own == null ? meeting.later.ray : meeting.first.ray;
        if (own != null && other != null) {
            double gap = later.placed(own.spot()).distanceTo(first.placed(other.spot()));
            return Optional.of(Consensus.isRough(gap - apart, own.reach() + other.reach()));
        }
        Spot spot = own != null ? later.placed(own.spot()) : other != null ? first.placed(other.spot()) : Spot.UNKNOWN;
        if (ray == null || !spot.isKnown()) {
            return Optional.empty();
        }
        Consensus aiming = own == null ? later : first;
        return Optional.of(Consensus.isRough(
                aiming.gap(ray, spot) - apart,
                aiming.placed(ray.station().spot()).distanceTo(spot)));
    }
}
