package org.plumbline.diagnosis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Quantity;

/**
 * The columns of all candidates, and their products through the test matrix M (R10). A column's products with all others cost one solve,
 * so they are computed on demand. A few solves with random errors tell beforehand roughly what each column's own product will be.
 */
final class ColumnTable {
    /** A guess is hardly ever wrong by this factor. */
    static final double GUESS_ERROR = 4;

    /** Of a column's own weight. What the adjustment leaves of a column below this is rounding. */
    static final double UNTESTABLE = 1e-8;

    /** So many of the worst rows are candidates for a gross error. No search takes more than a few dozen. */
    private static final int MOST_SINGLES = 4000;

    /** In rows: a usual set-up. */
    private static final int SHORT_COLUMN = 30;

    /** Solves times rows: less than the adjustment itself takes at 100,000 points. */
    private static final double MOST_WORK = 2e7;

    /** Enough for a few mistakes and their rivals, however large the network is. */
    private static final int LEAST_SOLVES = 16;

    final Solution solution;
    final List<Candidate> singles = new ArrayList<>();
    final List<Candidate> proposed = new ArrayList<>();

    /** Each column times the weighted errors, and then the same for each probe. */
    final double[][] loads;

    private final List<int[]> rows = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final Map<Integer, double[]> products = new HashMap<>();
    private final double[] ownProducts;
    private final int allowedSolves;

    ColumnTable(Probes probes, List<Proposal> proposals) {
        solution = probes.solution();
        allowedSolves = allowedSolves(solution);
        for (int row : singleRows(probes, proposals)) {
            singles.add(
                    add(null, List.of(new Hypothesis.Column("", Quantity.ERROR, new int[] {row}, new double[] {1}))));
        }
        ownProducts = singles.stream()
                .mapToDouble(one -> solution.testMatrix().get(one.row(), one.row()) * one.scale() * one.scale())
                .toArray();
        proposals.stream()
                .filter(proposal -> proposal.hypothesis().columns().stream().anyMatch(column -> weightOf(column) > 0))
                .forEach(proposal ->
                        proposed.add(add(proposal, proposal.hypothesis().columns())));
        loads = probes.loads(this::timesColumns);
    }

    static int allowedSolves(Solution solution) {
        return (int) Math.max(LEAST_SOLVES, MOST_WORK / solution.model().observationCount());
    }

    /** The rows of short columns count too. A huge error can hide a small one among the worst, and two causes would then stand in for it. */
    private static int[] singleRows(Probes probes, List<Proposal> proposals) {
        return IntStream.concat(
                        Arrays.stream(Standardised.largest(probes.standardised(), MOST_SINGLES)),
                        proposals.stream()
                                .flatMap(proposal -> proposal.hypothesis().columns().stream())
                                .filter(column -> column.rows().length <= SHORT_COLUMN)
                                .flatMapToInt(column -> Arrays.stream(column.rows())))
                .filter(probes.solution()::isControlled)
                .sorted()
                .distinct()
                .toArray();
    }

    private double weightOf(Hypothesis.Column column) {
        double weight = 0;
        for (int k = 0; k < column.rows().length; k++) {
            weight += solution.model().weight(column.rows()[k]) * column.errors()[k] * column.errors()[k];
        }
        return weight;
    }

    /** Columns are scaled to a weight of at most 1, so that one floor serves them all. */
    private Candidate add(@Nullable Proposal proposal, List<Hypothesis.Column> columns) {
        double scale =
                1 / Math.sqrt(columns.stream().mapToDouble(this::weightOf).max().orElseThrow());
        Candidate candidate = new Candidate(
                proposal,
                columns.stream()
                        .flatMapToInt(column -> Arrays.stream(column.rows()).limit(1))
                        .min()
                        .orElseThrow(),
                rows.size(),
                columns.size(),
                columns.stream().mapToInt(column -> column.rows().length).max().orElseThrow(),
                scale);
        for (Hypothesis.Column column : columns) {
            rows.add(column.rows());
            values.add(
                    Arrays.stream(column.errors()).map(error -> scale * error).toArray());
        }
        return candidate;
    }

    private double[] timesColumns(double[] vector) {
        double[] sums = new double[rows.size()];
        for (int column = 0; column < sums.length; column++) {
            int[] where = rows.get(column);
            double[] by = values.get(column);
            for (int k = 0; k < where.length; k++) {
                sums[column] += by[k] * vector[where[k]];
            }
        }
        return sums;
    }

    int columnCount() {
        return rows.size();
    }

    /** The errors in the rows that these amounts of the columns make. */
    double[] errors(double[] amounts) {
        double[] errors = new double[solution.model().observationCount()];
        for (int column = 0; column < amounts.length; column++) {
            for (int k = 0; amounts[column] != 0 && k < rows.get(column).length; k++) {
                errors[rows.get(column)[k]] += amounts[column] * values.get(column)[k];
            }
        }
        return errors;
    }

    /** A column's products with all columns. */
    double[] products(int column) {
        return products.computeIfAbsent(column, this::solved);
    }

    private double[] solved(int column) {
        return timesColumns(solution.testMatrixTimes(errors(DenseAlgebra.unit(rows.size(), column))));
    }

    /** Computes the products of some candidates on all cores, ahead of their use. */
    void solve(List<Candidate> candidates) {
        int[] columns = candidates.stream()
                .flatMapToInt(one -> IntStream.range(one.firstColumn(), one.firstColumn() + one.width()))
                .filter(column -> !products.containsKey(column))
                .toArray();
        products.putAll(
                Arrays.stream(columns).parallel().boxed().collect(Collectors.toMap(column -> column, this::solved)));
    }

    /** The product of two columns of one candidate. */
    double product(int first, int second) {
        return first < ownProducts.length ? ownProducts[first] : products(first)[second];
    }

    boolean isSolved(Candidate candidate) {
        return products.containsKey(candidate.firstColumn());
    }

    boolean hasWorkLeft() {
        return solvesLeft() > 0;
    }

    int solvesLeft() {
        return allowedSolves - products.size();
    }

    /** Whether there are solves to spare for every candidate that might matter. */
    boolean isAmple() {
        return allowedSolves > rows.size() - singles.size();
    }
}
