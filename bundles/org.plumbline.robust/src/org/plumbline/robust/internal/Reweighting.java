package org.plumbline.robust.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Distributions;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Progress;
import org.plumbline.robust.Loss;
import org.plumbline.robust.RobustFit;
import org.plumbline.robust.Scale;
import org.plumbline.robust.Scheme;

/**
 * The one loop of all schemes (B5). Every statistic is expressed through the outlier estimate and its variance, which do
 * not depend on the observation's own factor and exist under correlation and in every form of model (B13).
 */
public final class Reweighting {
    /** Up to here it rejects one observation at a time and settles to eight digits. */
    static final int SMALL = 400;

    /** Smooth losses converge linearly, in tens of steps. Beyond this the weights go round in a circle. */
    private static final int MOST_ITERATIONS = 500;

    /** Weights that have not settled by this iteration may oscillate, so their steps are halved from there. */
    private static final int DAMPED_FROM = 30;

    /** An observation that has been rejected and readmitted so often stays out, which ends the circle. */
    private static final int MOST_REJECTIONS = 3;

    /** The change of a weight factor at which a small model stops, which reproduces published examples. */
    private static final double SETTLED_SMALL = 1e-8;

    /** The same for a large model, where each step is dear and so small a change moves no coordinate. */
    private static final double SETTLED_LARGE = 5e-3;

    /** A loss may not reach zero by itself, since only a rejection checks that the rank stays. */
    private static final double LEAST_FACTOR = 1e-12;

    /** Keeps a perfect fit from dividing by zero. */
    private static final double LEAST_SCALE = 1e-12;

    private final Rule rule;
    private final Progress progress;
    private final int count;
    private final double[] firstRedundancy;
    private final double meanRedundancy;
    private final byte[] rejections;
    /** Those whose rejection would have left something undetermined. */
    private final BitSet indispensable = new BitSet();

    /** A loss with its scale and constants. */
    public record Rule(Loss loss, Scale scale, double knee, double limit) {}

    public Reweighting(Solution first, Rule rule, Progress progress) {
        this.rule = rule;
        this.progress = progress;
        Model model = first.model();
        count = model.observationCount();
        firstRedundancy = redundancies(first);
        meanRedundancy = (first.degreesOfFreedom()
                        + (double) IntStream.range(0, count)
                                .filter(model::isRemoved)
                                .count())
                / count;
        rejections = new byte[count];
    }

    /** NaN where nothing checks an observation, which needs no inverse if nothing checks any. */
    private static double[] redundancies(Solution solution) {
        Model model = solution.model();
        IntStream all = IntStream.range(0, model.observationCount());
        if (solution.degreesOfFreedom() == 0
                && Arrays.stream(model.weightFactors()).allMatch(factor -> factor == 1)) {
            return all.mapToDouble(i -> Double.NaN).toArray();
        }
        solution.testMatrix();
        return all.parallel()
                .mapToDouble(i -> 1 / (model.weight(i) * solution.outlierVariance(i)))
                .toArray();
    }

    static double[] standardised(Solution solution) {
        solution.testMatrix();
        return IntStream.range(0, solution.model().observationCount())
                .parallel()
                .mapToDouble(i -> Math.abs(solution.outlier(i)) / Math.sqrt(solution.outlierVariance(i)))
                .toArray();
    }

    BitSet indispensable() {
        return indispensable;
    }

    /** If the start already satisfies the rule, it is the very solution of the outcome. */
    public RobustFit run(Solution start, Spread spread) {
        Solution solution = start;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            progress.starting("Robust estimation");
            double[] factors = solution.model().weightFactors();
            double[] sizes = statistics(solution, factors, spread);
            double limit = limit(solution);
            IntPredicate isCandidate = i -> factors[i] > 0 && sizes[i] > limit && !indispensable.get(i);
            int worst = solution.degreesOfFreedom() > 1
                    ? DenseAlgebra.indexOfLargest(count, i -> isCandidate.test(i) ? sizes[i] : Double.NaN)
                    : -1;
            int[] batch = worst < 0
                    ? new int[0]
                    : count <= SMALL ? new int[] {worst} : RejectionBatch.choose(solution, sizes, isCandidate);
            // While errors still go in batches, their neighbours' large residuals say nothing of the neighbours.
            double[] next = factors(factors, sizes, limit, iteration > DAMPED_FROM, count > SMALL && worst >= 0);
            double tolerance = count <= SMALL ? SETTLED_SMALL : SETTLED_LARGE;
            if (worst < 0
                    && IntStream.range(0, count)
                            .allMatch(i ->
                                    next[i] == 0 == (factors[i] == 0) && Math.abs(next[i] - factors[i]) < tolerance)) {
                return new RobustFit(solution, true, iteration);
            }
            solution = reject(solution.model().withWeightFactors(next), batch, solution.defect());
        }
        return new RobustFit(solution, false, MOST_ITERATIONS);
    }

    private double limit(Solution solution) {
        return rule.loss == Scheme.STUDENTISED
                ? Distributions.studentisedLimit(
                        Math.max(Double.MIN_NORMAL, 2 * Distributions.normalTail(rule.limit)),
                        solution.degreesOfFreedom())
                : rule.limit;
    }

    private double[] factors(double[] factors, double[] sizes, double limit, boolean damped, boolean onlyReadmit) {
        double[] next = factors.clone();
        for (int i = 0; i < count; i++) {
            boolean staysOut =
                    factors[i] == 0 && (sizes[i] > Math.min(limit, rule.limit) || rejections[i] >= MOST_REJECTIONS);

            if (staysOut || Double.isNaN(sizes[i]) || (onlyReadmit && factors[i] > 0)) {
                continue;
            }
            double factor = Math.max(LEAST_FACTOR, Math.min(1, rule.loss.factor(sizes[i], rule.knee, rule.limit)));
            next[i] = damped ? (factor + factors[i]) / 2 : factor;
        }
        return next;
    }

    private double[] statistics(Solution solution, double[] factors, Spread spread) {
        Model model = solution.model();
        double[] standardised = standardised(solution);
        IntToDoubleFunction outlier = i -> Math.abs(solution.outlier(i)) * Math.sqrt(model.weight(i));
        IntToDoubleFunction residual =
                i -> outlier.applyAsDouble(i) / (1 + factors[i] * (model.weight(i) * solution.outlierVariance(i) - 1));
        IntToDoubleFunction standardisedResidual = i -> residual.applyAsDouble(i) / Math.sqrt(firstRedundancy[i]);
        IntToDoubleFunction statistic =
                switch (rule.loss.statistic()) {
                    case RESIDUAL -> residual;
                    case STANDARDISED_RESIDUAL -> standardisedResidual;
                    case OUTLIER -> i -> meanRedundancy * outlier.applyAsDouble(i);
                    case STANDARDISED_OUTLIER -> i -> standardised[i];
                };
        double scale = Math.max(
                LEAST_SCALE,
                switch (rule.loss == Scheme.STUDENTISED ? Scale.POSTERIOR : rule.scale) {
                    case KNOWN -> 1;
                    case POSTERIOR -> Math.sqrt(solution.varianceFactor());
                    case MAD -> {
                        double[] sample = IntStream.range(0, count)
                                .mapToDouble(standardisedResidual)
                                .filter(Double::isFinite)
                                .toArray();
                        yield sample.length == 0 ? 1 : KindSpread.medianDeviation(sample);
                    }
                });
        IntToDoubleFunction widening = spread.of(standardised);
        return IntStream.range(0, count)
                .parallel()
                .mapToDouble(i -> statistic.applyAsDouble(i) / (scale * widening.applyAsDouble(i)))
                .toArray();
    }

    /** Rejects the batch, or as much of its start as leaves the rank alone. */
    private Solution reject(Model model, int[] batch, int defect) {
        for (int size = batch.length; size > 0; size /= 2) {
            int[] part = Arrays.copyOf(batch, size);
            Optional<Solution> solved = trySolving(model.without(part)).filter(solution -> solution.defect() <= defect);
            if (solved.isPresent()) {
                for (int i : part) {
                    rejections[i]++;
                }
                return solved.get();
            }
        }
        if (batch.length > 0) {
            indispensable.set(batch[0]);
        }
        return model.solve();
    }

    private static Optional<Solution> trySolving(Model model) {
        try {
            return Optional.of(model.solve());
        } catch (AdjustmentException undetermined) {
            return Optional.empty();
        }
    }
}
