package org.plumbline.formats.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.layout.Body.Place;
import org.plumbline.formats.internal.layout.Consensus.Match;
import org.plumbline.network.Status;

/** Gives a datum to the parts that no control holds, and says that they are free. */
final class FreeParts {
    /** Tie points that span less than this share of their part would turn it poorly, so then all its points define the datum. */
    private static final double LEAST_SPAN = 0.1;

    private final KnownPoints known;
    private final Roles roles;

    FreeParts(KnownPoints known, Roles roles) {
        this.known = known;
        this.roles = roles;
    }

    /** Adds where each part's first body lies, if that is known. */
    void settle(Joints joints, Map<Seating, Consensus> seats) {
        joints.freeParts.forEach(part -> constrain(part, seats));
        announce(joints);
    }

    private void constrain(Joints.FreePart part, Map<Seating, Consensus> seats) {
        Seating seating = part.bodies().get(0);
        Body body = seating.body;
        Optional<Place> pin = part.pin().flatMap(point -> body.places.stream()
                .filter(place -> place.mark().isSameAs(point))
                .findFirst());
        Spot pinned = part.pin()
                .map(point -> roles.position(point).status() == Status.FIXED
                        ? roles.position(point).spot()
                        : known.position(point.id()))
                .orElse(Spot.ORIGIN);
        if (body.places.size() < 2) {
            // Angles alone have no scale, so two stored stations give it, unchecked.
            part.bodies()
                    .forEach(one -> constrain(
                            one.body.station().mark(),
                            part.pin().isEmpty() && !one.fitting.isEmpty()
                                    ? one.fitting.get(0).given()
                                    : Spot.UNKNOWN));
        } else if (!known.hasPlane()
                || !pinned.isKnown()
                || pin.isPresent() != part.pin().isPresent()) {
            tiePoints(body).forEach(place -> constrain(place.mark(), Spot.UNKNOWN));
        } else if (pin.isEmpty() && seating.fitting.size() > 1) {
            seating.fitting.forEach(match -> constrain(match.place().mark(), match.given()));
            seats.put(seating, seating.onStored);
        } else {
            Consensus seat = pin.map(place -> Consensus.at(
                            new Match(place, pinned, null),
                            seating.onStored.pose().turn,
                            known.scaleAt(pinned, Double.NaN)))
                    .orElse(seating.onStored);
            tiePoints(body).forEach(place -> constrain(place.mark(), seat.placed(place.spot())));
            seats.put(seating, seat);
        }
    }

    private void constrain(Mark mark, Spot spot) {
        if (roles.position(mark).status() != Status.FIXED) {
            roles.set(mark, Status.CONSTRAINED, spot);
        }
    }

    /** Side shots should have no say in the datum. */
    private static List<Place> tiePoints(Body body) {
        Set<Mark> stations = body.stations.stream().map(Mark::point).collect(Collectors.toSet());
        List<Place> ties = body.places.stream()
                .filter(place -> place.mark().point().uses > 1
                        || stations.contains(place.mark().point()))
                .toList();
        Spot first = body.station().spot();
        double span = ties.stream()
                .mapToDouble(place -> place.spot().distanceTo(first))
                .max()
                .orElse(0);
        return span > LEAST_SPAN * body.farthest(first).spot().distanceTo(first) ? ties : body.places;
    }

    private void announce(Joints joints) {
        List<Joints.FreePart> parts = joints.freeParts.stream()
                .filter(part -> part.bodies().size() > 1
                        || part.bodies().get(0).body.places.size() > 1)
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        Joints.FreePart first = parts.get(0);
        Seating seating = first.bodies().get(0);
        if (known.hasCrs()
                && !known.hasPositions()
                && parts.stream().anyMatch(part -> !part.bodies().get(0).isPlaced)) {
            throw FieldMessages.CRS_WITHOUT_CONTROL.refusalAt(
                    seating.body.station().mark().location());
        }
        String what = joints.hasControlled
                ? parts.size() == 1
                        ? "the part with station "
                                + seating.body.station().mark().id() + " is"
                        : parts.size() + " parts of the network are"
                : parts.size() == 1
                        ? "the network is"
                        : "the network has " + parts.size() + " separate parts, and each is";
        String how = parts.size() > 1
                ? "Each lies where its stored coordinates put it, or else anywhere"
                : first.pin()
                        .map(point -> "It can turn about " + point.id())
                        .orElse(
                                seating.isPlaced
                                        ? "Stored coordinates only place it"
                                        : "Its coordinates are arbitrary");
        roles.messages()
                .add(FieldMessages.FREE_NETWORK.at(
                        seating.body.station().mark().book().at(0), what, "in plan", how));
        roles.doubts()
                .add(
                        0,
                        Character.toUpperCase(what.charAt(0)) + what.substring(1)
                                + " free in plan: no control holds it. " + how + ".");
    }
}
