package org.plumbline.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;

/**
 * The observations of one run as they were read, with their numbers.
 *
 * @param ends for each file, the number of observations up to its end
 */
record Numbering(Network network, List<Integer> ends) {
    boolean has(int number) {
        return number >= 1 && number <= network.observationCount();
    }

    List<Exclusion> identify(Collection<Integer> numbers) {
        Map<Exclusion.Facts, List<Integer>> twins =
                find(numbers.stream().map(this::facts).toList());
        return numbers.stream()
                .map(number -> {
                    List<Integer> own = twins.getOrDefault(facts(number), List.of());
                    return new Exclusion(
                            number,
                            facts(number),
                            own.indexOf(number) + 1,
                            own.size(),
                            neighbour(number, -1),
                            neighbour(number, 1));
                })
                .toList();
    }

    /** The numbers of all observations with each of these facts, in one pass. */
    Map<Exclusion.Facts, List<Integer>> find(List<Exclusion.Facts> wanted) {
        Map<Exclusion.Facts, List<Integer>> found = new HashMap<>();
        wanted.forEach(facts -> found.put(facts, new ArrayList<>()));
        Set<List<String>> lines =
                wanted.stream().map(facts -> List.of(facts.from(), facts.to())).collect(Collectors.toSet());
        for (int number = 1; !wanted.isEmpty() && has(number); number++) {
            Observation observation = network.observation(number - 1);
            List<Integer> twins =
                    lines.contains(List.of(observation.from(), observation.to())) ? found.get(facts(number)) : null;
            if (twins != null) {
                twins.add(number);
            }
        }
        return found;
    }

    /** Which of the observations with its facts an exclusion means; empty if that is in any doubt. */
    Optional<Integer> choose(Exclusion exclusion, List<Integer> twins) {
        if (twins.size() == 1 && exclusion.twins() == 1) {
            return Optional.of(twins.get(0));
        }
        ToIntFunction<Integer> neighbours = number -> (neighbour(number, -1).equals(exclusion.before()) ? 1 : 0)
                + (neighbour(number, 1).equals(exclusion.after()) ? 1 : 0);
        // If a twin has gone it may be this one, so the one that is left must have both of its neighbours.
        int needed = Math.max(
                twins.size() < exclusion.twins() ? 2 : 1,
                twins.stream().mapToInt(neighbours).max().orElse(0));
        List<Integer> likely = twins.stream()
                .filter(number -> neighbours.applyAsInt(number) >= needed)
                .toList();
        if (likely.size() == 1) {
            return Optional.of(likely.get(0));
        }
        return twins.size() == exclusion.twins()
                ? Optional.of(twins.get(exclusion.twin() - 1)).filter(likely::contains)
                : Optional.empty();
    }

    private Exclusion.Facts facts(int number) {
        int file = 0;
        while (ends.get(file) < number) {
            file++;
        }
        return Exclusion.Facts.of(file, network.observation(number - 1));
    }

    private String neighbour(int number, int step) {
        return has(number + step)
                        && facts(number + step).file() == facts(number).file()
                ? facts(number + step).checksum()
                : "none";
    }
}
