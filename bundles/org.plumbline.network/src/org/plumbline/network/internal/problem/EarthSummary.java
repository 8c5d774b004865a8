package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Solution;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.text.Words;
import org.plumbline.network.Nuisance;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.nuisance.EffectTraits;
import org.plumbline.network.internal.nuisance.Nuisances;
import org.plumbline.network.internal.reference.ReferenceFrame;
import org.plumbline.network.internal.storage.NetworkData;

/** Names the CRS, the geoid and the nuisances, in the verdict and among the figures. A plain flat Earth has none. */
final class EarthSummary {
    private EarthSummary() {}

    static void addTo(Findings.Builder findings, NetworkProblem problem, Solution solution) {
        NetworkData data = problem.data;
        Crs crs = data.earth().crs();
        if (crs != null) {
            geodetic(findings, data, crs);
        } else if (data.frame() instanceof EllipsoidalFrame frame) {
            findings.state(
                            false,
                            "The Earth is taken as a sphere: z is the height above it, and x and y are true to scale at a height of "
                                    + Words.fixed(frame.projectionHeight(), 2) + " m.")
                    .figure("projectionHeight", "Projection height", Quantity.COORDINATE, frame.projectionHeight());
        }
        List<Nuisances.Term> terms = problem.functional.nuisances().terms();
        for (Nuisance.Effect effect : Nuisance.Effect.values()) {
            List<String> values = terms.stream()
                    .filter(term -> term.effect() == effect)
                    .map(term -> wording(term, problem, solution))
                    .toList();
            if (!values.isEmpty()) {
                String title = effect.label().substring(0, 1).toUpperCase(Locale.ROOT)
                        + effect.label().substring(1);
                findings.state(
                                false,
                                "The " + effect.label().replace("vector ", "") + " of the "
                                        + EffectTraits.of(effect).family() + " is " + Words.list(values) + ".")
                        .figure(effect.label().replace(" s", "S").replace(" t", "T"), title, Words.list(values));
            }
        }
    }

    private static void geodetic(Findings.Builder findings, NetworkData data, Crs crs) {
        Geoid geoid = data.earth().geoid();
        boolean own = data.earth().geolocations().stream()
                .anyMatch(point -> !Double.isNaN(point.undulation().separation()));
        String model =
                geoid != null ? geoid.name().replaceFirst("(?s).*[/\\\\]", "") : own ? "the points' own" : "none";
        boolean dated = !Double.isNaN(crs.epoch()) && ReferenceFrame.isGlobal(crs.frame());
        findings.state(
                        false,
                        "The coordinates are in " + crs + (dated ? " at the epoch " + Words.fixed(crs.epoch(), 2) : "")
                                + (geoid != null
                                        ? ", with the geoid " + model
                                        : own ? ", with the geoid where the points state it" : ", with no geoid")
                                + ". Deviations are on the ground, along true north, east and up.")
                .figure("crs", "CRS", crs.code())
                .figure("crsName", "Name of the CRS", crs.name())
                .figure("crsEpoch", "Epoch of the CRS", Quantity.TIME, dated ? crs.epoch() : Double.NaN)
                .figure("geoid", "Geoid", model);
        List<String> carried = data.earth().frameChanges().carriedFrames();
        if (!carried.isEmpty()) {
            findings.state(
                    false, "Observations in " + Words.list(carried) + " are transformed to " + crs.frame() + ".");
        }
        if (data.earth().frameChanges().hasDrift()) {
            findings.state(
                            false,
                            "GNSS observations are carried to that epoch with the plate "
                                    + data.earth().plate() + ".")
                    .figure("plate", "Plate", data.earth().plate());
        }
    }

    private static String wording(Nuisances.Term term, NetworkProblem problem, Solution solution) {
        EffectTraits traits = EffectTraits.of(term.effect());
        ParameterBlock block = term.block();
        double scale = problem.catalogue.deviationScale(solution);
        String values = IntStream.range(0, traits.parts().size())
                .mapToObj(part -> (block == null
                                ? traits.describe(term.values().get(part))
                                : problem.catalogue.isMeasured()
                                        ? traits.describe(
                                                solution.parameter(block.index(part)),
                                                scale * solution.standardDeviation(block.index(part)))
                                        : "within "
                                                + traits.describe(Double.parseDouble(Words.number(
                                                        solution.standardDeviation(block.index(part)), 2))))
                        + (traits.parts().size() > 1
                                ? " about " + traits.parts().get(part)
                                : ""))
                .collect(Collectors.joining(", "));
        return (block == null ? "taken as " : problem.catalogue.isMeasured() ? "estimated as " : "to be estimated ")
                + values
                + (term.owner().isEmpty() ? reach(term, problem) : " for " + term.owner());
    }

    /** Says so if a term does not act on all observations of its family. */
    private static String reach(Nuisances.Term term, NetworkProblem problem) {
        int[] family = Arrays.stream(problem.used)
                .filter(i -> EffectTraits.actsOn(
                        term.effect(), problem.data.observations().kind(i)))
                .toArray();
        long count = Arrays.stream(family)
                .filter(i -> Arrays.asList(Objects.requireNonNull(
                                problem.functional.nuisances().on(i)))
                        .contains(term))
                .count();
        return count == family.length ? "" : " for " + count + " of the " + family.length;
    }
}
