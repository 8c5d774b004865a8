package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.noise.AveragedScatter;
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

    private final Design design;
    private final Weighting weighting;
    private final GeneralInverse cofactors;
    private final double[] solution;
    private final List<Drop> parts;

    /** A vector with its covariance. What the series does not determine is NaN in the vector. */
    public record Estimate(double[] value, double[][] covariance) {
        public double deviation(int axis) {
            return Double.isNaN(value[axis]) ? Double.NaN : Math.sqrt(Math.max(0, covariance[axis][axis]));
        }

        public boolean isComplete() {
            return Arrays.stream(value).noneMatch(Double::isNaN);
        }
    }

    /**
     * A step from a place on: what it would lower the misfit by, its size, and the weight of that.
     *
     * @param directions the number in which it is tested alone, of which the drop is the largest; zero if it is tested in all at once
     */
    public record StepTest(int place, Drop drop, double[] size, double[][] weight, int directions) {
        static StepTest none(Series series) {
            int axes = series.axes();
            return new StepTest(series.size() - 1, new Drop(0, 0), new double[axes], new double[axes][axes], 0);
        }
    }

    public Fit(Series series, List<Term> terms) {
        this(series, terms, List.of());
    }

    /** With further unknowns, each given as the shift that a unit of it causes at a time. */
    Fit(Series series, List<Term> terms, List<DoubleFunction<double[]>> further) {
        this.series = series;
        this.terms = terms;
        axes = series.axes();
        means = new double[terms.size()];
        design = tabulate(further);
        weighting = weightingOf(design);
        int size = design.size();
        double[][] normals = new double[size][size];
        double[] rightSide = new double[size];
        weighting.accumulate(normals, rightSide);
        for (int i = 0; i < size; i++) {
            normals[i][i] += i >= design.amounts() && i < design.amounts() + design.ties() ? 1 : 0;
            for (int j = 0; j < i; j++) {
                normals[j][i] = normals[i][j];
            }
        }
        cofactors = new GeneralInverse(normals, floors(normals));
        solution = cofactors.times(rightSide);
        parts = weighting.misfits(solution, cofactors);
    }

    private static Weighting weightingOf(Design design) {
        return design.series()
                .colour()
                .<Weighting>map(colour -> new CorrelatedEpochs(design, colour))
                .orElseGet(() -> new IndependentEpochs(design));
    }

    private Design tabulate(List<DoubleFunction<double[]>> further) {
        double[][] shares = new double[series.size()][];
        double[][][] shifts = new double[series.size()][][];
        for (int e = 0; e < shares.length; e++) {
            Place place = series.places().get(e);
            shares[e] = new double[means.length + 1];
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
        return new Design(series, shares, shifts);
    }

    /** The axes of one term share a floor, so that an axis which nothing observes is not scaled up to count. */
    private double[] floors(double[][] normals) {
        double[] floors = new double[normals.length];
        int amounts = design.amounts();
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
        return new Drop(
                parts.stream().mapToDouble(Drop::form).sum(),
                parts.stream().mapToInt(Drop::degrees).sum());
    }

    /** The same in the parts that are tested apart: one for each direction of a coloured series, and otherwise the whole. */
    List<Drop> parts() {
        return parts;
    }

    /** The part that fits worst. */
    Drop worstMisfit() {
        return parts.stream().reduce(Drop::worse).orElseThrow();
    }

    /** Observed less fitted. */
    public double[] residual(int place) {
        return design.residual(place, solution);
    }

    /** The same along one direction. */
    public double[] residuals(Projection projection) {
        return design.residuals(projection, solution);
    }

    /** The mean of those, of a coloured series. A walk ties a course to the first epoch, and this shift centres it again. */
    public double[] level() {
        double[] level = new double[axes];
        series.colour().ifPresent(colour -> colour.spanning().stream()
                .map(Colour.Channel::projection)
                .forEach(one -> DenseAlgebra.addMultiple(level, one.mean(residuals(one)), one.direction())));
        return level;
    }

    /**
     * What noise that is correlated in time adds to the covariance of a place on the course: the wander about the course, and the doubt
     * about the course itself, from the middle of the series on.
     */
    public double[][] wanderAt(double time) {
        double span = series.last().time() - series.first().time();
        double middle = series.first().time() + span / 2;
        return series.colour()
                .map(colour -> {
                    double[][] covariance =
                            sum(term -> term.at(time) - term.at(middle)).covariance();
                    for (Colour.Channel channel : colour.spanning()) {
                        double wander = channel.estimate().model().wanderAt(span, time - middle);
                        double[] direction = channel.projection().direction();
                        for (int k = 0; k < axes; k++) {
                            DenseAlgebra.addMultiple(covariance[k], wander * wander * direction[k], direction);
                        }
                    }
                    return covariance;
                })
                .orElseGet(() -> new double[axes][axes]);
    }

    /** In one direction of a coloured series, what its noise does not predict of those, in standard deviations. */
    double[] innovations(Colour.Channel channel) {
        return channel.whitening().whiten(residuals(channel.projection()));
    }

    /** In one direction of a coloured series, how far the means of those scatter against the averaging time. */
    public List<AveragedScatter> scatter(Colour.Channel channel) {
        return AveragedScatter.of(
                channel.whitening(),
                residuals(channel.projection()),
                List.of(design.columns(channel.projection())).subList(0, terms.size() + 1),
                channel.estimate().model());
    }

    /** The sum of the terms' amounts, each times a factor. */
    public Estimate sum(ToDoubleFunction<Term> factor) {
        return combine(0, terms.stream().mapToDouble(factor).toArray());
    }

    /** That sum over its deviation, in each direction that is tested alone; in none if the epochs are independent. */
    DoubleStream ratios(ToDoubleFunction<Term> factor) {
        return series.colour().stream()
                .flatMap(colour -> colour.projections().stream())
                .mapToDouble(projection -> {
                    double[][] unknowns = design.unknowns(projection);
                    double[] function = new double[solution.length];
                    for (int k = 0; k < terms.size(); k++) {
                        DenseAlgebra.addMultiple(function, factor.applyAsDouble(terms.get(k)), unknowns[k + 1]);
                    }
                    return cofactors.determines(function)
                            ? DenseAlgebra.dot(function, solution)
                                    / Math.sqrt(DenseAlgebra.dot(function, cofactors.times(function)))
                            : Double.NaN;
                });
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
        double widening = Math.sqrt(series.colour().map(Colour::factorInPlan).orElse(1.0));
        for (double[] function : Arrays.copyOf(functions, Math.min(2, axes))) {
            Arrays.setAll(function, i -> widening * function[i]);
        }
        return new Estimate(
                value,
                DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(functions, cofactors.matrix()), functions));
    }

    /** The most significant step from any place on, down to an earliest one (D6, N7). */
    public StepTest bestStep(int earliest) {
        return weighting.bestStep(Math.max(1, earliest), solution, cofactors);
    }

    /** The same series with one more term. */
    Fit with(Term term) {
        return new Fit(series, Stream.concat(terms.stream(), Stream.of(term)).toList());
    }

    /** The same without some. */
    public Fit without(Predicate<Term> dropped) {
        return terms.stream().noneMatch(dropped)
                ? this
                : new Fit(series, terms.stream().filter(dropped.negate()).toList());
    }
}
