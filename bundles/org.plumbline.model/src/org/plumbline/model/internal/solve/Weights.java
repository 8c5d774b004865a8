package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Definite;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Component;
import org.plumbline.model.internal.Lazy;
import org.plumbline.model.internal.ModelMessages;

/** The stochastic model: components, their sum, and a weight factor per observation. */
public final class Weights {

    /** Mirrored entries may differ by this share, as they do when a program has computed both. */
    private static final double ASYMMETRY = 1e-10;

    private final List<Component> components;
    private final SparseMatrix covariance;
    private final Lazy<double[]> inverseDiagonal;
    private final double[] factors;

    private Weights(
            List<Component> components, SparseMatrix covariance, Lazy<double[]> inverseDiagonal, double[] factors) {
        this.components = components;
        this.covariance = covariance;
        this.inverseDiagonal = inverseDiagonal;
        this.factors = factors;
    }

    public static Weights of(List<Component> components, int observations) {
        return on(patternOf(components, observations), components, BlockMatrices.ones(observations));
    }

    public List<Component> components() {
        return components;
    }

    public SparseMatrix covariance() {
        return covariance;
    }

    public double[] factors() {
        return factors;
    }

    public double[] inverseDiagonal() {
        return inverseDiagonal.get();
    }

    public boolean sumsAs(Weights other) {
        return covariance.hasPatternOf(other.covariance)
                && Arrays.equals(factors, other.factors)
                && IntStream.range(0, covariance.entryCount())
                        .allMatch(entry -> covariance.value(entry) == other.covariance.value(entry));
    }

    public Weights withComponents(List<Component> others) {
        boolean sameTerms = others.size() == components.size()
                && IntStream.range(0, others.size())
                        .allMatch(i ->
                                others.get(i).cofactors() == components.get(i).cofactors());
        return on(sameTerms ? covariance : patternOf(others, factors.length), others, factors);
    }

    public Weights withFactors(double[] others) {
        ModelChecks.that(
                others.length == factors.length && Arrays.stream(others).allMatch(factor -> factor >= 0 && factor <= 1),
                "each observation needs a weight factor from 0 to 1");
        return new Weights(components, covariance, inverseDiagonal, others);
    }

    public Weights only(int[] observations) {
        List<Component> cut = components.stream()
                .map(old -> new Component(
                        old.name(),
                        BlockMatrices.part(old.cofactors(), observations, observations),
                        old.value(),
                        old.fixed()))
                .toList();
        return of(cut, observations.length)
                .withFactors(
                        Arrays.stream(observations).mapToDouble(i -> factors[i]).toArray());
    }

    /** With further independent observations. */
    public Weights and(double[] variances) {
        List<Component> widened = new ArrayList<>();
        for (Component old : components) {
            widened.add(new Component(
                    old.name(),
                    BlockMatrices.diagonally(old.cofactors(), BlockMatrices.empty(variances.length, variances.length)),
                    old.value(),
                    old.fixed()));
        }
        widened.add(new Component(
                "added",
                BlockMatrices.diagonally(
                        BlockMatrices.empty(factors.length, factors.length), SparseMatrix.diagonal(variances)),
                1,
                true));
        return of(widened, factors.length + variances.length)
                .withFactors(BlockMatrices.joined(factors, BlockMatrices.ones(variances.length)));
    }

    /** The variance of the independent error that a weight factor adds (B13). */
    double extraVariance(int observation) {
        double factor = factors[observation];
        return factor == 0 || factor == 1 ? 0 : (1 / factor - 1) / inverseDiagonal()[observation];
    }

    /** Q with the extra variances. */
    SparseMatrix effective() {
        if (Arrays.stream(factors).allMatch(factor -> factor == 0 || factor == 1)) {
            return covariance;
        }
        double[] values = new double[covariance.entryCount()];
        Arrays.setAll(values, covariance::value);
        for (int i = 0; i < factors.length; i++) {
            values[covariance.find(i, i)] += extraVariance(i);
        }
        return covariance.withValues(values);
    }

    private static SparseMatrix patternOf(List<Component> components, int size) {
        ModelChecks.that(!components.isEmpty(), "the observations have no covariance: add a component");
        SparseMatrix.Builder union = SparseMatrix.builder(size, size)
                .expecting(size
                        + components.stream()
                                .mapToInt(one -> one.cofactors().entryCount())
                                .sum());
        for (int i = 0; i < size; i++) {
            union.add(i, i, 0);
        }
        for (Component component : components) {
            SparseMatrix cofactors = component.cofactors();
            String name = "Q of component " + component.name();
            ModelChecks.that(
                    cofactors.rowCount() == size && cofactors.columnCount() == size,
                    name + " must be " + size + " by " + size + ", one row per observation");
            ModelChecks.finite(cofactors, name);
            cofactors.forEach((row, column, value) -> {
                if (row == column) {
                    return;
                }
                if (Math.abs(value - cofactors.get(column, row))
                        > ASYMMETRY * Math.max(Math.abs(value), Math.abs(cofactors.get(row, row)))) {
                    throw new IllegalArgumentException(name + " is not symmetric at row " + row + ", column " + column);
                }
                union.add(row, column, 0);
                if (cofactors.find(/* row= */ column, /* column= */ row) < 0) {
                    union.add(column, row, 0);
                }
            });
        }
        return union.build();
    }

    private static Weights on(SparseMatrix pattern, List<Component> components, double[] factors) {
        double[] values = new double[pattern.entryCount()];
        for (Component component : components) {
            component
                    .cofactors()
                    .forEach((row, column, value) -> values[pattern.find(row, column)] += component.value() * value);
        }
        ModelChecks.finite(values, "the sum of the components");
        SparseMatrix covariance = pattern.withValues(values);
        return new Weights(
                List.copyOf(components),
                covariance,
                new Lazy<>(() -> Definite.inverseDiagonal(covariance).orElseThrow(Weights::notDefinite)),
                factors);
    }

    static AdjustmentException notDefinite() {
        return ModelMessages.NOT_POSITIVE_DEFINITE.refusal();
    }
}
