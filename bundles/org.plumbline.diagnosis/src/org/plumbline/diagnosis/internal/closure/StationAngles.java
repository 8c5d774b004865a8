package org.plumbline.diagnosis.internal.closure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** The angles that the readings at one station give between its targets. A set, an angle and an azimuth are each a bundle of rays. */
final class StationAngles {
    /** The target of the ray along +x that an azimuth counts from. No point has this name. */
    static final String AXIS = "";

    private final Map<Integer, Map<String, List<Sum>>> sets = new HashMap<>();
    private final Map<String, List<Map<String, List<Sum>>>> bundlesTo = new LinkedHashMap<>();

    void add(Observation observation, int set, Sum turn) {
        Map<String, List<Sum>> bundle = observation.kind() == Kind.DIRECTION
                ? sets.computeIfAbsent(set, added -> new LinkedHashMap<>())
                : new LinkedHashMap<>();
        if (observation.kind() != Kind.DIRECTION) {
            ray(bundle, observation.kind() == Kind.ANGLE ? observation.backsight() : AXIS, new Sum(0));
        }
        ray(bundle, observation.to(), turn);
    }

    private void ray(Map<String, List<Sum>> bundle, String target, Sum turn) {
        if (!bundle.containsKey(target)) {
            bundlesTo.computeIfAbsent(target, added -> new ArrayList<>()).add(bundle);
        }
        bundle.computeIfAbsent(target, added -> new ArrayList<>()).add(turn);
    }

    Set<String> targets() {
        return bundlesTo.keySet();
    }

    /** From one target to another: the mean of all bundles that have both, or else by way of other targets. */
    Optional<Sum> between(String from, String to) {
        Optional<Sum> direct = direct(from, to);
        if (direct.isPresent() || !targets().contains(to)) {
            return direct;
        }
        Map<String, Sum> reached = new HashMap<>(Map.of(from, new Sum(0)));
        Deque<String> frontier = new ArrayDeque<>(List.of(from));
        Set<Map<String, List<Sum>>> walked = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!frontier.isEmpty() && !reached.containsKey(to)) {
            String known = frontier.remove();
            for (Map<String, List<Sum>> bundle : bundlesTo.getOrDefault(known, List.of())) {
                for (String target : walked.add(bundle) ? bundle.keySet() : Set.<String>of()) {
                    if (!reached.containsKey(target)) {
                        reached.put(
                                target,
                                direct(known, target).orElseThrow().add(1, Objects.requireNonNull(reached.get(known))));
                        frontier.add(target);
                    }
                }
            }
        }
        return Optional.ofNullable(reached.get(to));
    }

    private Optional<Sum> direct(String from, String to) {
        List<Sum> angles = bundlesTo.getOrDefault(from, List.of()).stream()
                .filter(bundle -> bundle.containsKey(to))
                .map(bundle -> Sum.meanAngle(bundle.getOrDefault(to, List.of()))
                        .add(-1, Sum.meanAngle(bundle.getOrDefault(from, List.of()))))
                .toList();
        return angles.isEmpty() ? Optional.empty() : Optional.of(Sum.meanAngle(angles));
    }
}
