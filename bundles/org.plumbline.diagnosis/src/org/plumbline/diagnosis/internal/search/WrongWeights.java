package org.plumbline.diagnosis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Progress;

/**
 * Lets wrong weights compete with mistakes. One group that scatters far more than stated looks like many causes and gross errors, and
 * enough of those would hide its scatter.
 */
public record WrongWeights(Catalogue catalogue, List<Proposal> proposals, Prices prices, Progress progress) {
    /** A variance factor, twenty times in deviations. A group that scatters more holds a mistake. */
    private static final double LARGEST_FACTOR = 400;

    /** Variance factors that differ by less change no test much. */
    private static final double ALIKE = 1.5;

    /** Fewer mistakes leave enough of a group's scatter for {@link KindScatter} to see it. */
    private static final int LEAST_MISTAKES = 2;

    /** A noisy group spreads into its neighbours, whose factors come down in so many rounds. */
    private static final int MOST_ROUNDS = 5;

    /** In rows. Each round solves the network anew, and in a larger one the few mistakes that are followed up hide little scatter. */
    private static final int LARGEST_NETWORK = 20_000;

    /** The cheapest explanation, with the stated weights or with a variance factor for each kind in each group. */
    public Explanation explain(Probes probes) {
        Search search = new Search(probes, catalogue, proposals, prices, progress);
        Explanation stated = search.explain();
        double noise = LARGEST_FACTOR * prices.ofSingle();
        Solution solution = probes.solution();
        if (solution.model().observationCount() > LARGEST_NETWORK
                || stated.gains().values().stream().filter(gain -> gain < noise).count() < LEAST_MISTAKES) {
            return stated;
        }
        try {
            KindScatter scatter = search.scatterBeside(noise);
            // The search itself allows for a factor that all observations share.
            return scatter.kindCount() > 1 ? reweighted(solution, scatter, stated) : stated;
        } catch (AdjustmentException unsolvable) {
            return stated;
        }
    }

    private Explanation reweighted(Solution solution, KindScatter first, Explanation stated) {
        int degrees = solution.degreesOfFreedom();
        Explanation best = stated;
        KindScatter scatter = first;
        double[] factors = new double[first.kindCount()];
        Arrays.fill(factors, 1);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] before = factors;
            double[] next = revised(before, scatter);
            if (Arrays.stream(next).allMatch(factor -> factor < ALIKE)
                    || IntStream.range(0, next.length)
                            .allMatch(kind -> Math.abs(Math.log(next[kind] / before[kind])) < Math.log(ALIKE))) {
                break;
            }
            factors = next;
            Model model = widened(solution.model(), row -> next[first.kindOf(row)]);
            Search search = new Search(Probes.startedOn(model.solve()), catalogue, proposals, prices, progress);
            Explanation found = search.explain();
            scatter = search.scatterBeside(0);
            Explanation priced = asStated(found, next, scatter, degrees);
            best = priced.cost(degrees) < best.cost(degrees) ? priced : best;
        }
        return best;
    }

    private static double[] revised(double[] factors, KindScatter scatter) {
        return IntStream.range(0, factors.length)
                .mapToDouble(kind -> Math.max(1, Math.min(LARGEST_FACTOR, factors[kind] * scatter.ratio(kind))))
                .toArray();
    }

    /** With a factor on the variance of each row. The correlations stay. */
    private static Model widened(Model model, IntToDoubleFunction factors) {
        SparseMatrix given = model.covariance();
        SparseMatrix.Builder covariance = SparseMatrix.builder(given.rowCount(), given.rowCount());
        given.forEach((row, column, value) -> covariance.add(
                row, column, value * Math.sqrt(factors.applyAsDouble(row) * factors.applyAsDouble(column))));
        return model.withComponents(List.of(new Component("widened", covariance.build(), 1)));
    }

    /** With the misfit that the stated weights would show. Each factor costs what the shared one does in {@link Prices#ofMisfit}. */
    private static Explanation asStated(Explanation found, double[] factors, KindScatter scatter, int degrees) {
        double sumOfSquares = 0;
        double cost = found.cost(degrees);
        for (int kind = 0; kind < factors.length; kind++) {
            sumOfSquares += factors[kind] * scatter.squares(kind);
            cost += (scatter.redundancy(kind) + Prices.TRUST) * Math.log(factors[kind]);
        }
        return new Explanation(
                found.mistakes(),
                found.grossErrors(),
                found.leading(),
                found.gains(),
                sumOfSquares,
                found.degreesOfFreedom(),
                cost - Prices.ofMisfit(sumOfSquares, degrees),
                found.complete());
    }
}
