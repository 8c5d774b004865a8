package org.plumbline.formats.internal.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.layout.Body.Ray;
import org.plumbline.formats.internal.layout.Consensus.Match;
import org.plumbline.formats.internal.layout.StoredPoints.Given;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Status;

/** The positions of all set-ups' points, as far as polar sights give them. Making it joins the marks that are one point. */
public final class PlanLayout {
    /** In metres, well within what start values may be off. */
    static final double CLOSE = 0.1;

    private final KnownPoints known;
    private final StoredPoints stored;
    private final List<Seating> seatings;
    private final Map<List<Mark>, Double> lengths = new HashMap<>();
    private final Set<List<Mark>> cut = new HashSet<>();
    private final Hinges hinges = new Hinges();

    /** Takes the metres beyond which two shots of one name are different points. */
    public PlanLayout(List<Body> sets, KnownPoints known, StoredPoints stored, double apart) {
        this.known = known;
        this.stored = stored;
        seatings = Assembly.of(sets, apart).stream()
                .map(body -> new Seating(body, known, stored))
                .toList();
        Namesakes.join(seatings, apart);
    }

    /** A height that can be compared with others of the same frame, which is the control or one body. */
    public record RoughHeight(Object frame, double metres) {}

    /** Of the points that keep their names. */
    public Map<String, RoughHeight> heights(Register register) {
        Map<String, RoughHeight> heights = new HashMap<>();
        for (Seating seating : seatings) {
            List<Body.Place> named = seating.body.places.stream()
                    .filter(place -> !Double.isNaN(place.height())
                            && register.keeperOf(place.mark().name())
                                    .filter(place.mark()::isSameAs)
                                    .isPresent())
                    .toList();
            OptionalDouble lift = named.stream()
                    .mapToDouble(place -> known.height(place.mark().name()) - place.height())
                    .filter(Double::isFinite)
                    .findFirst();
            named.forEach(place -> heights.putIfAbsent(
                    place.mark().name(),
                    new RoughHeight(lift.isPresent() ? known : seating, place.height() + lift.orElse(0))));
        }
        return heights;
    }

    /** The horizontal length of a sight without a distance, or NaN. It is known once the layout is settled. */
    public double length(Mark station, Mark target) {
        return lengths.getOrDefault(List.of(station.point(), target.point()), Double.NaN);
    }

    /** Whether a sight without a distance is to be left out. */
    public boolean isCut(Mark station, Mark target) {
        return !cut.isEmpty() && cut.contains(List.of(station.point(), target.point()));
    }

    public List<Hinges.Turn> turns() {
        return hinges.turns;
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
        if (known.hasPositions() && known.hasPlane()) {
            seatings.forEach(seating -> seating.faultOfControl(known).ifPresent(fault -> {
                roles.messages()
                        .add(FieldMessages.CONTROL_CONTRADICTS.at(
                                seating.body.station().mark().book().at(0), fault));
                roles.doubts().add("The control does not have the shape that was measured: " + fault + ".");
            }));
        }
        Joints joints = new Joints(
                seatings,
                mark -> held.containsKey(mark.point()) || known.settlesPosition(mark.id()),
                mark -> known.observesPosition(mark.id()));
        Map<Seating, Consensus> seats = new LinkedHashMap<>();
        for (Seating seating : seatings) {
            Optional<Consensus> seat = controlled
                    ? seating.onControl.filter(PlanLayout::isClose)
                    : Optional.of(seating.onStored).filter(any -> !seating.holdable.isEmpty());
            seat.ifPresent(found -> seats.put(seating, found));
        }
        new FreeParts(known, roles).settle(joints, seats);
        hinges.settle(joints.hinges, seats, roles);
        seats.forEach((seating, seat) ->
                seating.body.places.forEach(place -> roles.start(place.mark(), seat.placed(place.spot()))));
        for (Ray ray : joints.cut) {
            if (cut(ray) && !hinges.hasUsed(ray)) {
                roles.messages()
                        .add(FieldMessages.RAY_CUT.at(
                                ray.target().location(),
                                ray.station().mark().id(),
                                ray.target().id()));
            }
        }
        cutBacksights(held.keySet(), roles);
    }

    /** Start values that miss the control by more would be recomputed with a warning, so the adjustment had better find its own. */
    private static boolean isClose(Consensus fit) {
        return fit.matches().stream().allMatch(match -> fit.gap(match) < CLOSE);
    }

    private boolean cut(Ray ray) {
        return cut.add(List.of(ray.station().mark().point(), ray.target().point()));
    }

    /** A backsight that nothing else knows can have no place. It has done its work in turning the network. */
    private void cutBacksights(Set<Mark> held, Roles roles) {
        if (seatings.stream().allMatch(seating -> seating.body.rays.isEmpty())) {
            return;
        }
        Map<Mark, Mark> stations = new HashMap<>();
        Set<Mark> needed = new HashSet<>(held);
        for (Seating seating : seatings) {
            seating.body.places.forEach(place -> needed.add(place.mark().point()));
            for (Ray ray : seating.body.rays) {
                Mark first =
                        stations.putIfAbsent(ray.target().point(), ray.station().mark());
                if ((first != null && !first.isSameAs(ray.station().mark()))
                        || known.declares(ray.target().id())
                        || known.observesPosition(ray.target().id())) {
                    needed.add(ray.target().point());
                }
            }
        }
        for (Seating seating : seatings) {
            for (Ray ray : seating.body.rays) {
                if (ray.target().equals(ray.station().leg().backsight)
                        && !needed.contains(ray.target().point())
                        && cut(ray)) {
                    roles.messages()
                            .add(FieldMessages.BACKSIGHT_ONLY.at(
                                    ray.target().location(), ray.target().id()));
                }
            }
        }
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
}
