package org.plumbline.network.internal.nuisance;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Which statement of an effect holds for an observation. */
final class NuisanceRules {
    private final NetworkData data;

    /** By effect, the statements of files that have nothing for it to act on, such as a list of control points. */
    private final Map<Nuisance.Effect, List<Nuisance>> shared = new EnumMap<>(Nuisance.Effect.class);

    NuisanceRules(NetworkData data) {
        this.data = data;
        ObservationStore observations = data.observations();
        for (Nuisance.Effect effect : Nuisance.Effect.values()) {
            List<Survey> stating = data.surveys().stream()
                    .filter(survey -> find(survey.nuisances(), effect).findAny().isPresent())
                    .toList();
            Set<String> affected = IntStream.range(0, stating.isEmpty() ? 0 : observations.size())
                    .filter(i -> EffectTraits.actsOn(effect, observations.kind(i)))
                    .mapToObj(i -> data.surveyOf(i).name())
                    .collect(Collectors.toSet());
            shared.put(
                    effect,
                    stating.stream()
                            .filter(survey -> !affected.contains(survey.name()))
                            .flatMap(survey -> find(survey.nuisances(), effect))
                            .toList());
        }
    }

    private static Stream<Nuisance> find(List<Nuisance> nuisances, Nuisance.Effect effect) {
        return nuisances.stream().filter(nuisance -> nuisance.effect() == effect);
    }

    /** The network's own comes first, then the survey's, then a shared one. Within each, one for the group comes first. */
    Optional<Nuisance> of(Nuisance.Effect effect, Survey survey, String group) {
        return Stream.of(data.earth().nuisances(), survey.nuisances(), shared.getOrDefault(effect, List.of()))
                .flatMap(statements -> Stream.of(group, "").flatMap(name -> find(statements, effect)
                        .filter(one -> one.group().equals(name))))
                .findFirst();
    }
}
