package org.plumbline.report.internal.files;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.model.text.Words;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Survey;
import org.plumbline.report.internal.ReportMessages;

/** The lines above a converted table. One table has one value for each, so files that differ in them are refused. */
final class TableSettings {
    private final Network network;
    private final Map<Survey, Set<Kind>> kindsOf = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    private TableSettings(Network network) {
        this.network = network;
        for (int i = 0; i < network.observationCount(); i++) {
            kindsOf.computeIfAbsent(network.surveyOf(i), survey -> EnumSet.noneOf(Kind.class))
                    .add(network.observation(i).kind());
        }
    }

    static List<String> of(Network network) {
        TableSettings settings = new TableSettings(network);
        settings.gather();
        return settings.lines;
    }

    private void gather() {
        Survey first = network.surveys().get(0);
        Survey plain = Survey.named("");
        require(network.hasPlainPoints(), "points with ellipsoidal heights or a geoid of their own");
        require(first.confidence() == plain.confidence(), "another level of confidence than 95%");
        require(
                network.surveys().stream().allMatch(survey -> Double.isNaN(survey.latitude())),
                "the reduction for a latitude");
        if (network.surveys().stream().anyMatch(Survey::isFieldWork)) {
            lines.add("field work: yes");
        }
        network.crs().ifPresent(crs -> {
            require(crs.projection().isPresent(), "points in a CRS without a grid");
            lines.add(NetworkTable.quoted(
                    "crs: " + crs.code() + (Double.isNaN(crs.epoch()) ? "" : "@" + Words.exact(crs.epoch()))));
        });
        if (network.crs().isEmpty() && first.axes() != Axes.NE) {
            lines.add("axes: " + first.axes());
        }
        if (!common(
                kind -> kind.isAngular() && !kind.needsHeight(),
                Survey::isClockwise,
                true,
                "angles that turn both ways")) {
            lines.add("angles: counterclockwise");
        }
        if (!first.isPosterior()) {
            lines.add("deviations: apriori");
        }
        double tolerance = common(kind -> true, Survey::tolerance, plain.tolerance(), "different tolerances");
        if (tolerance != plain.tolerance()) {
            lines.add("tolerance: " + Words.exact(tolerance) + " m");
        }
        if (!network.plate().isEmpty()) {
            lines.add("plate: " + network.plate());
        }
        if (!Double.isNaN(network.projectionHeight())) {
            lines.add("projection height: " + Words.exact(network.projectionHeight()) + " m");
        }
        for (Nuisance.Effect effect : Nuisance.Effect.values()) {
            nuisances(effect)
                    .forEach((group, value) -> lines.add(NetworkTable.quoted(
                            effect.label() + (group.isEmpty() ? "" : " of " + group) + ": " + value)));
        }
    }

    private static void require(boolean condition, String what) {
        if (!condition) {
            throw ReportMessages.NOT_CONVERTIBLE.refusal(what);
        }
    }

    private Set<Survey> surveysWith(Predicate<Kind> kinds) {
        return kindsOf.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(kinds))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private <T> T common(Predicate<Kind> kinds, Function<Survey, T> setting, T otherwise, String difference) {
        List<T> values = surveysWith(kinds).stream().map(setting).distinct().toList();
        require(values.size() < 2, difference);
        return values.isEmpty() ? otherwise : values.get(0);
    }

    /** By group. The run's own come first, then those of the files on which they act, and then those of the other files. */
    private Map<String, String> nuisances(Nuisance.Effect effect) {
        Map<String, String> chosen = stated(network.nuisances(), effect);
        if (chosen.containsKey("")
                || (network.nuisances().isEmpty()
                        && network.surveys().stream().allMatch(survey -> stated(survey.nuisances(), effect)
                                .isEmpty()))) {
            return chosen;
        }
        Predicate<Kind> affected =
                switch (effect) {
                    case REFRACTION -> kind -> kind == Kind.ZENITH_ANGLE;
                    case SCALE, CONSTANT -> Kind::isDistance;
                    default -> kind -> kind == Kind.DX || kind == Kind.GEOCENTRIC_DX;
                };
        Set<Survey> acting = surveysWith(affected);
        Map<String, String> shared = new LinkedHashMap<>();
        network.surveys().stream()
                .filter(survey -> !acting.contains(survey))
                .forEach(survey -> stated(survey.nuisances(), effect).forEach(shared::putIfAbsent));
        common(
                        affected,
                        survey -> {
                            Map<String, String> own = stated(survey.nuisances(), effect);
                            if (!own.containsKey("")) {
                                shared.forEach(own::putIfAbsent);
                            }
                            return own;
                        },
                        shared,
                        "a " + effect.label() + " that differs from file to file")
                .forEach(chosen::putIfAbsent);
        return chosen;
    }

    private static Map<String, String> stated(List<Nuisance> nuisances, Nuisance.Effect effect) {
        Map<String, String> values = new LinkedHashMap<>();
        nuisances.stream()
                .filter(nuisance -> nuisance.effect() == effect)
                .forEach(nuisance -> values.putIfAbsent(nuisance.group(), nuisance.text()));
        return values;
    }
}
