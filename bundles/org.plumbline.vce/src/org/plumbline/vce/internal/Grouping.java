package org.plumbline.vce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.Partition;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Unit;

/** Cuts a network's stated covariance matrix into components, by the keys that the user chose. */
final class Grouping {
    private static final List<String> KEYS = List.of("kind", "file", "station", "cluster", "group", "pattern");
    private static final List<String> SPLITS = List.of("distance", "vector");

    /** The components' normal matrix is dense, and is decomposed in every step. */
    private static final int MOST_GROUPS = 1000;

    /** One part per million. */
    private static final double PPM = 1e-6;

    /** Keeps the fit finite if all distances are equally long. */
    private static final double EQUAL_LENGTHS = 1e-12;

    /**
     * Each of the two parts starts with at least this share of the variance, since one that starts at zero stays
     * there.
     */
    private static final double LEAST_PART = 0.05;

    /** What that leaves for the other. */
    private static final double MOST_PART = 0.95;

    private final Catalogue catalogue;
    private final List<String> keys;
    private final List<String> splits;
    private final boolean byTerms;
    private final Map<String, Pattern> patterns = new LinkedHashMap<>();

    Grouping(Settings settings, Catalogue catalogue) {
        this.catalogue = catalogue;
        byTerms = settings.flag(VceEstimator.TERMS);
        splits = settings.list(VceEstimator.SPLIT);
        splits.forEach(split -> settings.indexAmong(VceEstimator.SPLIT, split, SPLITS));
        for (String glob : settings.list(VceEstimator.PATTERN)) {
            patterns.put(
                    glob,
                    Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q")));
        }
        keys = Stream.concat(
                        settings.list(VceEstimator.GROUPS).stream(),
                        patterns.isEmpty() ? Stream.empty() : Stream.of("pattern"))
                .distinct()
                .toList();
        keys.forEach(key -> settings.indexAmong(VceEstimator.GROUPS, key, KEYS));
        if (keys.contains("pattern") && patterns.isEmpty()) {
            throw VceMessages.PATTERN_MISSING.refusal();
        }
        if (isMatrixModel() && (!splits.isEmpty() || !keys.equals(List.of("kind")))) {
            throw VceMessages.GROUPS_OF_MATRICES.refusal();
        }
    }

    private boolean isMatrixModel() {
        return catalogue.unit(0) == Unit.NONE;
    }

    List<Group> of(Model model) {
        int count = model.observationCount();
        if (isMatrixModel()) {
            return model.components().stream()
                    .map(one -> new Group(
                            one,
                            (int) IntStream.range(0, count)
                                    .filter(i -> one.cofactors().end(i)
                                            > one.cofactors().start(i))
                                    .count(),
                            Double.NaN,
                            ""))
                    .toList();
        }
        Map<String, Integer> indices = new LinkedHashMap<>();
        GeocentricSplit geocentric = new GeocentricSplit(
                splits.contains("vector")
                        ? catalogue.verticalPart(count)
                        : SparseMatrix.builder(count, count).build());
        SparseMatrix covariance = model.covariance();
        TermGroups terms = new TermGroups(count);
        int[] labels = IntStream.range(0, count)
                .map(i -> joinsTerms(i, covariance, terms)
                        ? -1
                        : indices.computeIfAbsent(nameOf(i, geocentric.mixes(i)), name -> indices.size()))
                .toArray();
        if (indices.size() + terms.size() > MOST_GROUPS) {
            throw VceMessages.TOO_MANY_GROUPS.refusal(indices.size() + terms.size(), MOST_GROUPS);
        }
        List<String> names = List.copyOf(indices.keySet());
        // One more label takes the observations that are in terms.
        Arrays.setAll(labels, i -> labels[i] < 0 ? names.size() : labels[i]);
        List<SparseMatrix.Builder> within = Stream.generate(() -> SparseMatrix.builder(count, count))
                .limit(names.size() + 1L)
                .toList();
        Map<String, SparseMatrix.Builder> between = new LinkedHashMap<>();
        covariance.forEach((row, column, value) -> (labels[row] == labels[column]
                        ? within.get(labels[row])
                        : between.computeIfAbsent(
                                names.get(Math.min(labels[row], labels[column])) + " with "
                                        + names.get(Math.max(labels[row], labels[column])),
                                name -> SparseMatrix.builder(count, count)))
                .add(row, column, value));
        Partition byGroup = Partition.byLabel(labels, names.size() + 1);
        List<Group> groups = new ArrayList<>(terms.groups(names));
        for (int group = 0; group < names.size(); group++) {
            int[] own = byGroup.members(group);
            SparseMatrix cofactors = within.get(group).build();
            if (geocentric.mixes(own[0])) {
                groups.addAll(geocentric.of(names.get(group), own, cofactors));
            } else if (isSplitDistance(own[0])) {
                groups.addAll(splitDistance(names.get(group), own, cofactors));
            } else {
                groups.add(whole(names.get(group), own, cofactors));
            }
        }
        between.forEach((name, cofactors) ->
                groups.add(new Group(new Component(name, cofactors.build(), 1), 0, Double.NaN, "")));
        return groups;
    }

    /** Terms stand in for the key 'kind', and are crossed with the others. A correlated observation has none. */
    private boolean joinsTerms(int observation, SparseMatrix covariance, TermGroups groups) {
        List<VarianceTerm> terms = byTerms && keys.contains("kind") ? catalogue.varianceTerms(observation) : List.of();
        if (terms.isEmpty() || covariance.end(observation) - covariance.start(observation) != 1) {
            return false;
        }
        groups.add(
                observation,
                covariance.get(observation, observation),
                terms,
                keys.stream()
                        .filter(key -> !"kind".equals(key))
                        .map(key -> part(key, observation))
                        .collect(Collectors.joining(" ")));
        return true;
    }

    private boolean isSplitDistance(int observation) {
        return splits.contains("distance") && !Double.isNaN(catalogue.length(observation));
    }

    private String nameOf(int observation, boolean geocentric) {
        boolean vector =
                splits.contains("vector") && List.of("vec", "coordinates").contains(catalogue.kind(observation));
        String name = keys.size() == 1
                ? part(keys.get(0), observation)
                : keys.stream().map(key -> part(key, observation)).collect(Collectors.joining(" "));
        if ((vector || isSplitDistance(observation)) && !keys.contains("kind")) {
            name += " " + catalogue.kind(observation);
        }
        if (name.isEmpty()) {
            name = "all";
        }
        // Geocentric positions may stand beside heights or latitudes, which have the plain names.
        if (geocentric) {
            return "coordinates".equals(catalogue.kind(observation)) ? name + " geocentric" : name;
        }
        return !vector ? name : name + (catalogue.isVertical(observation) ? " vertical" : " horizontal");
    }

    private String part(String key, int observation) {
        return switch (key) {
            case "kind" -> catalogue.kind(observation);
            case "file" -> catalogue.location(observation).file();
            case "station" -> catalogue.station(observation);
            case "cluster" -> catalogue.cluster(observation);
            case "group" -> catalogue.group(observation).isEmpty() ? "other" : catalogue.group(observation);
            default ->
                patterns.entrySet().stream()
                        .filter(entry -> entry.getValue()
                                        .matcher(catalogue.station(observation))
                                        .matches()
                                || entry.getValue()
                                        .matcher(catalogue.target(observation))
                                        .matches())
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse("other");
        };
    }

    private Group whole(String name, int[] members, SparseMatrix cofactors) {
        Unit unit = catalogue.unit(members[0]);
        boolean alike = Arrays.stream(members).allMatch(i -> catalogue.unit(i) == Unit.METRE == (unit == Unit.METRE));
        double typical = Math.sqrt(Arrays.stream(members)
                .mapToDouble(i -> cofactors.get(i, i))
                .average()
                .orElse(0));
        return new Group(
                new Component(name, cofactors, 1),
                members.length,
                alike ? typical / unit.smallSize() : Double.NaN,
                alike ? unit.smallSymbol() : "");
    }

    /** Two parts that add in squares, fitted to the stated variances. Neither starts at zero, as its estimate is a factor. */
    private List<Group> splitDistance(String name, int[] members, SparseMatrix stated) {
        if (stated.entryCount() > members.length) {
            throw VceMessages.CORRELATED_DISTANCES.refusal(name);
        }
        double[] squares = Arrays.stream(members)
                .mapToDouble(i -> Math.pow(catalogue.length(i), 2))
                .toArray();
        double[] variances =
                Arrays.stream(members).mapToDouble(i -> stated.get(i, i)).toArray();
        double meanSquare = Arrays.stream(squares).average().orElse(1);
        double meanVariance = Arrays.stream(variances).average().orElse(1);
        double[] centred =
                Arrays.stream(squares).map(square -> square - meanSquare).toArray();
        double fitted = DenseAlgebra.dot(centred, variances)
                / (DenseAlgebra.dot(centred, centred) + EQUAL_LENGTHS * meanSquare * meanSquare);
        double share = Math.max(LEAST_PART, Math.min(MOST_PART, fitted * meanSquare / meanVariance));
        SparseMatrix.Builder constant = SparseMatrix.builder(stated.rowCount(), stated.rowCount());
        SparseMatrix.Builder growing = SparseMatrix.builder(stated.rowCount(), stated.rowCount());
        for (int k = 0; k < members.length; k++) {
            constant.add(members[k], members[k], (1 - share) * meanVariance);
            growing.add(members[k], members[k], share * meanVariance * squares[k] / meanSquare);
        }
        return List.of(
                whole(name + " constant", members, constant.build()),
                new Group(
                        new Component(name + " proportional", growing.build(), 1),
                        members.length,
                        Math.sqrt(share * meanVariance / meanSquare) / PPM,
                        "ppm"));
    }
}
