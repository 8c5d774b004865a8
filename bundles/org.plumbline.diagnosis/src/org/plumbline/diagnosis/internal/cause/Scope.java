package org.plumbline.diagnosis.internal.cause;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.model.Location;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;

/**
 * Some rows that may share a mistake.
 *
 * @param words what follows a noun to say which, with a blank before it; empty for all of the network
 * @param group the group's name, if it is one
 */
record Scope(String words, int[] rows, String group) {
    /** More files or groups than this are the epochs of a series, and too many to try each alone. */
    private static final int MOST_PARTS = 24;

    /** A unit or a sense is tried in so many of the worst set-ups alone. */
    private static final int MOST_SET_UPS = 2;

    /** All rows, and where there are several files or groups, those of each. */
    static List<Scope> wide(Evidence evidence, int[] rows) {
        if (rows.length < 2) {
            return List.of();
        }
        List<Scope> scopes = new ArrayList<>(List.of(new Scope("", rows, "")));
        Map<String, int[]> files = parts(
                rows, row -> evidence.network().surveyOf(evidence.indexOf(row)).name());
        Map<String, int[]> groups = parts(rows, evidence::group);
        files.forEach((file, own) -> scopes.add(new Scope(" in " + file, own, "")));
        groups.forEach((group, own) ->
                scopes.add(new Scope(group.isEmpty() ? " without a group" : " of the group " + group, own, group)));
        return distinct(scopes);
    }

    /** None if there is just one, or too many. */
    private static Map<String, int[]> parts(int[] rows, IntFunction<String> name) {
        String first = name.apply(rows[0]);
        Map<String, int[]> parts =
                Arrays.stream(rows).allMatch(row -> first.equals(name.apply(row))) ? Map.of() : split(rows, name);
        return parts.size() > MOST_PARTS ? Map.of() : parts;
    }

    /** The wide ones that hold a suspect, and the worst set-ups. */
    static List<Scope> suspected(Evidence evidence, Predicate<Kind> kinds) {
        int[] suspects = Arrays.stream(evidence.suspects())
                .filter(row -> kinds.test(evidence.observation(row).kind()))
                .toArray();
        if (evidence.suspects().length == 0) {
            return List.of();
        }
        List<Scope> scopes = new ArrayList<>(wide(evidence, evidence.rowsOf(kinds)));
        scopes.removeIf(scope -> !scope.words.isEmpty()
                && Arrays.stream(suspects).noneMatch(row -> Arrays.binarySearch(scope.rows, row) >= 0));
        List<Scope> setUps = new ArrayList<>();
        Arrays.stream(suspects)
                .map(row -> evidence.setUpOf(row)[0])
                .distinct()
                .limit(MOST_SET_UPS)
                .forEach(first -> setUps.add(new Scope(
                        " of " + setUp(evidence, first),
                        Arrays.stream(evidence.setUpOf(first))
                                .filter(row ->
                                        kinds.test(evidence.observation(row).kind()))
                                .toArray(),
                        "")));
        // In an excerpt, one set-up may be all that is left of its file or group.
        scopes.removeIf(scope ->
                !scope.words.isEmpty() && setUps.stream().anyMatch(setUp -> Arrays.equals(setUp.rows, scope.rows)));
        scopes.addAll(setUps);
        return distinct(scopes);
    }

    /** One row alone is a single error. */
    private static List<Scope> distinct(List<Scope> scopes) {
        Set<IntBuffer> seen = new HashSet<>();
        return scopes.stream()
                .filter(scope -> scope.rows.length > 1 && seen.add(IntBuffer.wrap(scope.rows)))
                .toList();
    }

    /** In the order in which the keys first come. */
    static <K> Map<K, int[]> split(int[] rows, IntFunction<K> key) {
        Map<K, IntStream.Builder> parts = new LinkedHashMap<>();
        for (int row : rows) {
            parts.computeIfAbsent(key.apply(row), added -> IntStream.builder()).add(row);
        }
        Map<K, int[]> split = new LinkedHashMap<>();
        parts.forEach((own, members) -> split.put(own, members.build().toArray()));
        return split;
    }

    /** A set-up in words that no other has, from its first row. */
    static String setUp(Evidence evidence, int row) {
        return "the set-up at " + evidence.observation(row).from() + " that begins at " + place(evidence, row);
    }

    /** A row's line, with its file where there are several. */
    static String place(Evidence evidence, int row) {
        Location location = evidence.location(row);
        if (location.line() == 0) {
            return "observation " + (evidence.indexOf(row) + 1);
        }
        List<Survey> surveys = evidence.network().surveys();
        return "line " + location.line()
                + (surveys.get(0).name().equals(surveys.get(surveys.size() - 1).name())
                        ? ""
                        : " of " + location.file());
    }

    /** The network with a change to some rows. */
    static NetworkEdit changing(Evidence evidence, int[] rows, UnaryOperator<Observation> change) {
        BitSet indices = new BitSet();
        Arrays.stream(rows).map(evidence::indexOf).forEach(indices::set);
        return evidence.network()
                .edit()
                .observations((index, given) -> indices.get(index) ? change.apply(given) : given);
    }

    /** The same for these rows. All of a network include its readings of the same kinds that are no rows, as they may have reduced others. */
    NetworkEdit changing(Evidence evidence, Predicate<Kind> kinds, UnaryOperator<Observation> change) {
        return words.isEmpty()
                ? evidence.network()
                        .edit()
                        .observations((index, given) -> kinds.test(given.kind()) ? change.apply(given) : given)
                : changing(evidence, rows, change);
    }

    /** Whether the network states or estimates an effect already. */
    static boolean states(Network network, Nuisance.Effect effect) {
        return Stream.concat(
                        network.nuisances().stream(),
                        network.surveys().stream().flatMap(survey -> survey.nuisances().stream()))
                .anyMatch(nuisance -> nuisance.effect() == effect);
    }

    /** The sentence that names the option for an effect on these rows, with the value that was found. */
    String option(Network network, Nuisance.Effect effect, String value) {
        String option = "--" + effect.label().replace(' ', '-');
        if (!words.isEmpty() && group.isEmpty()) {
            return "Correct those readings, or give them a group and add " + option + " 'estimate per group'.";
        }
        String flag = option + "=" + (group.isEmpty() ? "" : group + "=");
        return states(network, effect)
                ? "That is beyond what is stated already; have it estimated with " + flag + "estimate."
                : "State it with " + flag + value + ", or have it estimated with " + flag + "estimate.";
    }
}
