package org.plumbline.reliability;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Distributions;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * The reliability of each observation of a solution (R1-R10), by its index in the model. It assumes one error at a time
 * and a known variance factor. Figures are in the observation's unit or have none; they are NaN for a removed observation
 * and, where they would be infinite, for an uncontrolled one.
 */
public final class Reliability {

    /** A ratio of variances that differs from 1 by less does so by rounding, which a square root would blow up. */
    private static final double ZERO = 1e-10;

    private final Solution solution;
    private final double nonCentrality;
    private final SparseMatrix covariance;
    private final double[] weights;
    /** The reciprocal variance of each outlier estimate; zero if uncontrolled. */
    private final double[] control;

    /** Assesses a solution for a test whose statistic must be shifted by {@code nonCentrality} to find an error. */
    public Reliability(Solution solution, double nonCentrality) {
        this.solution = solution;
        this.nonCentrality = nonCentrality;
        Model model = solution.model();
        covariance = model.covariance();
        weights = weightsOf(model);
        solution.testMatrix();
        control = IntStream.range(0, weights.length)
                .parallel()
                .mapToDouble(i -> model.isRemoved(i)
                        ? Double.NaN
                        : solution.isControlled(i) ? 1 / solution.outlierVariance(i) : 0)
                .toArray();
    }

    /** The shift, delta0, at which a two-sided test of the given significance has the given power (R4). */
    public static double nonCentrality(double significance, double power) {
        return Distributions.normalLimit(significance / 2) - Distributions.normalLimit(power);
    }

    /** A removed observation no longer helps to predict its correlated neighbours. */
    private static double[] weightsOf(Model model) {
        int count = model.observationCount();
        if (model.covariance().entryCount() == count
                || IntStream.range(0, count).noneMatch(model::isRemoved)) {
            return IntStream.range(0, count).mapToDouble(model::weight).toArray();
        }
        SparseMatrix.Builder rest = SparseMatrix.builder(count, count);
        model.covariance().forEach((row, column, value) -> {
            if (row == column || (!model.isRemoved(row) && !model.isRemoved(column))) {
                rest.add(row, column, value);
            }
        });
        return rest.build().inverseDiagonal().orElseGet(() -> IntStream.range(0, count)
                .mapToDouble(model::weight)
                .toArray());
    }

    /** The delta0 in use. */
    public double nonCentrality() {
        return nonCentrality;
    }

    /** Whether the observation is in use and checked by others. */
    public boolean isControlled(int observation) {
        return control[observation] > 0;
    }

    /** The redundancy number (R1). Under correlation it may lie outside 0 to 1, and says nothing of detectability. */
    public double redundancy(int observation) {
        if (!isControlled(observation)) {
            return control[observation];
        }
        SparseMatrix test = solution.testMatrix();
        // The first term is the share of the extra error that a lowered weight stands for, and otherwise zero.
        double sum = Math.max(0, 1 - test.get(observation, observation) / control[observation]);
        for (int entry = covariance.start(observation); entry < covariance.end(observation); entry++) {
            sum += covariance.value(entry) * test.value(entry);
        }
        return sum;
    }

    /** The multiple correlation with all other observations (R2). */
    public double correlation(int observation) {
        return Double.isNaN(control[observation])
                ? Double.NaN
                : root(1 - 1 / (variance(observation) * weights[observation]));
    }

    /** The internal reliability index (R3); larger is better, and it may exceed 1. */
    public double internal(int observation) {
        return variance(observation) * control[observation];
    }

    /** The internal index brought to the range from 0 to 1 (R3). */
    public double normalised(int observation) {
        return Math.min(1, control[observation] / weights[observation]);
    }

    /** The minimal detectable bias (R5). */
    public double detectableBias(int observation) {
        return isControlled(observation) ? nonCentrality / Math.sqrt(control[observation]) : Double.NaN;
    }

    /** The minimal detectable bias in standard deviations (R6). */
    public double controllability(int observation) {
        return detectableBias(observation) / Math.sqrt(variance(observation));
    }

    /** By how many of its standard deviations an undetected error can move any function of the parameters (R8). */
    public double external(int observation) {
        return isControlled(observation)
                ? nonCentrality * root(weights[observation] / control[observation] - 1)
                : Double.NaN;
    }

    /** The estimated gross error (R10), positive for a reading that is too large. */
    public double outlier(int observation) {
        return isControlled(observation) ? solution.outlier(observation) : Double.NaN;
    }

    /** The w-test's statistic (R10), standard normal for a sound observation. */
    public double standardised(int observation) {
        return outlier(observation) * Math.sqrt(control[observation]);
    }

    /** How far an error of the detectable size moves every parameter (R7). It costs one solve. */
    public double[] shift(int observation) {
        return Arrays.stream(solution.influenceTimes(DenseAlgebra.unit(control.length, observation)))
                .map(value -> value * detectableBias(observation))
                .toArray();
    }

    /** How far an error of the detectable size in each observation moves a linear function of the parameters (R9). */
    public double[] effectsOn(double[] function) {
        double[] effects = solution.sensitivityTimes(function);
        Arrays.setAll(effects, i -> effects[i] * detectableBias(i));
        return effects;
    }

    /** The bound on each of those effects that the external index gives (R9). */
    public double[] boundsOn(double[] function) {
        double deviation = Math.sqrt(Math.max(0, DenseAlgebra.dot(function, solution.covarianceTimes(function))));
        return IntStream.range(0, control.length)
                .mapToDouble(i -> deviation * external(i))
                .toArray();
    }

    private double variance(int observation) {
        return covariance.get(observation, observation);
    }

    private static double root(double square) {
        return square < ZERO ? 0 : Math.sqrt(square);
    }
}
