package org.plumbline.model.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.SparseMatrix;

/** The functional model, linearised about an origin. No conditions means B = I. */
public record Equations(
        SparseMatrix design,
        @Nullable SparseMatrix conditions,
        double[] misclosures,
        double[] origin,
        List<double[]> datumMotions) {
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
                datumMotions);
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
        SparseMatrix.Builder fewer = SparseMatrix.builder(rows.length, design.columnCount());
        BitSet named = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            for (int entry = design.start(rows[i]); entry < design.end(rows[i]); entry++) {
                fewer.add(i, design.column(entry), design.value(entry));
                named.set(design.column(entry));
            }
        }
        List<double[]> motions = datumMotions.stream()
                .map(motion -> IntStream.range(0, motion.length)
                        .mapToDouble(i -> named.get(i) ? motion[i] : 0)
                        .toArray())
                .toList();
        return new Equations(
                fewer.build(),
                conditions == null ? null : BlockMatrices.part(conditions, rows, observationsIn(rows)),
                Arrays.stream(rows).mapToDouble(row -> misclosures[row]).toArray(),
                origin,
                motions);
    }

    /** With one more parameter for the gross error of each given observation (M11). */
    Equations withBiases(int[] observations) {
        if (observations.length == 0) {
            return this;
        }
        int parameters = design.columnCount();
        int widened = parameters + observations.length;
        SparseMatrix.Builder builder = SparseMatrix.builder(design.rowCount(), widened);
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
        return new Equations(
                builder.build(),
                conditions,
                misclosures,
                Arrays.copyOf(origin, widened),
                datumMotions.stream()
                        .map(motion -> Arrays.copyOf(motion, widened))
                        .toList());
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
