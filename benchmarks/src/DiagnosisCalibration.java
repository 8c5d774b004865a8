package org.plumbline.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;

/** How often is a planted mistake named, and how often is one named where there is none? */
final class DiagnosisCalibration {
    private static final Adjustment PLAIN = Adjustment.using(Adjustment.installed());
    private static final Adjustment ASKED = PLAIN.with("diagnosis");
    private static final List<Simulation.Kind> KINDS = List.of(Simulation.Kind.values());

    private DiagnosisCalibration() {}

    /** A row of the table of causes. */
    private record Named(int rank, String code, String claim) {}

    /** Prints two Markdown tables. A gross mistake costs dozens of adjustments, and gets half the runs. */
    static void print(int runs) {
        System.out.println(
                "| Mistake | Networks | Named | First | Unasked | With an unrelated error |\n|---|---|---|---|---|---|");
        for (Mishap mishap : Mishap.values()) {
            print(mishap, Double.isNaN(mishap.plant(0, 2, false).size()) ? (runs + 1) / 2 : runs);
        }
        System.out.println("\n| Networks without a common cause | One is named | Unasked |\n|---|---|---|");
        innocent("Clean", runs, Simulation::network);
        innocent("One gross error", runs, simulation -> simulation
                .blunders(1, 12)
                .network());
        innocent("Three gross errors", runs, simulation -> simulation
                .blunders(3, 12)
                .network());
        innocent("One kind scatters three times as stated", runs, simulation -> simulation
                .varianceFactor("distance", 9)
                .varianceFactor("z-angle", 9)
                .varianceFactor("dh", 9)
                .varianceFactor("vec", 9)
                .network());
        innocent("One group scatters ten times as stated", runs, simulation -> simulation.withNoisyGroup(10));
    }

    private static void print(Mishap mishap, int runs) {
        int[] ranks = IntStream.range(0, runs)
                .parallel()
                .map(seed -> rank(mishap, ASKED, seed, false))
                .toArray();
        // A gross mistake always spoils the fit, so it makes no difference whether anyone asks.
        System.out.println(String.join(
                " | ",
                "| " + mishap.title,
                Integer.toString(runs),
                share(runs, seed -> ranks[seed] > 0),
                share(runs, seed -> ranks[seed] == 1),
                share(
                        runs,
                        seed -> (Double.isNaN(mishap.plant(seed, 2, false).size())
                                        ? ranks[seed]
                                        : rank(mishap, PLAIN, seed, false))
                                > 0),
                share(runs, seed -> rank(mishap, ASKED, seed, true) > 0) + " |"));
    }

    private static void innocent(String title, int runs, Function<Simulation, Network> change) {
        IntFunction<Network> networks =
                seed -> change.apply(new Simulation(KINDS.get(seed % 4), 12 + seed % 29, seed).free(seed % 8 > 3));
        System.out.println(String.join(
                " | ",
                "| " + title,
                share(5 * runs, seed -> !named(ASKED, networks.apply(seed)).isEmpty()),
                share(5 * runs, seed -> !named(PLAIN, networks.apply(seed)).isEmpty()) + " |"));
    }

    private static String share(int runs, IntPredicate holds) {
        return String.format(
                Locale.ROOT,
                "%.1f%%",
                100.0 * IntStream.range(0, runs).parallel().filter(holds).count() / runs);
    }

    /** The rank of the right cause at the right point, or zero. */
    private static int rank(Mishap mishap, Adjustment adjustment, int seed, boolean blunder) {
        Mishap.Spoilt spoilt = mishap.plant(seed, 2, blunder);
        Pattern culprit = Pattern.compile("\\b" + spoilt.culprit() + "\\b");
        return named(adjustment, spoilt.network()).stream()
                .filter(one -> one.code.equals(mishap.code)
                        && culprit.matcher(one.claim).find())
                .mapToInt(Named::rank)
                .min()
                .orElse(0);
    }

    private static List<Named> named(Adjustment adjustment, Network network) {
        Result result;
        try {
            result = adjustment.run(network.problem());
        } catch (AdjustmentException refusal) {
            // A refusal has findings only for those who ask, and is diagnosed alike either way.
            result = refusal.findings().or(() -> findingsOfRefusal(network)).orElse(null);
        }
        return Stream.ofNullable(result)
                .flatMap(found -> found.sections().stream())
                .flatMap(section -> section.findings().table("causes").stream())
                .flatMap(table -> IntStream.range(0, table.rowCount())
                        .mapToObj(row -> new Named(
                                (int) table.column("rank").number(row),
                                table.column("code").text(row),
                                table.column("claim").text(row))))
                .toList();
    }

    private static Optional<Result> findingsOfRefusal(Network network) {
        Problem problem;
        try {
            problem = network.problem();
        } catch (AdjustmentException refusal) {
            return ASKED.explain(refusal, network, Progress.NONE).findings();
        }
        try {
            return Optional.of(ASKED.run(problem));
        } catch (AdjustmentException refusal) {
            return refusal.findings();
        }
    }
}
