package org.plumbline.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.robust.RobustFit;
import org.plumbline.robust.Scale;
import org.plumbline.robust.Scheme;

/** The experiment of Yang, Yu and Lü: 12 heights and 24 levelled lines, with up to four errors of 4 to 10 mm. */
public final class Schemes {
    private static final int HEIGHTS = 12;
    private static final int LINES = 24;
    private static final double PER_ROOT_KILOMETRE = 1.2;

    private Schemes() {}

    /** Takes the number of runs per cell, and prints a Markdown table. */
    public static void main(String[] arguments) {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        System.out.println(
                "| Scheme, scale | Clean | 1 error | 2 | 3 | 4 | 2 of 15-30 mm |\n|---|---|---|---|---|---|---|");
        row("least squares", start -> start, runs);
        for (Scheme scheme : Scheme.values()) {
            for (Scale scale : scheme.compareTo(Scheme.OUTLIER) <= 0
                    ? List.of(Scale.values())
                    : List.of(scheme == Scheme.STUDENTISED ? Scale.POSTERIOR : Scale.KNOWN)) {
                row(
                        "`" + scheme.id() + "`, " + scale.name().toLowerCase(Locale.ROOT),
                        start -> RobustFit.of(start, scheme, scale).solution(),
                        runs);
            }
        }
    }

    private static void row(String name, UnaryOperator<Solution> method, int runs) {
        StringBuilder row = new StringBuilder("| " + name + " |");
        for (int cell = 0; cell < 6; cell++) {
            int column = cell;
            List<double[]> trials = IntStream.range(0, runs)
                    .parallel()
                    .mapToObj(run -> trial(
                            method, column == 5 ? 2 : column, column == 5, new SplittableRandom(6L * run + column)))
                    .toList();
            row.append(String.format(
                    Locale.ROOT,
                    " %.0f, %.2f |",
                    100
                            * trials.stream()
                                    .mapToDouble(trial -> trial[0])
                                    .average()
                                    .orElse(0),
                    Math.sqrt(trials.stream()
                            .mapToDouble(trial -> trial[1])
                            .average()
                            .orElse(0))));
        }
        System.out.println(row);
    }

    /** Whether exactly the faulty lines lost their weight, and the mean squared error of the heights, whose truth is zero. */
    private static double[] trial(UnaryOperator<Solution> method, int errors, boolean large, SplittableRandom random) {
        double[][] design = new double[LINES][HEIGHTS + 1];
        double[] deviations = new double[LINES];
        double[] observed = new double[LINES];
        for (int line = 0; line < LINES; line++) {
            // A ring of 13 points, and chords across it.
            design[line][line % (HEIGHTS + 1)] = -1;
            design[line][(line + (line <= HEIGHTS ? 1 : 4)) % (HEIGHTS + 1)] = 1;
            deviations[line] = PER_ROOT_KILOMETRE * Math.sqrt(0.5 + line * 7 % 16 / 10.0);
            observed[line] = deviations[line] * random.nextGaussian();
        }
        Set<Integer> faulty =
                random.ints(0, LINES).distinct().limit(errors).boxed().collect(Collectors.toCollection(TreeSet::new));
        faulty.forEach(line -> observed[line] +=
                (random.nextBoolean() ? 1 : -1) * (large ? random.nextDouble(15, 30) : random.nextDouble(4, 10)));
        Solution fit = method.apply(Model.builder()
                .design(design)
                .misclosures(observed)
                .standardDeviations(deviations)
                .hold(0)
                .build()
                .solve());
        boolean exact = IntStream.range(0, LINES)
                .allMatch(line -> fit.model().weightFactor(line) < 1.01e-4 == faulty.contains(line));
        return new double[] {exact ? 1 : 0, Kernels.dot(fit.parameters(), fit.parameters()) / HEIGHTS};
    }
}
