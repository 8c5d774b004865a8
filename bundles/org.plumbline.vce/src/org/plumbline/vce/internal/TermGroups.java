package org.plumbline.vce.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.text.Words;

/** Gathers a component for each term of a data sheet. One observation is in several, and one term may serve several kinds. */
final class TermGroups {
    private final int observations;
    private final Map<Key, Gathered> gathered = new LinkedHashMap<>();

    private record Key(String name, double stated, String unit) {}

    private static final class Gathered {
        final SparseMatrix.Builder cofactors;
        int members;

        Gathered(int observations) {
            cofactors = SparseMatrix.builder(observations, observations);
        }
    }

    TermGroups(int observations) {
        this.observations = observations;
    }

    /** Takes the name of the observation's file, station or other group, which may be empty. */
    void add(int observation, double variance, List<VarianceTerm> terms, String group) {
        for (VarianceTerm term : terms) {
            Gathered component = gathered.computeIfAbsent(
                    new Key((term.name() + " " + group).strip(), term.stated(), term.unit()),
                    key -> new Gathered(observations));
            component.cofactors.add(observation, observation, variance * term.share());
            component.members++;
        }
    }

    int size() {
        return gathered.size();
    }

    /** Terms of one name, as two instruments have them, are told apart by their figures. So is one that a plain group's name has. */
    List<Group> groups(List<String> otherNames) {
        Map<String, Long> namesakes =
                gathered.keySet().stream().collect(Collectors.groupingBy(Key::name, Collectors.counting()));
        return gathered.entrySet().stream()
                .map(entry -> {
                    Key key = entry.getKey();
                    String name = namesakes.getOrDefault(key.name, 0L) > 1 || otherNames.contains(key.name)
                            ? key.name + " of " + Words.exact(key.stated) + " " + key.unit
                            : key.name;
                    return new Group(
                            new Component(name, entry.getValue().cofactors.build(), 1),
                            entry.getValue().members,
                            key.stated,
                            key.unit,
                            Group.Nature.TERM);
                })
                .toList();
    }
}
