package org.plumbline.model.internal.pipeline;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;

/** The estimators of a run with their settings: those that were chosen, and those that join unasked. */
public record Participants(Map<Estimator, Settings> chosen, Map<Estimator, Settings> unasked) {
    /** Takes what is installed, and the settings of the chosen ones by their ids. */
    public static Participants of(SortedMap<String, Estimator> available, Map<String, Settings> choices) {
        Participants participants = new Participants(new LinkedHashMap<>(), new LinkedHashMap<>());
        available.forEach((id, estimator) -> {
            Settings settings = choices.get(id);
            if (settings != null) {
                participants.chosen.put(estimator, settings);
            } else {
                Member.guarded(estimator, () -> settingsUnasked(estimator))
                        .ifPresent(own -> participants.unasked.put(estimator, own));
            }
        });
        return participants;
    }

    private static Optional<Settings> settingsUnasked(Estimator estimator) {
        return estimator
                .unasked()
                .filter(options -> estimator.phases().equals(Set.of(Phase.ASSESS)))
                .map(options -> new Settings(estimator, options));
    }

    /** The chosen ones come first. */
    Map<Estimator, Settings> all() {
        Map<Estimator, Settings> all = new LinkedHashMap<>(chosen);
        all.putAll(unasked);
        return all;
    }

    boolean isChosen(Estimator estimator) {
        return chosen.containsKey(estimator);
    }

    boolean includes(Phase phase) {
        return chosen.keySet().stream().anyMatch(estimator -> estimator.phases().contains(phase));
    }
}
