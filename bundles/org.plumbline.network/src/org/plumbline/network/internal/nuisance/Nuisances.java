package org.plumbline.network.internal.nuisance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Location;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** The effects on each observation of a network, stated or with their parameters (G8). It is immutable once it is made. */
public final class Nuisances {
    private static final Nuisance.Effect[] EFFECTS = Nuisance.Effect.values();

    private final Map<Key, Term> terms = new LinkedHashMap<>();
    private final Set<Nuisance> heeded = new HashSet<>();
    private @Nullable Term[][] byObservation = new Term[0][];
    private int assumedAt = -1;
    private final ObservationStore observations;

    /**
     * One effect on some observations.
     *
     * @param owner the group for which alone it holds; empty if it holds for all that have no other
     * @param values the stated ones, or those from which an estimate starts
     * @param block its parameters if it is being estimated
     * @param estimated whether it is to be estimated
     */
    public record Term(
            Nuisance.Effect effect,
            String owner,
            List<Double> values,
            @Nullable ParameterBlock block,
            boolean estimated) {}

    private record Key(Nuisance.Effect effect, String owner, List<Double> stated) {}

    /** All that decides which effects an observation has. */
    private record Family(int survey, String group, Kind kind) {}

    private Nuisances(ObservationStore observations) {
        this.observations = observations;
    }

    /** With the effects that are to be estimated at their start values. */
    public static Nuisances stated(NetworkData data) {
        return of(data, IntStream.range(0, data.observations().size()), null);
    }

    /** With a parameter for each effect that is to be estimated from some of the observations. */
    public static Nuisances estimating(NetworkData data, int[] used, Parameters.Builder blocks) {
        return of(data, Arrays.stream(used), blocks);
    }

    private static Nuisances of(NetworkData data, IntStream used, Parameters.@Nullable Builder blocks) {
        Nuisances all = new Nuisances(data.observations());
        if (!(data.frame() instanceof EllipsoidalFrame)
                && data.earth().nuisances().isEmpty()
                && data.surveys().stream().allMatch(survey -> survey.nuisances().isEmpty())) {
            return all;
        }
        NuisanceRules rules = new NuisanceRules(data);
        ObservationStore observations = data.observations();
        Map<Family, Term[]> families = new HashMap<>();
        IntFunction<Family> family =
                i -> new Family(observations.survey(i), observations.group(i), observations.kind(i));
        used.forEach(i -> families.computeIfAbsent(family.apply(i), key -> all.termsOf(data, rules, i, blocks)));
        if (all.terms.isEmpty()) {
            return all;
        }
        // What is left out adds no term, but its residual is wanted all the same.
        Nuisances idle = new Nuisances(data.observations());
        idle.terms.putAll(all.terms);
        all.byObservation = new Term[observations.size()][];
        for (int i = 0; i < observations.size(); i++) {
            int index = i;
            all.byObservation[i] =
                    families.computeIfAbsent(family.apply(i), key -> idle.termsOf(data, rules, index, null));
        }
        return all;
    }

    private Term[] termsOf(
            NetworkData data, NuisanceRules rules, int observation, Parameters.@Nullable Builder blocks) {
        String group = data.observations().group(observation);
        List<Term> found = new ArrayList<>();
        for (Nuisance.Effect effect : EFFECTS) {
            if (!EffectTraits.actsOn(effect, data.observations().kind(observation))) {
                continue;
            }
            Optional<Nuisance> rule = rules.of(effect, data.surveyOf(observation), group);
            boolean refraction = effect == Nuisance.Effect.REFRACTION && data.frame() instanceof EllipsoidalFrame;
            if (rule.isEmpty() && !refraction) {
                continue;
            }
            rule.ifPresent(heeded::add);
            assumedAt = rule.isEmpty() && assumedAt < 0 ? observation : assumedAt;
            EffectTraits traits = EffectTraits.of(effect);
            List<Double> usual =
                    Collections.nCopies(traits.parts().size(), refraction ? EffectTraits.USUAL_REFRACTION : 0);
            List<Double> stated = rule.map(Nuisance::values).orElse(usual);
            String owner =
                    rule.map(one -> one.isPerGroup() ? group : one.group()).orElse("");
            found.add(terms.computeIfAbsent(
                    new Key(effect, owner, stated),
                    key -> new Term(
                            effect,
                            owner,
                            stated.isEmpty() ? usual : stated,
                            stated.isEmpty() && blocks != null
                                    ? blocks.add(
                                            owner,
                                            effect.label(),
                                            traits.quantity(),
                                            traits.parts(),
                                            ParameterBlock.State.FREE,
                                            true)
                                    : null,
                            stated.isEmpty())));
        }
        return found.toArray(Term[]::new);
    }

    public boolean isEmpty() {
        return terms.isEmpty();
    }

    /** Those that act on an observation, in the order of their effects; null if there are none at all. */
    public Term @Nullable [] on(int observation) {
        return observation < byObservation.length ? byObservation[observation] : null;
    }

    /** See {@link ObservationStore#constantShare}. */
    public double constantShare(int observation) {
        return observations.constantShare(observation);
    }

    public List<Term> terms() {
        return List.copyOf(terms.values());
    }

    /** Where a parameter starts. */
    public double start(int index) {
        for (Term term : terms.values()) {
            if (term.block != null && index >= term.block.index(0) && index < term.block.index(0) + term.block.size()) {
                return term.values.get(index - term.block.index(0));
            }
        }
        throw new IllegalArgumentException("parameter " + index + " is no nuisance");
    }

    /** Says where refraction was assumed, and which statements act on nothing. */
    public void announce(NetworkData data, DiagnosticLog messages) {
        if (assumedAt >= 0) {
            messages.accept(
                    EarthMessages.REFRACTION_ASSUMED.at(data.location(assumedAt), EffectTraits.USUAL_REFRACTION));
        }
        for (Nuisance.Effect effect : EFFECTS) {
            Stream<Survey> asking = data.surveys().stream().filter(survey -> survey.nuisances().stream()
                    .anyMatch(one -> one.effect() == effect
                            && one.values().isEmpty()
                            && one.group().isEmpty()
                            && !one.isPerGroup()
                            && heeded.contains(one)));
            if (asking.map(Survey::name).distinct().count() > 1) {
                messages.accept(EarthMessages.ESTIMATE_SHARED.with(effect.label()));
            }
        }
        List<String> groups = IntStream.range(0, data.observations().size())
                .mapToObj(data.observations()::group)
                .distinct()
                .toList();
        BiConsumer<Nuisance, Location> check = (nuisance, place) -> {
            // A plain refraction also says that the Earth is curved, so it is never idle.
            boolean curving = nuisance.effect() == Nuisance.Effect.REFRACTION
                    && nuisance.group().isEmpty()
                    && !nuisance.values().isEmpty();
            if (heeded.contains(nuisance) || curving) {
                return;
            }
            String name = nuisance.effect().label() + (nuisance.group().isEmpty() ? "" : " of " + nuisance.group());
            if (!place.equals(Location.NOWHERE)
                    && data.earth().nuisances().stream().anyMatch(other -> other.effect() == nuisance.effect())) {
                messages.accept(EarthMessages.NUISANCE_OVERRULED.at(place, name));
            } else {
                String hint = groups.contains(nuisance.group()) ? "" : Words.suggestion(nuisance.group(), groups);
                messages.accept(EarthMessages.NUISANCE_IDLE.at(
                        place, name, EffectTraits.of(nuisance.effect()).family(), hint));
            }
        };
        data.earth().nuisances().forEach(nuisance -> check.accept(nuisance, Location.NOWHERE));
        Set<Nuisance> seen = new HashSet<>();
        data.surveys().forEach(survey -> survey.nuisances().stream()
                .filter(seen::add)
                .forEach(nuisance -> check.accept(nuisance, new Location(survey.name(), 0))));
    }
}
