package org.plumbline.diagnosis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.DenseAlgebra;

/** What is left of the misfit once some candidates have been estimated along with the network. It is immutable. */
final class Remainder {
    /** Of a column's own product. What other columns leave of it below this is rounding, or the error of the linearisation. */
    private static final double REPEATED = 1e-6;

    /** Of the first sum of squares. A smaller remainder is lost in the rounding of the gains, and is summed from the residuals. */
    private static final double RESOLUTION = 1e-6;

    private final ColumnTable table;
    private final List<Gain> taken;
    private final List<Step> steps;
    private final double[][] loads;
    private final double[] amounts;
    private double sumOfSquares = Double.NaN;

    /**
     * What a candidate would take from the sum of squares.
     *
     * @param rank the number of its sizes that the network can tell
     */
    record Gain(Candidate candidate, double form, int rank) {}

    /** One column made orthogonal to the earlier ones: its products with all columns, and the amounts of them that it consists of. */
    private record Step(double[] products, double[] makeUp) {}

    Remainder(ColumnTable table) {
        this(table, List.of(), List.of(), table.loads, new double[table.columnCount()]);
    }

    private Remainder(ColumnTable table, List<Gain> taken, List<Step> steps, double[][] loads, double[] amounts) {
        this.table = table;
        this.taken = taken;
        this.steps = steps;
        this.loads = loads;
        this.amounts = amounts;
    }

    List<Gain> taken() {
        return taken;
    }

    double sumOfSquares() {
        if (Double.isNaN(sumOfSquares)) {
            double whole = table.solution.sumOfSquares();
            sumOfSquares = whole - taken.stream().mapToDouble(Gain::form).sum();
            if (sumOfSquares < RESOLUTION * whole) {
                double[] left = weightedErrors();
                sumOfSquares = DenseAlgebra.dot(
                        left, table.solution.model().covariance().times(left));
            }
        }
        return sumOfSquares;
    }

    /** Those that are left. It costs a solve. */
    double[] weightedErrors() {
        return DenseAlgebra.difference(table.solution.weightedErrors(), table.solution.testMatrixTimes(errors()));
    }

    int degreesOfFreedom() {
        return table.solution.degreesOfFreedom() - steps.size();
    }

    /** What all that was taken adds to the readings. */
    double[] errors() {
        return table.errors(amounts);
    }

    Remainder with(Candidate candidate) {
        List<Step> more = new ArrayList<>(steps);
        double[][] rest = Arrays.stream(loads).map(double[]::clone).toArray(double[][]::new);
        double[] sum = amounts.clone();
        double form = 0;
        for (int column = candidate.firstColumn(); column < candidate.firstColumn() + candidate.width(); column++) {
            double[] products = table.products(column).clone();
            double[] makeUp = DenseAlgebra.unit(products.length, column);
            for (Step earlier : more) {
                DenseAlgebra.addMultiple(products, -earlier.products[column], earlier.products);
                DenseAlgebra.addMultiple(makeUp, -earlier.products[column], earlier.makeUp);
            }
            if (products[column] <= floor(table.products(column)[column])) {
                continue;
            }
            double root = Math.sqrt(products[column]);
            Step step = new Step(
                    Arrays.stream(products).map(value -> value / root).toArray(),
                    Arrays.stream(makeUp).map(value -> value / root).toArray());
            more.add(step);
            form += Math.pow(rest[0][column] / root, 2);
            DenseAlgebra.addMultiple(sum, rest[0][column] / root, step.makeUp);
            for (double[] load : rest) {
                DenseAlgebra.addMultiple(load, -load[column] / root, step.products);
            }
        }
        return new Remainder(
                table,
                Stream.concat(taken.stream(), Stream.of(new Gain(candidate, form, more.size() - steps.size())))
                        .toList(),
                more,
                rest,
                sum);
    }

    Remainder without(Candidate candidate) {
        Remainder rest = new Remainder(table);
        for (Gain other : taken) {
            rest = other.candidate.equals(candidate) ? rest : rest.with(other.candidate);
        }
        return rest;
    }

    private static double floor(double ownProduct) {
        return ColumnTable.UNTESTABLE + REPEATED * ownProduct;
    }

    private double product(int first, int second) {
        double product = table.product(first, second);
        for (Step step : steps) {
            product -= step.products[first] * step.products[second];
        }
        return product;
    }

    private static double probed(double[][] probes, int first, int second) {
        double sum = 0;
        for (int probe = 1; probe < probes.length; probe++) {
            sum += probes[probe][first] * probes[probe][second];
        }
        return sum / (probes.length - 1);
    }

    /** It costs a proposal one solve for each size, once. */
    Gain gain(Candidate candidate) {
        return eliminate(candidate, block(candidate, this::product), column -> table.product(column, column), 1);
    }

    /** The same from the probes, which costs no solve. */
    Gain guess(Candidate candidate) {
        return eliminate(
                candidate,
                block(candidate, (first, second) -> probed(loads, first, second)),
                column -> probed(table.loads, column, column),
                ColumnTable.GUESS_ERROR);
    }

    @FunctionalInterface
    private interface Products {
        double of(int first, int second);
    }

    private static double[][] block(Candidate candidate, Products products) {
        double[][] block = new double[candidate.width()][candidate.width()];
        for (int i = 0; i < block.length; i++) {
            for (int j = 0; j <= i; j++) {
                block[i][j] = products.of(candidate.firstColumn() + i, candidate.firstColumn() + j);
                block[j][i] = block[i][j];
            }
        }
        return block;
    }

    private double[] loadsOf(Candidate candidate) {
        return Arrays.copyOfRange(loads[0], candidate.firstColumn(), candidate.firstColumn() + candidate.width());
    }

    private Gain eliminate(Candidate candidate, double[][] block, IntToDoubleFunction ownProduct, double slack) {
        double[] load = loadsOf(candidate);
        double form = 0;
        int rank = 0;
        for (int i = 0; i < load.length; i++) {
            if (block[i][i] <= floor(ownProduct.applyAsDouble(candidate.firstColumn() + i))) {
                continue;
            }
            if (Math.abs(load[i] / block[i][i]) > candidate.largest() * slack) {
                return new Gain(candidate, 0, 0);
            }
            form += load[i] * load[i] / block[i][i];
            rank++;
            for (int j = i + 1; j < load.length; j++) {
                double share = block[j][i] / block[i][i];
                load[j] -= share * load[i];
                DenseAlgebra.addMultiple(block[j], -share, block[i]);
            }
        }
        return new Gain(candidate, form, rank);
    }

    /** The share of a single error's test that is left once another candidate is taken: 0 if no data could tell the two apart. */
    double leftOf(Candidate single, Candidate other) {
        return with(other).product(single.firstColumn(), single.firstColumn())
                / product(single.firstColumn(), single.firstColumn());
    }

    /** The least sizes that explain what the candidate can, with deviations at a variance factor. */
    Estimate estimate(Candidate candidate, double varianceFactor) {
        double own = IntStream.range(candidate.firstColumn(), candidate.firstColumn() + candidate.width())
                .mapToDouble(column -> table.product(column, column))
                .min()
                .orElseThrow();
        DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(block(candidate, this::product), floor(own));
        double form = gain(candidate).form();
        return new Estimate(
                candidate,
                Arrays.stream(DenseAlgebra.times(inverse.matrix(), loadsOf(candidate)))
                        .map(size -> size * candidate.scale())
                        .toArray(),
                IntStream.range(0, candidate.width())
                        .mapToDouble(i -> candidate.scale() * Math.sqrt(varianceFactor * inverse.matrix()[i][i]))
                        .toArray(),
                inverse.rank(),
                form / varianceFactor,
                form / sumOfSquares());
    }
}
