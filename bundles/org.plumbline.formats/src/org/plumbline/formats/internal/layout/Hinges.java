package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Body.Place;
import org.plumbline.formats.internal.layout.Body.Ray;
import org.plumbline.formats.internal.layout.Consensus.Match;

/** Gives each body that could turn about a point of another the one angle that it lacks. */
public final class Hinges {
    private static final String DOUBT =
            "Some set-ups hang on a single point, and how they are turned about it was not measured. The messages name them.";

    final List<Turn> turns = new ArrayList<>();
    private final Set<Ray> spent = new HashSet<>();

    /** An angle that stops one part from turning about another's point. It is assumed, unless a common backsight gives it. */
    public record Turn(
            Mark at,
            Mark backsight,
            Mark target,
            double angle,
            double backLength,
            double foreLength,
            boolean isMeasured,
            Mark station) {}

    /** Also seats each body whose holder is seated. That one was released later, so the order is reversed. */
    void settle(List<Joints.Hinge> hinges, Map<Seating, Consensus> seats, Roles roles) {
        for (int k = hinges.size() - 1; k >= 0; k--) {
            turn(hinges.get(k), seats, roles);
        }
    }

    /** Whether a sight to a backsight has gone into an angle. */
    boolean hasUsed(Ray ray) {
        return spent.contains(ray);
    }

    private void turn(Joints.Hinge hinge, Map<Seating, Consensus> seats, Roles roles) {
        Body own = hinge.turning().body;
        Body other = hinge.holding().body;
        double between =
                hinge.turning().onStored.pose().turn - hinge.holding().onStored.pose().turn;
        boolean measured = false;
        for (Ray ray : own.rays.stream()
                .filter(one -> one.station().mark().isSameAs(hinge.point())
                        && one.target().point().uses > 1)
                .toList()) {
            Optional<Ray> twin = other.rays.stream()
                    .filter(one -> one.target().isSameAs(ray.target())
                            && one.station().mark().isSameAs(hinge.point()))
                    .findFirst();
            if (twin.isPresent() && !measured) {
                between = twin.get().bearing() - ray.bearing();
                measured = true;
                spent.add(ray);
            }
        }
        Place pivot = find(own, hinge.point());
        Spot ownPivot = pivot.spot();
        Spot otherPivot = find(other, hinge.point()).spot();
        Place target = neighbour(own, pivot);
        Place backsight = other.farthest(otherPivot);
        if (backsight.mark().isSameAs(hinge.point())) {
            return;
        }
        Consensus seat = seats.get(hinge.holding());
        if (seat != null) {
            seats.put(
                    hinge.turning(),
                    Consensus.at(
                            new Match(pivot, seat.placed(otherPivot), null), seat.pose().turn + between, seat.scale()));
        }
        turns.add(new Turn(
                hinge.point(),
                backsight.mark(),
                target.mark(),
                Sighting.turn(ownPivot.bearingTo(target.spot()) + between - otherPivot.bearingTo(backsight.spot())),
                otherPivot.distanceTo(backsight.spot()),
                ownPivot.distanceTo(target.spot()),
                measured,
                own.station().mark()));
        Mark station = own.station().mark();
        if (measured) {
            roles.messages().add(FieldMessages.TURN_BY_BACKSIGHT.at(station.location(), station.id()));
        } else {
            roles.messages()
                    .add(FieldMessages.TURN_ASSUMED.at(
                            station.location(),
                            station.id(),
                            hinge.point().id(),
                            hinge.turning().isTurned ? "the stored coordinates" : "its circle, read as bearings"));
            if (!roles.doubts().contains(DOUBT)) {
                roles.doubts().add(DOUBT);
            }
        }
    }

    private static Place find(Body body, Mark point) {
        return body.places.stream()
                .filter(place -> place.mark().isSameAs(point))
                .findFirst()
                .orElseThrow();
    }

    /** A point whose distance from the pivot was measured, so that the angle places it in the search for start values. */
    private static Place neighbour(Body body, Place pivot) {
        return pivot.reach() > 0
                ? find(body, pivot.leg().station)
                : body.places.stream()
                        .filter(place -> place.leg().equals(pivot.leg()) && place.reach() > 0)
                        .max(Comparator.comparingDouble(Place::reach))
                        .orElseGet(() -> body.farthest(pivot.spot()));
    }
}
