package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.internal.Lazy;

/**
 * The functional model, linearised about an origin. No conditions means B = I.
 *
 * @param deciding the equations that decide which datum motions are free, unless these do. Most iterations never need them
 */
public record Equations(
        SparseMatrix design,
        @Nullable SparseMatrix conditions,
        double[] misclosures,
        double[] origin,
        List<double[]> datumMotions,
        @Nullable Lazy<Equations> deciding) {
    public Equations {
        int count = misclosures.length;
        ModelChecks.that(count > 0, "f is empty: a model needs at least one equation");
        ModelChecks.that(
                design.rowCount() == count, "A has " + design.rowCount() + " rows, but f has " + count + " values");
        ModelChecks.that(origin.length == design.columnCount(), "one start value per column of A is needed");
        ModelChecks.finite(design, "A");
        ModelChecks.finite(misclosures, "f");
        ModelChecks.finite(origin, "the start");
        if (conditions != null) {
            ModelChecks.that(
                    conditions.rowCount() == count,
                    "B has " + conditions.rowCount() + " rows, but f has " + count + " values");
            ModelChecks.finite(conditions, "B");
        }
    }

    public Equations withIdealised(Supplier<SparseMatrix> exact, Supplier<List<double[]>> motions) {
        return new Equations(
                design,
                conditions,
                misclosures,
                origin,
                datumMotions,
                new Lazy<>(() -> idealised(exact.get(), List.copyOf(motions.get()))));
    }

    private Equations idealised(SparseMatrix exact, List<double[]> motions) {
        if (exact.rowCount() != design.rowCount()
                || exact.columnCount() != design.columnCount()
                || motions.size() != datumMotions.size()) {
            throw new IllegalArgumentException("the other design must have the same size, and as many datum motions");
        }
        return new Equations(exact, conditions, misclosures, origin, motions, null);
    }

    public @Nullable Equations idealised() {
        return deciding == null ? null : deciding.get();
    }

    private @Nullable Lazy<Equations> idealised(UnaryOperator<Equations> change) {
        Lazy<Equations> source = deciding;
        return source == null ? null : new Lazy<>(() -> change.apply(source.get()));
    }

    /** The design that says what the equations determine. */
    public SparseMatrix decidingDesign() {
        return deciding == null ? design : deciding.get().design;
    }

    /** With further observation equations. */
    public Equations and(SparseMatrix rows, double[] values) {
        SparseMatrix widened = conditions == null
                ? null
                : BlockMatrices.diagonally(conditions, SparseMatrix.diagonal(BlockMatrices.ones(values.length)));
        return new Equations(
                BlockMatrices.below(design, rows),
                widened,
                BlockMatrices.joined(misclosures, values),
                origin,
                datumMotions,
                idealised(ideal -> ideal.and(rows, values)));
    }

    /** The observations that stand in some equations, ascending. */
    public int[] observationsIn(int[] rows) {
        SparseMatrix uses = conditions;
        return uses == null
                ? rows
                : Arrays.stream(rows)
                        .flatMap(row ->
                                IntStream.range(uses.start(row), uses.end(row)).map(uses::column))
                        .distinct()
                        .sorted()
                        .toArray();
    }

    public Equations only(int[] rows) {
        int[] kept = rows.clone();
        SparseMatrix fewer = design.rows(rows);
        BitSet named = new BitSet();
        fewer.forEach((row, column, value) -> named.set(column));
        List<double[]> motions = datumMotions.stream()
                .map(motion -> IntStream.range(0, motion.length)
                        .mapToDouble(i -> named.get(i) ? motion[i] : 0)
                        .toArray())
                .toList();
        return new Equations(
                fewer,
                conditions == null ? null : BlockMatrices.part(conditions, rows, observationsIn(rows)),
                Arrays.stream(rows).mapToDouble(row -> misclosures[row]).toArray(),
                origin,
                motions,
                idealised(ideal -> ideal.only(kept)));
    }

    /** With one more parameter for the gross error of each given observation (M11). */
    Equations withBiases(int[] observations) {
        return observations.length == 0
                ? this
                : widened(designWithBiases(observations), ideal -> ideal.withBiases(observations));
    }

    /** With one more parameter for the size of each given pattern of errors in the observations. */
    public Equations withErrors(List<double[]> patterns) {
        int parameters = design.columnCount();
        int widened = parameters + patterns.size();
        SparseMatrix.Builder builder = SparseMatrix.builder(design.rowCount(), widened);
        design.forEach(builder::add);
        for (int k = 0; k < patterns.size(); k++) {
            double[] column = toEquations(patterns.get(k));
            for (int row = 0; row < column.length; row++) {
                if (column[row] != 0) {
                    builder.add(row, parameters + k, column[row]);
                }
            }
        }
        return widened(builder.build(), ideal -> ideal.withErrors(patterns));
    }

    private Equations widened(SparseMatrix wider, UnaryOperator<Equations> likewise) {
        return new Equations(
                wider,
                conditions,
                misclosures,
                Arrays.copyOf(origin, wider.columnCount()),
                datumMotions.stream()
                        .map(motion -> Arrays.copyOf(motion, wider.columnCount()))
                        .toList(),
                idealised(likewise));
    }

    SparseMatrix designWithBiases(int[] observations) {
        if (observations.length == 0) {
            return design;
        }
        int parameters = design.columnCount();
        SparseMatrix.Builder builder = SparseMatrix.builder(design.rowCount(), parameters + observations.length);
        design.forEach(builder::add);
        if (conditions == null) {
            for (int i = 0; i < observations.length; i++) {
                builder.add(observations[i], parameters + i, 1);
            }
        } else {
            conditions.forEach((row, column, value) -> {
                int place = Arrays.binarySearch(observations, column);
                if (place >= 0) {
                    builder.add(row, parameters + place, value);
                }
            });
        }
        return builder.build();
    }

    /** B times a vector over the observations. */
    double[] toEquations(double[] errors) {
        return conditions == null ? errors : conditions.times(errors);
    }

    /** B' times a vector over the equations. */
    double[] toObservations(double[] correlates) {
        return conditions == null ? correlates : conditions.transposeTimes(correlates);
    }

    /** B Q B'. */
    SparseMatrix propagate(SparseMatrix covariance) {
        return conditions == null ? covariance : conditions.times(covariance).times(conditions.transpose());
    }
}
