package org.plumbline.diagnosis.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;

/**
 * The variance factor of each kind of observation in each group, under an explanation. One kind's wrong weights must not pass for a cause
 * that spoils that kind.
 */
final class KindScatter {
    /** A cause may leave one of its rows wrong, and one more in so many, which are unrelated errors. */
    private static final int ROWS_PER_ERROR = 20;

    private final Solution solution;
    private final int[] kinds;
    private final double[] squares;
    private final double[] redundancy;

    /** The share of the degrees of freedom that the explanation leaves. */
    private final double kept;

    /** The weighted errors that the explanation leaves. */
    private final double[] left;

    KindScatter(Solution solution, Catalogue catalogue, Remainder remainder) {
        this.solution = solution;
        Model model = solution.model();
        Map<List<String>, Integer> known = new HashMap<>();
        kinds = IntStream.range(0, model.observationCount())
                .map(row ->
                        known.computeIfAbsent(List.of(catalogue.kind(row), catalogue.group(row)), kind -> known.size()))
                .toArray();
        left = remainder.weightedErrors();
        squares = new double[known.size()];
        redundancy = new double[known.size()];
        for (int row = 0; row < kinds.length; row++) {
            squares[kinds[row]] += left[row] * left[row] / model.weight(row);
            redundancy[kinds[row]] += solution.testMatrix().get(row, row) / model.weight(row);
        }
        kept = (double) remainder.degreesOfFreedom() / solution.degreesOfFreedom();
    }

    int kindCount() {
        return squares.length;
    }

    int kindOf(int row) {
        return kinds[row];
    }

    double squares(int kind) {
        return squares[kind];
    }

    /** Before any mistake is assumed. */
    double redundancy(int kind) {
        return redundancy[kind];
    }

    /** Of the variance that is found to the one that the solution assumes. */
    double ratio(int kind) {
        return (squares[kind] + Prices.TRUST) / (kept * redundancy[kind] + Prices.TRUST);
    }

    private double factorOf(int row) {
        return Math.max(1, ratio(kinds[row]));
    }

    /** Whether the rows of a cause fit once it is taken out. Those of gross errors that happen to lie together do not. */
    boolean fits(Hypothesis cause, double limit) {
        int[] rows = cause.columns().get(0).rows();
        return Arrays.stream(rows)
                        .filter(row -> solution.isControlled(row)
                                && left[row] * left[row]
                                        > limit
                                                * factorOf(row)
                                                * solution.testMatrix().get(row, row))
                        .count()
                <= 1 + rows.length / ROWS_PER_ERROR;
    }

    /** The factor on the variance of the test for some errors: that of each kind, by its share in the test. */
    double seenBy(double[] errors) {
        double[] test = solution.testMatrixTimes(errors);
        double stated = 0;
        double found = 0;
        for (int row = 0; row < test.length; row++) {
            double share = test[row] * test[row] / solution.model().weight(row);
            stated += share;
            found += share * factorOf(row);
        }
        return stated > 0 ? found / stated : 1;
    }
}
