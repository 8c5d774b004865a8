package org.plumbline.formats.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.formats.internal.layout.Body.Ray;
import org.plumbline.linalg.internal.DisjointSets;

/**
 * Finds the bodies that the rest holds by too little: a common point is two conditions, a direction is one, and a body needs three.
 * Such a body adds no redundancy, so it can be given a turn, or cut loose, without changing any shape.
 */
final class Joints {
    /** The ways in which a body can move in the plane. */
    private static final int FREEDOMS = 3;

    /** A body that can turn about a point of another. */
    record Hinge(Seating turning, Seating holding, Mark point) {}

    /** Bodies that need a datum, with the one control point that they may have. */
    record FreePart(List<Seating> bodies, Optional<Mark> pin) {}

    final List<Hinge> hinges = new ArrayList<>();
    final List<FreePart> freeParts = new ArrayList<>();

    /** Directions that would join a body to the rest without holding it. */
    final List<Ray> cut = new ArrayList<>();

    /** Whether any body is held by control. */
    boolean hasControlled;

    private final List<Seating> seatings;
    private final Predicate<Mark> isControl;
    private final boolean[] gone;
    private final List<List<Joint>> jointsOf = new ArrayList<>();

    /** A point that several bodies name, or that is control. */
    private record Joint(Mark point, Set<Integer> placedIn, Map<Integer, List<Ray>> rays) {
        Stream<Integer> bodies() {
            return Stream.concat(placedIn.stream(), rays.keySet().stream());
        }
    }

    /** A body with a point that other files observe is left as it is, since their observations may hold it. */
    Joints(List<Seating> seatings, Predicate<Mark> isControl, Predicate<Mark> isObservedElsewhere) {
        this.seatings = seatings;
        this.isControl = isControl;
        gone = new boolean[seatings.size()];
        Map<Mark, Joint> joints = new LinkedHashMap<>();
        TreeSet<Integer> waiting = new TreeSet<>();
        for (int i = 0; i < seatings.size(); i++) {
            Body body = seatings.get(i).body;
            jointsOf.add(new ArrayList<>());
            for (Body.Place place : body.places) {
                if (place.mark().sharedName().appearances > 1
                        || place.mark().point().uses > 1
                        || isControl.test(place.mark())) {
                    jointAt(joints, place.mark()).placedIn.add(i);
                }
            }
            for (Ray ray : body.rays) {
                jointAt(joints, ray.target())
                        .rays
                        .computeIfAbsent(i, key -> new ArrayList<>())
                        .add(ray);
            }
            if (body.places.size() > 1 && body.marks().stream().noneMatch(isObservedElsewhere)) {
                waiting.add(i);
            }
        }
        joints.values()
                .removeIf(joint -> !isControl.test(joint.point)
                        && joint.bodies().distinct().count() < 2);
        joints.values().forEach(joint -> joint.bodies().distinct().forEach(body -> jointsOf.get(body)
                .add(joint)));
        Set<Integer> mayGo = Set.copyOf(waiting);
        for (Integer body = waiting.pollLast(); body != null; body = waiting.pollLast()) {
            if (isLoose(body)) {
                release(body);
                jointsOf.get(body).stream()
                        .flatMap(Joint::bodies)
                        .filter(other -> !gone[other] && mayGo.contains(other))
                        .forEach(waiting::add);
            }
        }
        gatherRest(List.copyOf(joints.values()), isObservedElsewhere);
    }

    private static Joint jointAt(Map<Mark, Joint> joints, Mark mark) {
        return joints.computeIfAbsent(
                mark.point(), point -> new Joint(point, new LinkedHashSet<>(2), new LinkedHashMap<>(0)));
    }

    private boolean isLoose(int body) {
        int conditions = 0;
        for (Joint joint : jointsOf.get(body)) {
            conditions += conditions(joint, body);
            if (conditions >= FREEDOMS) {
                return false;
            }
        }
        return true;
    }

    private Optional<Integer> otherPlacing(Joint joint, int body) {
        return joint.placedIn.stream()
                .filter(other -> other != body && !gone[other])
                .findFirst();
    }

    /** The different stations from which some bodies have aimed at a point, counted up to what matters. */
    private int stations(Joint joint, Predicate<Integer> bodies) {
        return (int) joint.rays.entrySet().stream()
                .filter(entry -> !gone[entry.getKey()] && bodies.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .map(ray -> ray.station().mark().point())
                .distinct()
                .limit(FREEDOMS)
                .count();
    }

    private int conditions(Joint joint, int body) {
        boolean settled =
                isControl.test(joint.point) || otherPlacing(joint, body).isPresent();
        if (joint.placedIn.contains(body)) {
            return settled ? 2 : Math.min(2, stations(joint, other -> other != body));
        }
        int own = Math.min(2, stations(joint, other -> other == body));
        // A point without a distance uses up two directions itself.
        return settled
                ? own
                : Math.min(
                        own,
                        Math.max(
                                0,
                                Math.min(stations(joint, other -> other != body), stations(joint, other -> true) - 2)));
    }

    private void release(int body) {
        Optional<Mark> pin = Optional.empty();
        Optional<Hinge> hinge = Optional.empty();
        for (Joint joint : jointsOf.get(body)) {
            Optional<Integer> other = otherPlacing(joint, body);
            if (!joint.placedIn.contains(body)) {
                if (other.isPresent()
                        || isControl.test(joint.point)
                        || stations(joint, another -> another != body) > 0) {
                    cut.addAll(joint.rays.getOrDefault(body, List.of()));
                }
            } else if (other.isPresent()) {
                hinge = Optional.of(new Hinge(seatings.get(body), seatings.get(other.get()), joint.point));
            } else if (isControl.test(joint.point)) {
                pin = Optional.of(joint.point);
            } else {
                joint.rays.entrySet().stream()
                        .filter(entry -> entry.getKey() != body && !gone[entry.getKey()])
                        .forEach(entry -> cut.addAll(entry.getValue()));
                joint.rays.keySet().removeIf(another -> another != body);
            }
        }
        gone[body] = true;
        if (hinge.isPresent()) {
            hinges.add(hinge.get());
        } else {
            freeParts.add(0, new FreePart(List.of(seatings.get(body)), pin));
        }
    }

    /** What is left hangs together in ways that the adjustment must judge. */
    private void gatherRest(List<Joint> joints, Predicate<Mark> isObservedElsewhere) {
        DisjointSets parts = new DisjointSets(seatings.size());
        for (Joint joint : joints) {
            List<Integer> bodies = joint.bodies().filter(body -> !gone[body]).toList();
            bodies.forEach(body -> parts.join(bodies.get(0), body));
        }
        List<Integer> tied = IntStream.range(0, gone.length)
                .filter(body ->
                        !gone[body] && seatings.get(body).body.marks().stream().anyMatch(isObservedElsewhere))
                .boxed()
                .toList();
        tied.forEach(body -> parts.join(tied.get(0), body));
        Map<Integer, Integer> conditions = new HashMap<>();
        Map<Integer, Mark> pins = new HashMap<>();
        for (Joint joint : joints) {
            Optional<Integer> body = joint.bodies().filter(one -> !gone[one]).findFirst();
            if (body.isPresent() && isControl.test(joint.point)) {
                int held = otherPlacing(joint, -1).isPresent() ? 2 : Math.min(2, stations(joint, any -> true));
                conditions.merge(parts.find(body.get()), held, Integer::sum);
                pins.put(parts.find(body.get()), joint.point);
            }
        }
        IntStream.range(0, gone.length)
                .filter(body -> !gone[body])
                .boxed()
                .collect(Collectors.groupingBy(parts::find, LinkedHashMap::new, Collectors.toList()))
                .forEach((part, bodies) -> {
                    if (conditions.getOrDefault(part, 0) >= FREEDOMS) {
                        hasControlled = true;
                    } else {
                        freeParts.add(new FreePart(
                                bodies.stream()
                                        .map(seatings::get)
                                        .sorted(Comparator.comparingInt(one -> -one.body.places.size()))
                                        .toList(),
                                Optional.ofNullable(pins.get(part))));
                    }
                });
    }
}
