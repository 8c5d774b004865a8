package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A series fitted by a constant and some terms, each with an amount per axis (D5). The errors of the stable points that the places
 * share are unknowns too, with their unit weights, which makes it the fit under the places' full covariance.
 */
public final class Fit {
    /** A pivot below this share of its term's own weight is rounding. */
    private static final double DEPENDENT = 1e-11;

    private final Series series;
    private final List<Term> terms;
    private final int axes;

    /** Terms are fitted about their means, which keeps the digits of a water level of 400 m. */
    private final double[] means;

    /** For each place, the constant and the terms. */
    private final double[][] shares;

    /** For each place, how each unknown that is no amount would shift it. */
    private final double[][][] shifts;

    private final int amounts;
    private final GeneralInverse cofactors;
    private final double[] solution;
    private final Drop misfit;

    /** A vector with its covariance. What the series does not determine is NaN in the vector. */
    public record Estimate(double[] value, double[][] covariance) {
        public double deviation(int axis) {
            return Double.isNaN(value[axis]) ? Double.NaN : Math.sqrt(Math.max(0, covariance[axis][axis]));
        }

        public boolean isComplete() {
            return Arrays.stream(value).noneMatch(Double::isNaN);
        }
    }

    /** A step from a place on: what it would lower the misfit by, its size, and the weight of that. */
    public record StepTest(int place, Drop drop, double[] size, double[][] weight) {}

    public Fit(Series series, List<Term> terms) {
        this(series, terms, List.of());
    }

    /** With further unknowns, each given as the shift that a unit of it causes at a time. */
    Fit(Series series, List<Term> terms, List<DoubleFunction<double[]>> further) {
        this.series = series;
        this.terms = terms;
        axes = series.axes();
        amounts = (terms.size() + 1) * axes;
        means = new double[terms.size()];
        shares = new double[series.size()][terms.size() + 1];
        shifts = new double[series.size()][][];
        tabulate(further);
        int ties = series.first().ties().length;
        int size = amounts + ties + further.size();
        double[][] normals = new double[size][size];
        double[] rightSide = new double[size];
        for (int e = 0; e < series.size(); e++) {
            accumulate(e, normals, rightSide);
        }
        for (int i = 0; i < size; i++) {
            normals[i][i] += i >= amounts && i < amounts + ties ? 1 : 0;
            for (int j = 0; j < i; j++) {
                normals[j][i] = normals[i][j];
            }
        }
        cofactors = new GeneralInverse(normals, floors(normals));
        solution = cofactors.times(rightSide);
        double form = 0;
        int degrees = ties - cofactors.rank();
        for (int e = 0; e < series.size(); e++) {
            form += series.places().get(e).form(residual(e));
            degrees += series.places().get(e).rank();
        }
        for (int i = amounts; i < amounts + ties; i++) {
            form += solution[i] * solution[i];
        }
        misfit = new Drop(Math.max(0, form), degrees);
    }

    private void tabulate(List<DoubleFunction<double[]>> further) {
        for (int e = 0; e < shares.length; e++) {
            Place place = series.places().get(e);
            shares[e][0] = 1;
            for (int k = 0; k < means.length; k++) {
                shares[e][k + 1] = terms.get(k).at(place.time());
                // From the first value, so that a term which never changes is exactly its mean.
                means[k] += (shares[e][k + 1] - shares[0][k + 1]) / shares.length;
            }
            shifts[e] = further.isEmpty()
                    ? place.ties()
                    : Stream.concat(
                                    Arrays.stream(place.ties()),
                                    further.stream().map(shift -> shift.apply(place.time())))
                            .toArray(double[][]::new);
        }
        for (int k = 0; k < means.length; k++) {
            means[k] += shares[0][k + 1];
            for (double[] row : shares) {
                row[k + 1] -= means[k];
            }
        }
    }

    /** Adds a place to the lower triangle. */
    private void accumulate(int place, double[][] normals, double[] rightSide) {
        double[] value = series.places().get(place).value();
        double[] weighted = new double[axes];
        for (int i = 0; i < normals.length; i++) {
            weigh(place, i, weighted);
            double[] row = normals[i];
            for (int a = 0; a < axes; a++) {
                rightSide[i] += weighted[a] * value[a];
                for (int j = a, k = 0; j <= i && j < amounts; j += axes, k++) {
                    row[j] += weighted[a] * shares[place][k];
                }
                for (int j = amounts; j <= i; j++) {
                    row[j] += weighted[a] * shifts[place][j - amounts][a];
                }
            }
        }
    }

    /** A place's weight times the shift that a unit of an unknown causes there. */
    private void weigh(int place, int unknown, double[] weighted) {
        double[][] weight = series.places().get(place).weight();
        for (int a = 0; a < axes; a++) {
            weighted[a] = unknown < amounts
                    ? weight[a][unknown % axes] * shares[place][unknown / axes]
                    : DenseAlgebra.dot(weight[a], shifts[place][unknown - amounts]);
        }
    }

    /** The axes of one term share a floor, so that an axis which nothing observes is not scaled up to count. */
    private double[] floors(double[][] normals) {
        double[] floors = new double[normals.length];
        for (int i = 0; i < floors.length; i++) {
            int first = i < amounts ? i - i % axes : i;
            for (int j = first; j < first + (i < amounts ? axes : 1); j++) {
                floors[i] = Math.max(floors[i], DEPENDENT * normals[j][j]);
            }
        }
        return floors;
    }

    public Series series() {
        return series;
    }

    public List<Term> terms() {
        return terms;
    }

    /** The weighted sum of squares, and its degrees of freedom. */
    public Drop misfit() {
        return misfit;
    }

    /** Observed less fitted. */
    public double[] residual(int place) {
        double[] residual = series.places().get(place).value().clone();
        for (int i = 0; i < amounts; i++) {
            residual[i % axes] -= shares[place][i / axes] * solution[i];
        }
        for (int i = amounts; i < solution.length; i++) {
            DenseAlgebra.addMultiple(residual, -solution[i], shifts[place][i - amounts]);
        }
        return residual;
    }

    /** The sum of the terms' amounts, each times a factor. */
    public Estimate sum(ToDoubleFunction<Term> factor) {
        return combine(0, terms.stream().mapToDouble(factor).toArray());
    }

    public Estimate amount(Term term) {
        return sum(other -> other.equals(term) ? 1 : 0);
    }

    /** The fitted place at a time, with its covariance. */
    public Estimate estimateAt(double time) {
        double[] factors = new double[means.length];
        Arrays.setAll(factors, k -> terms.get(k).at(time) - means[k]);
        return combine(1, factors);
    }

    /** The fitted place at a time. */
    public double[] at(double time) {
        double[] place = Arrays.copyOf(solution, axes);
        for (int k = 0; k < means.length; k++) {
            double share = terms.get(k).at(time) - means[k];
            for (int a = 0; a < axes; a++) {
                place[a] += share * solution[(k + 1) * axes + a];
            }
        }
        return place;
    }

    private Estimate combine(double constant, double[] factors) {
        double[][] functions = new double[axes][solution.length];
        double[] value = new double[axes];
        for (int a = 0; a < axes; a++) {
            functions[a][a] = constant;
            for (int k = 0; k < factors.length; k++) {
                functions[a][(k + 1) * axes + a] = factors[k];
            }
            value[a] = cofactors.determines(functions[a]) ? DenseAlgebra.dot(functions[a], solution) : Double.NaN;
        }
        return new Estimate(
                value,
                DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(functions, cofactors.matrix()), functions));
    }

    /** The most significant step from any place on, down to an earliest one, in one pass back through the series (D6). */
    public StepTest bestStep(int earliest) {
        double[][] weight = new double[axes][axes];
        double[][] coupling = new double[axes][solution.length];
        double[] pull = new double[axes];
        double[] weighted = new double[axes];
        StepTest best = new StepTest(series.size() - 1, new Drop(0, 0), new double[axes], new double[axes][axes]);
        for (int e = series.size() - 1; e >= Math.max(1, earliest); e--) {
            Place place = series.places().get(e);
            DenseAlgebra.addMultiple(pull, 1, DenseAlgebra.times(place.weight(), residual(e)));
            for (int i = 0; i < solution.length; i++) {
                weigh(e, i, weighted);
                for (int a = 0; a < axes; a++) {
                    coupling[a][i] += weighted[a];
                }
            }
            double[][] left = new double[axes][];
            for (int a = 0; a < axes; a++) {
                DenseAlgebra.addMultiple(weight[a], 1, place.weight()[a]);
                left[a] =
                        DenseAlgebra.difference(weight[a], DenseAlgebra.times(coupling, cofactors.times(coupling[a])));
            }
            GeneralInverse inverse = GeneralInverse.of(left, Place.NO_WEIGHT * GeneralInverse.largestDiagonal(weight));
            double[] size = inverse.times(pull);
            Drop drop = new Drop(Math.max(0, DenseAlgebra.dot(size, pull)), inverse.rank());
            if (drop.degrees() > 0 && (best.drop.degrees() == 0 || outweighs(drop, best.drop))) {
                best = new StepTest(e, drop, size, left);
            }
        }
        return best;
    }

    private static boolean outweighs(Drop drop, Drop other) {
        return drop.degrees() == other.degrees() ? drop.form() > other.form() : drop.surprise() > other.surprise();
    }
}
