package org.plumbline.diagnosis.internal.closure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.internal.DiagnosisMessages;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;

/** The closures of a network, and what is said of them. */
final class Closures {
    /** The condition that holds when a misclosure is significant. */
    static final String MISCLOSURE = "misclosure";

    /** Beyond 1 in so many, the misclosure is rounding, and the ratio says nothing. */
    private static final double LARGEST_RATIO = 1e9;

    private final Network network;
    private final double significance;
    private final List<Closure> all = new ArrayList<>();
    private int skipped;

    /** Where points may move, each epoch is closed alone. */
    Closures(Network network, Optional<Problem> problem, boolean byEpoch, double significance, Progress progress) {
        this.network = network;
        this.significance = significance;
        Readings readings = new Readings(network, problem);
        Map<Double, IntStream.Builder> epochs = new TreeMap<>();
        for (int index = 0; index < network.observationCount(); index++) {
            Observation observation = network.observation(index);
            double time =
                    Double.isNaN(observation.time()) ? network.surveyOf(index).epoch() : observation.time();
            if (!network.isSwitchedOff(index) && !Double.isNaN(observation.value())) {
                epochs.computeIfAbsent(byEpoch ? time : 0, added -> IntStream.builder())
                        .add(index);
            }
        }
        for (IntStream.Builder epoch : epochs.values()) {
            int[] indices = epoch.build().toArray();
            progress.starting("Closing loops");
            DifferenceClosures.find(readings, indices, this);
            progress.starting("Closing traverses");
            new Traverses(readings, indices).addTo(this);
        }
    }

    /** An empty one is a route that could not be computed. */
    void add(Optional<Closure> closure) {
        closure.filter(one -> !Double.isNaN(one.linear().size())).ifPresentOrElse(all::add, () -> skipped++);
    }

    private boolean isSignificant(Closure closure) {
        return closure.pValue() < significance;
    }

    private static double ratio(Closure closure) {
        double ratio = closure.length() / closure.linear().size();
        return "levelling".equals(closure.kind()) || ratio > LARGEST_RATIO ? Double.NaN : Math.rint(ratio);
    }

    private Location location(Closure closure) {
        return new Location(
                network.surveyOf(closure.observation()).name(),
                network.observation(closure.observation()).line());
    }

    private String describe(Closure closure, Unit angles) {
        String name =
                switch (closure.kind()) {
                    case "traverse" -> closure.isLoop() ? "closed traverse" : "traverse";
                    case "vectors" -> closure.isLoop() ? "loop of vectors" : "line of vectors";
                    default -> closure.isLoop() ? "levelling loop" : "levelling line";
                };
        return "the " + name + " " + Words.list(closure.points()) + " misses by " + amount(closure.linear(), Unit.METRE)
                + (Double.isNaN(closure.length()) ? "" : " over " + Words.number(closure.length()) + " m")
                + (Double.isNaN(ratio(closure)) ? "" : ", or 1:" + Words.fixed(ratio(closure), 0))
                + (Double.isNaN(closure.angular().size())
                        ? ""
                        : ", and its angles by " + amount(closure.angular(), angles));
    }

    private static String amount(Misclosure misclosure, Unit unit) {
        return unit.describe(misclosure.size()) + " (std. dev. " + unit.describe(misclosure.deviation()) + ")";
    }

    Findings toFindings(Consumer<Diagnostic> messages) {
        Unit angles = IntStream.range(0, network.observationCount())
                .mapToObj(network::observation)
                .filter(one -> one.kind().isAngular())
                .map(Observation::unit)
                .findFirst()
                .orElse(Unit.GON);
        Comparator<Closure> worstFirst = Comparator.comparingDouble(Closure::pValue)
                .thenComparingDouble(
                        closure -> -closure.linear().size() / closure.linear().deviation());
        List<Closure> significant =
                all.stream().filter(this::isSignificant).sorted(worstFirst).toList();
        significant.forEach(closure ->
                messages.accept(DiagnosisMessages.MISCLOSURE.at(location(closure), describe(closure, angles))));
        Findings.Builder findings = Findings.builder();
        long loops = all.stream().filter(Closure::isLoop).count();
        if (all.isEmpty()) {
            findings.skip(MISCLOSURE).state(false, "No loop or line between fixed points could be closed.");
        } else {
            findings.state(
                    !significant.isEmpty(),
                    "Of " + Words.count(loops, "loop") + " and " + Words.count(all.size() - loops, "line")
                            + " between fixed points, "
                            + (significant.isEmpty()
                                    ? "none misses"
                                    : significant.size() + (significant.size() == 1 ? " misses" : " miss"))
                            + " by more than the stated deviations allow.");
        }
        all.stream()
                .collect(Collectors.toMap(
                        Closure::kind, closure -> closure, BinaryOperator.minBy(worstFirst), LinkedHashMap::new))
                .values()
                .forEach(worst -> findings.state(
                        isSignificant(worst), "The worst of its kind: " + describe(worst, angles) + "."));
        if (skipped > 0) {
            findings.state(
                    false,
                    "Not closed: " + Words.count(skipped, "route")
                            + ", for want of an angle, or of approximate coordinates on a curved Earth.");
        }
        if (!significant.isEmpty()) {
            findings.raise(MISCLOSURE);
        }
        return findings.figure("loops", "Loops", Quantity.COUNT, (double) loops)
                .figure("lines", "Lines between fixed points", Quantity.COUNT, (double) (all.size() - loops))
                .figure("significant", "Significant", Quantity.COUNT, significant.size())
                .table(table())
                .build();
    }

    private Table table() {
        return Table.of(
                "loops",
                "Loops and lines",
                Table.Subject.OTHER,
                all.size(),
                Column.text("kind", "Kind", i -> all.get(i).kind()),
                Column.names("points", "Points", i -> all.get(i).points()),
                Column.flag("closed", "Loop", i -> all.get(i).isLoop()),
                Column.of(
                        "length", "Length", Quantity.COORDINATE, i -> all.get(i).length()),
                Column.of("misclosure", "Misclosure", Quantity.LENGTH, i -> all.get(i)
                        .linear()
                        .size()),
                Column.of("stdev", "Std. dev.", Quantity.LENGTH, i -> all.get(i)
                        .linear()
                        .deviation()),
                Column.of("ratio", "1:N", Quantity.COUNT, i -> ratio(all.get(i))),
                Column.of("angularMisclosure", "Angular misclosure", Quantity.SMALL_ANGLE, i -> all.get(i)
                        .angular()
                        .size()),
                Column.of("angularStdev", "Its std. dev.", Quantity.SMALL_ANGLE, i -> all.get(i)
                        .angular()
                        .deviation()),
                Column.of("pValue", "Chance", Quantity.PROBABILITY, i -> all.get(i)
                        .pValue()),
                Column.flag("significant", "Significant", i -> isSignificant(all.get(i)))
                        .as(Role.ALARM),
                Column.text(
                        "file",
                        "File",
                        i -> network.surveys().size() > 1 ? location(all.get(i)).file() : ""),
                Column.of(
                        "line",
                        "Line",
                        Quantity.COUNT,
                        i -> location(all.get(i)).line() > 0
                                ? location(all.get(i)).line()
                                : Double.NaN));
    }
}
