package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.network.Observation;

/** The ways from point to point that take the fewest observations. */
final class Routes {
    private Routes() {}

    /** The points on the way to each of so many of the nearest goals, the nearest first. */
    static List<List<String>> from(Evidence evidence, String start, Set<String> goals, int most, IntPredicate usable) {
        List<List<String>> routes = new ArrayList<>();
        Map<String, String> previous = new HashMap<>(Map.of(start, ""));
        Deque<String> frontier = new ArrayDeque<>(List.of(start));
        while (!frontier.isEmpty() && routes.size() < Math.min(most, goals.size())) {
            String point = frontier.remove();
            if (goals.contains(point)) {
                routes.add(Stream.iterate(point, id -> !id.isEmpty(), id -> previous.getOrDefault(id, ""))
                        .toList());
            }
            for (int row : evidence.rowsAt(point)) {
                if (usable.test(row)) {
                    pointsOf(evidence.observation(row))
                            .filter(next -> previous.putIfAbsent(next, point) == null)
                            .forEach(frontier::add);
                }
            }
        }
        return routes;
    }

    static Stream<String> pointsOf(Observation observation) {
        return Stream.of(observation.from(), observation.to(), observation.backsight())
                .filter(id -> !id.isEmpty());
    }
}
