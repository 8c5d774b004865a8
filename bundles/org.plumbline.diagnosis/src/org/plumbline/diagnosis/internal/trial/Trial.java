package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Prices;
import org.plumbline.diagnosis.internal.search.Probes;
import org.plumbline.diagnosis.internal.search.Search;
import org.plumbline.diagnosis.internal.search.Standardised;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.model.result.Result;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;

/**
 * The adjustment of a changed input.
 *
 * @param whole its solution with every row back in
 * @param rest the cheapest explanation of that solution's misfit that was found
 * @param remaining the mistakes in that explanation which are or may be causes
 */
record Trial(Problem problem, Result result, Solution whole, Explanation rest, List<Mistake> remaining) {
    /** In standard deviations. Start values may miss by so much without saying anything. */
    private static final double ROUGH = 10;

    /** What a lost observation adds to {@link #roughMisfit}: as much as one that is wholly wrong. */
    private static final double LOST = 20;

    /** From a solution that one error has bent, so many steps reach the sound one. */
    private static final int ITERATIONS = 4;

    /** So many errors are taken out for that. More are a common cause. */
    private static final int MOST_BENDING = 4;

    /** Of an observation's linear range. The square of a smaller error is far below the noise. */
    private static final double BENDING = 0.05;

    /** In rows. In a larger network, an adjustment without the gross errors takes too long for the little that it mends. */
    private static final int LARGEST_CLEANED = 100_000;

    /** If a changed network fails the global test at this level, a second cause is looked for. Chance should not cost that time. */
    private static final double POOR = 0.001;

    /** Empty if the input makes no problem. */
    static Optional<Problem> prepare(NetworkEdit changed) {
        try {
            return Optional.of(changed.build().problem());
        } catch (AdjustmentException refused) {
            return Optional.empty();
        }
    }

    /** Explains the rest by single errors. Empty if it has no solution, or one that nothing checks. */
    static Optional<Trial> run(Problem problem, Prices prices, Progress progress) {
        try {
            Result result =
                    Adjustment.using(List.of()).run(problem, step -> progress.starting("Trying a change to the input"));
            Solution whole = withAllRows(result.solution());
            if (whole.degreesOfFreedom() == 0) {
                return Optional.empty();
            }
            Function<Solution, Trial> explained = solution -> new Trial(
                    problem,
                    result,
                    solution,
                    new Search(Probes.none(solution), problem.catalogue(), List.of(), prices, progress).explain(),
                    List.of());
            Trial plain = explained.apply(whole);
            return Optional.of(
                    !Changes.isRough(plain.rest)
                            ? plain
                            : straightened(problem, whole)
                                    .map(explained)
                                    .filter(other -> other.rest.cost(whole.degreesOfFreedom())
                                            < plain.rest.cost(whole.degreesOfFreedom()))
                                    .orElse(plain));
        } catch (AdjustmentException refused) {
            return Optional.empty();
        }
    }

    /** The same with the causes or wrong weights that explain its misfit better than single errors do, such as a scale beside a wrong name. */
    Trial withCauses(Causes causes) {
        if (whole.globalTest().pValue() >= POOR && rest.grossErrors().length == 0) {
            return this;
        }
        Causes.OfColumns found = causes.ofColumns(whole, problem);
        List<Mistake> mistakes = found.report().mistakes();
        int degrees = whole.degreesOfFreedom();
        return mistakes.isEmpty() && found.explanation().cost(degrees) >= rest.cost(degrees)
                ? this
                : new Trial(problem, result, whole, found.explanation(), mistakes);
    }

    /** It stays linearised where the sound rows put it, so that the others' errors act in proportion. */
    static Solution withAllRows(Solution solution) {
        double[] factors = solution.model().weightFactors();
        if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
            return solution;
        }
        Arrays.fill(factors, 1);
        return solution.model().withWeightFactors(factors).solve();
    }

    /** The same once it has been iterated without its worst rows, if those are wrong enough to have bent the linearisation. */
    static Optional<Solution> straightened(Problem problem, Solution whole) {
        Solution sound = whole;
        int removed = 0;
        try {
            for (; removed < MOST_BENDING && sound.degreesOfFreedom() > 0 && !problem.isLinear(); removed++) {
                int worst = Standardised.largest(Standardised.of(sound), 1)[0];
                if (!(Math.abs(sound.outlier(worst))
                        > Math.max(
                                BENDING * problem.linearRange(worst),
                                ROUGH * Math.sqrt(sound.outlierVariance(worst))))) {
                    break;
                }
                sound = sound.model().without(worst).solve();
                for (int step = 0; step < ITERATIONS; step++) {
                    sound = problem.linearise(sound.model(), sound.parameters()).solve();
                }
            }
            return removed == 0 ? Optional.empty() : Optional.of(withAllRows(sound));
        } catch (AdjustmentException astray) {
            return Optional.empty();
        }
    }

    /** Its adjustment without the remaining causes, and then without the gross errors too. Both would blur what it says of the change. */
    List<Mended> mended() {
        Network network = Network.behind(problem).orElseThrow();
        double[] otherErrors = otherErrors(network);
        Set<Integer> numbers = Arrays.stream(rest.grossErrors())
                .mapToObj(problem.catalogue()::number)
                .collect(Collectors.toSet());
        Network corrected =
                otherErrors.length == 0 ? network : less(network, otherErrors).build();
        Mended plain = new Mended(result, new double[0]);
        List<Mended> mended = new ArrayList<>();
        mended.add(
                otherErrors.length == 0
                        ? plain
                        : adjusted(corrected, Set.of(), otherErrors).orElse(plain));
        if (!numbers.isEmpty() && whole.model().observationCount() <= LARGEST_CLEANED) {
            adjusted(corrected, numbers, otherErrors).ifPresent(mended::add);
        }
        return List.copyOf(mended);
    }

    /** Empty if it is refused. */
    private static Optional<Mended> adjusted(Network corrected, Set<Integer> excluded, double[] otherErrors) {
        try {
            return Optional.of(new Mended(Adjustment.using(List.of()).run(corrected.problem(excluded)), otherErrors));
        } catch (AdjustmentException refused) {
            return Optional.empty();
        }
    }

    /** Takes an error out of each reading, by the observations' indices. */
    static NetworkEdit less(Network network, double[] errors) {
        return network.edit()
                .observations((index, given) -> given.withReading(given.kind(), given.value() - errors[index]));
    }

    /** See {@link Mended}. */
    private double[] otherErrors(Network network) {
        List<Mistake> likely = remaining.stream().filter(Mistake::isLikely).toList();
        double[] byIndex = new double[likely.isEmpty() ? 0 : network.observationCount()];
        for (Mistake mistake : likely) {
            double[] errors = mistake.proposal()
                    .errors(mistake.cause().values(), whole.model().observationCount());
            IntStream.range(0, errors.length)
                    .forEach(row -> byIndex[problem.catalogue().number(row) - 1] += errors[row]);
        }
        return byIndex;
    }

    /** By the observations' numbers. */
    Map<Integer, Double> residuals() {
        return IntStream.range(0, whole.model().observationCount())
                .boxed()
                .collect(Collectors.toMap(
                        problem.catalogue()::number, result.solution()::error, (first, same) -> first));
    }

    /** By how many standard deviations each row misses the start values. */
    static double[] missesAtStart(Model model) {
        double[] misses = model.misclosures();
        Arrays.setAll(misses, row -> Math.abs(misses[row]) * Math.sqrt(model.weight(row)));
        return misses;
    }

    /**
     * How badly an input that had so many rows fits its start values or, since these may be rough, the first step from them. It tells most
     * wrong changes without an adjustment.
     */
    static double roughMisfit(Problem problem, int rowCount) {
        Model model = problem.model();
        double misfit = roughSum(missesAtStart(model));
        try {
            Solution step = model.solve();
            misfit = Math.min(
                    misfit,
                    roughSum(IntStream.range(0, model.observationCount())
                            .mapToDouble(row -> step.error(row) * Math.sqrt(model.weight(row)))
                            .toArray()));
        } catch (AdjustmentException singular) {
            return Double.POSITIVE_INFINITY;
        }
        return LOST * Math.max(0, rowCount - model.observationCount()) + misfit;
    }

    private static double roughSum(double[] misses) {
        return Arrays.stream(misses)
                .map(miss -> Math.log1p(Math.pow(miss / ROUGH, 2)))
                .sum();
    }

    /** In metres: how far half of the positions that the unchanged input gives lie from the adjusted ones. */
    double typicalShift(Network unchanged) {
        Map<String, NetworkPoint> given = new HashMap<>();
        unchanged.points().forEach(point -> given.put(point.id(), point));
        double[] shifts = result.detail(AdjustedNetwork.class).orElseThrow().points().stream()
                .filter(point -> given.containsKey(point.id()))
                .mapToDouble(point -> {
                    NetworkPoint start = given.getOrDefault(point.id(), point);
                    return Math.hypot(point.x() - start.x(), point.y() - start.y());
                })
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return shifts.length == 0 ? 0 : shifts[shifts.length / 2];
    }

    static int unknowns(Model model) {
        return model.parameterCount() - model.held().cardinality();
    }
}
