package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.internal.Lazy;
import org.plumbline.model.internal.ModelMessages;

/** The solution, on the factored system. Internal vectors also hold the bias parameters and the large blocks' correlates. */
final class SparseSolution implements Solution {

    /** A redundancy number below this is rounding: nothing checks the observation. */
    private static final double UNCONTROLLED = 1e-10;

    /**
     * Below so many unknowns a second pass costs nothing. A larger model does without it, and
     * {@link #roundingError} says where that matters.
     */
    private static final int ALWAYS_REFINED = 5000;

    private final Model model;
    private final Solver.Factored factored;
    private final Equations equations;
    private final Weights weights;
    private final NormalSystem system;
    private final ConstrainedFactor factor;
    private final Datum datum;
    private final double[] parameters;
    private final double[] correlates;
    private final double[] weightedErrors;
    private final double[] errors;
    private final double sumOfSquares;
    private final int degrees;
    private final Lazy<Cofactors> cofactors;
    private final Lazy<SparseMatrix> testMatrix;

    SparseSolution(Model model, Solver.Factored factored, Weights weights, Restrictions restrictions) {
        this.model = model;
        this.factored = factored;
        this.weights = weights;
        equations = factored.equations();
        system = factored.ranked().system;
        factor = new ConstrainedFactor(factored.ranked(), factored.constraints());
        datum = new Datum(factor.datumMotions, restrictions.datum(), this::solveFor);
        cofactors = new Lazy<>(() -> new Cofactors(system, factor));

        degrees = system.design.rowCount()
                - system.struck.cardinality()
                - system.parameterCount()
                + factored.constraints().held.cardinality()
                + factored.constraints().rows.size()
                + datum.defect();
        // Without redundancy nothing is tested, and the selected inverse is not needed to see that.
        testMatrix = new Lazy<>(() -> degrees == 0
                ? factored.covariance()
                        .withValues(new double[factored.covariance().entryCount()])
                : cofactors.get().onObservations(factored.covariance(), equations.conditions()));

        double[] unknowns = factor.offset.clone();
        Kernels.subtractOne(unknowns, factored.constraints().shift, -1, 0, system.parameterCount());
        // A second pass on the remainder wins back what forming the normal equations lost.
        for (int pass = system.size() < ALWAYS_REFINED ? 0 : 1; pass < 2; pass++) {
            double[] step = factor.solve(system.rightSide(system.remainder(equations.misclosures(), unknowns)));
            for (int i = 0; i < step.length; i++) {
                unknowns[i] = i < system.parameterCount() ? unknowns[i] + step[i] : step[i];
            }
        }
        double[] remainder = system.remainder(equations.misclosures(), unknowns);
        correlates = system.correlates(remainder, unknowns);
        weightedErrors = equations.toObservations(correlates);
        sumOfSquares = Math.max(0, Kernels.dot(remainder, correlates));
        if (!Double.isFinite(sumOfSquares)) {
            throw ModelMessages.SQUARES_OVERFLOW.refusal();
        }

        double[] start = Arrays.copyOf(restrictions.start(), system.parameterCount());
        double[] change = new double[start.length];
        Arrays.setAll(change, i -> equations.origin()[i] - start[i] + unknowns[i]);
        parameters = datum.transform(change);
        Arrays.setAll(
                parameters,
                i -> restrictions.held().get(i)
                        ? start[i]
                        : start[i] + (factored.constraints().held.get(i) ? change : parameters)[i]);
        errors = equations.conditions() == null
                ? remainder
                : factored.covariance().times(weightedErrors);
        for (int i = 0; i < factored.biased().length; i++) {
            errors[factored.biased()[i]] += parameters[model.parameterCount() + i];
        }
    }

    private SparseSolution(Model model, SparseSolution same) {
        this.model = model;
        factored = same.factored;
        equations = same.equations;
        weights = same.weights;
        system = same.system;
        factor = same.factor;
        datum = same.datum;
        parameters = same.parameters;
        correlates = same.correlates;
        weightedErrors = same.weightedErrors;
        errors = same.errors;
        sumOfSquares = same.sumOfSquares;
        cofactors = same.cofactors;
        testMatrix = same.testMatrix;
        degrees = same.degrees;
    }

    @Override
    public Solution reusedFor(Model copy) {
        return copy.hasSolutionOf(model) ? new SparseSolution(copy, this) : copy.solve();
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public double[] parameters() {
        return Arrays.copyOf(parameters, model.parameterCount());
    }

    @Override
    public double parameter(int index) {
        return parameters[Objects.checkIndex(index, model.parameterCount())];
    }

    @Override
    public double error(int observation) {
        return errors[observation];
    }

    @Override
    public double[] correlates() {
        return correlates.clone();
    }

    @Override
    public double[] weightedErrors() {
        return weightedErrors.clone();
    }

    @Override
    public double sumOfSquares() {
        return sumOfSquares;
    }

    @Override
    public int degreesOfFreedom() {
        return degrees;
    }

    @Override
    public int defect() {
        return datum.defect();
    }

    @Override
    public BitSet datumDependent() {
        return factored.ranked().trulyMoved(datum.dependent()).get(0, model.parameterCount());
    }

    @Override
    public double covariance(int first, int second) {
        if (factored.constraints().held.get(first)
                || factored.constraints().held.get(second)) {
            return 0;
        }
        double entry = cofactors.get().entry(first, second);
        if (Double.isNaN(entry)) {
            entry = solveFor(DenseAlgebra.unit(system.size(), first))[second];
        }
        return entry + datum.correction(first, second);
    }

    @Override
    public double[] covarianceTimes(double[] function) {
        return inDatum(solveFor(estimable(function)));
    }

    @Override
    public double errorVariance(int observation) {
        if (model.isRemoved(observation)) {
            return 0;
        }
        SparseMatrix covariance = factored.covariance();
        int from = covariance.start(observation);
        int to = covariance.end(observation);
        if (to == from + 1) {
            return covariance.value(from)
                    * covariance.value(from)
                    * Math.max(0, testMatrix().value(from));
        }
        if (!isInSmallBlock(observation)) {
            double[] column = covariance.times(DenseAlgebra.unit(errors.length, observation));
            return Math.max(0, Kernels.dot(column, testMatrixTimes(column)));
        }
        return Math.max(
                0,
                covariance.get(observation, observation)
                        - cofactors.get().adjusted.get(observation, observation));
    }

    @Override
    public SparseMatrix testMatrix() {
        return testMatrix.get();
    }

    @Override
    public double[] testMatrixTimes(double[] vector) {
        return degrees == 0
                ? new double[vector.length]
                : equations.toObservations(correlatesOf(equations.toEquations(vector)));
    }

    @Override
    public double[] adjustmentFactorTimes(double[] misclosures) {
        return system.covariance.times(correlatesOf(misclosures));
    }

    @Override
    public double[] adjustmentFactorDiagonal() {
        double[] diagonal = new double[correlates.length];
        system.covariance.forEach((row, column, value) ->
                diagonal[row] += value * cofactors.get().test.get(row, column));
        return diagonal;
    }

    @Override
    public double[] influenceTimes(double[] vector) {
        return inDatum(factor.solve(system.rightSide(equations.toEquations(vector))));
    }

    @Override
    public double[] sensitivityTimes(double[] function) {
        double[] unknowns = solveFor(estimable(function));
        double[] negated = system.correlates(system.remainder(new double[correlates.length], unknowns), unknowns);
        return Arrays.stream(equations.toObservations(negated))
                .map(value -> -value)
                .toArray();
    }

    @Override
    public double[] influence(int observation, int[] wanted) {
        double[] shift = new double[wanted.length];
        SparseMatrix design = system.design;
        if (!isInSmallBlock(observation)) {
            boolean stored = equations.conditions() == null
                    && Arrays.stream(wanted).allMatch(parameter -> design.find(observation, parameter) >= 0);
            double[] all = stored ? shift : influenceTimes(DenseAlgebra.unit(errors.length, observation));
            int unknown = stored ? system.unknownOf(observation) : -1;
            Arrays.setAll(
                    shift,
                    i -> stored
                            ? cofactors.get().entry(unknown, wanted[i]) + datum.borderCorrection(wanted[i], unknown)
                            : all[wanted[i]]);
            return shift;
        }
        SparseMatrix blockWeights = system.inverse.weights();
        for (int pair = blockWeights.start(observation); pair < blockWeights.end(observation); pair++) {
            for (int entry = design.start(blockWeights.column(pair));
                    entry < design.end(blockWeights.column(pair));
                    entry++) {
                // A design has zeros where it only keeps its pattern.
                for (int i = 0; design.value(entry) != 0 && i < wanted.length; i++) {
                    shift[i] += covariance(wanted[i], design.column(entry))
                            * design.value(entry)
                            * blockWeights.value(pair);
                }
            }
        }
        return shift;
    }

    @Override
    public boolean isControlled(int observation) {
        if (model.isRemoved(observation)) {
            return true;
        }
        if (degrees <= 0) {
            return false;
        }
        double weight = weights.factors()[observation] * model.weight(observation);
        double noise = equations.conditions() == null ? weight * cofactors.get().rounding[observation] : 0;
        return testMatrix().get(observation, observation) > (UNCONTROLLED + noise) * weight;
    }

    @Override
    public double outlier(int observation) {
        if (model.isRemoved(observation)) {
            return errors[observation] - factored.covariance().rowTimes(observation, weightedErrors);
        }
        return isControlled(observation)
                ? weightedErrors[observation] / testMatrix().get(observation, observation)
                : Double.NaN;
    }

    @Override
    public double outlierVariance(int observation) {
        if (!model.isRemoved(observation)) {
            double variance = 1 / testMatrix().get(observation, observation) - weights.extraVariance(observation);
            return isControlled(observation) ? Math.max(variance, 1 / model.weight(observation)) : Double.NaN;
        }
        int bias = Arrays.binarySearch(factored.biased(), observation);
        return bias >= 0
                ? covariance(model.parameterCount() + bias, model.parameterCount() + bias)
                : struckVariance(observation);
    }

    /** The struck observation less what its correlated neighbours predict, as a combination of its block's remainders. */
    private double struckVariance(int observation) {
        SparseMatrix blockWeights = system.inverse.weights();
        SparseMatrix adjusted = cofactors.get().adjusted;
        int start = blockWeights.start(observation);
        double[] shares = new double[blockWeights.end(observation) - start];
        double variance = 0;
        for (int i = 0; i < shares.length; i++) {
            int row = blockWeights.column(start + i);
            shares[i] = row == observation ? 1 : 0;
            for (int j = 0; j < shares.length; j++) {
                shares[i] -= blockWeights.value(blockWeights.start(row) + j)
                        * system.covariance.get(observation, blockWeights.column(start + j));
            }
            variance += shares[i] * system.covariance.get(observation, row);
        }
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < shares.length; j++) {
                variance += shares[i] * adjusted.value(adjusted.start(blockWeights.column(start + i)) + j) * shares[j];
            }
        }
        return variance;
    }

    @Override
    public double restrictedLogLikelihood() {
        return -(system.inverse.logDeterminant() + factor.logDeterminant + sumOfSquares) / 2;
    }

    @Override
    public double roundingError() {
        double[] selected = cofactors.get().selected;
        return Math.ulp(1.0)
                * IntStream.range(0, system.parameterCount())
                        .mapToDouble(i -> selected[system.structure.diagonal(i)] * system.reference[i])
                        .max()
                        .orElse(1);
    }

    private boolean isInSmallBlock(int observation) {
        return equations.conditions() == null && system.unknownOf(observation) < 0;
    }

    private double[] solveFor(double[] load) {
        return factor.solve(Arrays.copyOf(load, system.size()));
    }

    private double[] estimable(double[] function) {
        return datum.transformFunction(Arrays.copyOf(function, system.parameterCount()));
    }

    private double[] inDatum(double[] unknowns) {
        return Arrays.copyOf(datum.transform(Arrays.copyOf(unknowns, system.parameterCount())), model.parameterCount());
    }

    private double[] correlatesOf(double[] misclosures) {
        double[] unknowns = factor.solve(system.rightSide(misclosures));
        return system.correlates(system.remainder(misclosures, unknowns), unknowns);
    }
}
