package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Body.Place;
import org.plumbline.formats.internal.layout.Body.Ray;
import org.plumbline.formats.internal.layout.Consensus.Match;
import org.plumbline.formats.internal.layout.StoredPoints.Given;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Status;

/** The positions of all set-ups' points, as far as polar sights give them. Making it joins the marks that are one point. */
public final class PlanLayout {
    /** Tie points that span less than this share of their part would turn it poorly, so then all its points define the datum. */
    private static final double LEAST_SPAN = 0.1;

    /** A point that is nearly the farthest serves as well, and so many are searched for one. */
    private static final int SEARCHED = 100;

    private final KnownPoints known;
    private final StoredPoints stored;
    private final List<Seating> seatings;
    private final Map<List<Mark>, Double> lengths = new HashMap<>();
    private final Set<List<Mark>> cut = new HashSet<>();
    private final List<Turn> turns = new ArrayList<>();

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

    /** Takes the metres beyond which two shots of one name are different points. */
    public PlanLayout(List<Body> sets, KnownPoints known, StoredPoints stored, double apart) {
        this.known = known;
        this.stored = stored;
        seatings = Assembly.of(sets, apart).stream()
                .map(body -> new Seating(body, known, stored))
                .toList();
        Namesakes.join(seatings, apart);
    }

    /** The horizontal length of a sight without a distance, or NaN. It is known once the layout is settled. */
    public double length(Mark station, Mark target) {
        return lengths.getOrDefault(List.of(station.point(), target.point()), Double.NaN);
    }

    /** Whether a sight without a distance is to be left out. */
    public boolean isCut(Mark station, Mark target) {
        return !cut.isEmpty() && cut.contains(List.of(station.point(), target.point()));
    }

    public List<Turn> turns() {
        return turns;
    }

    /** Chooses the datum, after the points have been named. */
    public void settle(Roles roles) {
        boolean controlled = seatings.stream()
                .flatMap(seating -> seating.body.marks().stream())
                .anyMatch(mark -> known.settlesPosition(mark.id()));
        Map<Mark, Given> held = new LinkedHashMap<>();
        for (Seating seating : seatings) {
            measureRays(seating.body);
            if (!controlled) {
                seating.holdable.forEach((mark, given) -> held.putIfAbsent(mark.point(), given));
            }
        }
        held.forEach((mark, given) -> roles.set(mark, Status.FIXED, given.spot()));
        if (!held.isEmpty()) {
            roles.messages()
                    .add(FieldMessages.CONTROL_HELD.at(
                            held.values().iterator().next().location(),
                            "positions",
                            ids(held.keySet().stream().toList())));
        }
        seatings.stream().filter(seating -> !controlled).forEach(seating -> announceMisfits(seating, roles));
        Joints joints = new Joints(
                seatings,
                mark -> held.containsKey(mark.point()) || known.settlesPosition(mark.id()),
                mark -> known.observesPosition(mark.id()));
        Set<Ray> spent = new HashSet<>();
        joints.hinges.forEach(hinge -> turn(hinge, spent, roles));
        joints.cut.forEach(ray ->
                cut.add(List.of(ray.station().mark().point(), ray.target().point())));
        for (Ray ray : joints.cut) {
            if (!spent.contains(ray)) {
                roles.messages()
                        .add(FieldMessages.RAY_CUT.at(
                                ray.target().location(),
                                ray.station().mark().id(),
                                ray.target().id()));
            }
        }
        joints.freeParts.forEach(part -> constrain(part, roles));
        announceFree(joints, roles);
    }

    private void measureRays(Body body) {
        Map<Mark, Spot> spots = new HashMap<>();
        if (!body.rays.isEmpty()) {
            body.places.forEach(place -> spots.put(place.mark().point(), place.spot()));
        }
        for (Ray ray : body.rays) {
            Mark station = ray.station().mark().point();
            Spot target = spots.get(ray.target().point());
            double length = target != null
                    ? ray.station().spot().distanceTo(target)
                    : known.position(station.id())
                            .distanceTo(known.position(ray.target().id()));
            if (length > 0) {
                lengths.put(List.of(station, ray.target().point()), length);
            }
        }
    }

    private static String ids(List<Mark> marks) {
        return Words.list(marks.stream().map(Mark::id).distinct().toList());
    }

    private void announceMisfits(Seating seating, Roles roles) {
        List<Match> wrong = seating.contradicting.stream()
                .filter(match ->
                        match.place().mark().id().equals(match.place().mark().name()))
                .toList();
        if (!wrong.isEmpty()) {
            roles.messages()
                    .add(FieldMessages.STORED_CONTRADICTS.at(
                            Seating.source(wrong.get(0)).location(),
                            "positions",
                            ids(wrong.stream()
                                    .map(match -> match.place().mark())
                                    .toList())));
        }
        List<Match> poor = seating.fitting.stream()
                .filter(match -> !seating.holdable.containsKey(match.place().mark()))
                .toList();
        if (seating.fitting.size() > 1 && !poor.isEmpty() && stored.use == StoredPoints.Use.AUTO) {
            List<Match> good = seating.fitting.stream()
                    .filter(match -> seating.holdable.containsKey(match.place().mark()))
                    .toList();
            Consensus fit = Consensus.of(good.size() > 1 ? good : seating.fitting, seating.onStored.scale());
            roles.messages()
                    .add(FieldMessages.CONTROL_MISFITS.at(
                            Seating.source(poor.get(0)).location(),
                            "positions",
                            ids(poor.stream().map(match -> match.place().mark()).toList()),
                            Unit.METRE.describe(
                                    poor.stream().mapToDouble(fit::gap).max().orElse(0))));
        }
    }

    private void turn(Joints.Hinge hinge, Set<Ray> spent, Roles roles) {
        Body own = hinge.turning().body;
        Body other = hinge.holding().body;
        double between =
                hinge.turning().onStored.pose().turn - hinge.holding().onStored.pose().turn;
        boolean measured = false;
        for (Ray ray : own.rays) {
            Optional<Ray> twin = other.raysNamedAs(ray.target()).stream()
                    .filter(one -> one.target().isSameAs(ray.target())
                            && one.station().mark().isSameAs(hinge.point())
                            && ray.station().mark().isSameAs(hinge.point()))
                    .findFirst();
            if (twin.isPresent() && !measured) {
                between = twin.get().bearing() - ray.bearing();
                measured = true;
                spent.add(ray);
            }
        }
        Spot ownPivot = find(own, hinge.point()).spot();
        Spot otherPivot = find(other, hinge.point()).spot();
        Place target = farthest(own, ownPivot);
        Place backsight = farthest(other, otherPivot);
        if (backsight.mark().isSameAs(hinge.point())) {
            return;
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
            if (roles.doubts().isEmpty()) {
                roles.doubts()
                        .add(
                                "Some set-ups hang on a single point, and how they are turned about it was not measured. The messages name them.");
            }
        }
    }

    private static Place find(Body body, Mark point) {
        return body.placeOf(point).orElseGet(() -> body.places.stream()
                .filter(place -> place.mark().isSameAs(point))
                .findFirst()
                .orElseThrow());
    }

    private static Place farthest(Body body, Spot from) {
        return Body.sample(body.places, SEARCHED).stream()
                .max(Comparator.comparingDouble(place -> place.spot().distanceTo(from)))
                .orElseThrow();
    }

    private void constrain(Joints.FreePart part, Roles roles) {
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
                                    : Spot.UNKNOWN,
                            roles));
        } else if (!known.hasPlane()
                || !pinned.isKnown()
                || pin.isPresent() != part.pin().isPresent()) {
            tiePoints(body).forEach(place -> constrain(place.mark(), Spot.UNKNOWN, roles));
        } else if (pin.isEmpty() && seating.fitting.size() > 1) {
            seating.fitting.forEach(match -> constrain(match.place().mark(), match.given(), roles));
        } else {
            Consensus seat = pin.map(place -> Consensus.at(
                            new Match(place, pinned, null),
                            seating.onStored.pose().turn,
                            known.scaleAt(pinned, Double.NaN)))
                    .orElse(seating.onStored);
            tiePoints(body).forEach(place -> constrain(place.mark(), seat.placed(place.spot()), roles));
        }
    }

    private static void constrain(Mark mark, Spot spot, Roles roles) {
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
        return span > LEAST_SPAN * farthest(body, first).spot().distanceTo(first) ? ties : body.places;
    }

    private void announceFree(Joints joints, Roles roles) {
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
