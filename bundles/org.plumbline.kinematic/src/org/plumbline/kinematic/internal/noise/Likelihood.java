package org.plumbline.kinematic.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.linalg.DenseAlgebra;

/** The restricted likelihood of the noise of one series, or of several that share it (N3). */
public final class Likelihood {
    /** A pivot below this share of its column's own weight is rounding. */
    private static final double DEPENDENT = 1e-11;

    /** The median of the stated variances. */
    final double typicalVariance;

    /** The median number of epochs. */
    final double epochs;

    final int redundancy;

    /** The stated variances alone, with the gap and the span of all series. */
    final NoiseModel stated;

    private final List<Member> members = new ArrayList<>();
    private final int shared;
    private final boolean restricted;

    /**
     * A series and the design of its course.
     *
     * @param columns each with a value for each epoch; the constant is not among them
     */
    public record Regression(AxisSeries series, List<double[]> columns) {}

    /**
     * The likelihood at one ratio of the three kinds of noise.
     *
     * @param model at the size that suits the series best
     * @param variances those of the amounts of the first columns under it, summed over the series
     */
    public record Node(double logLikelihood, NoiseModel model, double[] variances) {}

    /** With the constant after the other columns, and only those that the times can separate. A plain fit has left the values. */
    private record Member(NoiseFilter filter, double[][] columns, int[] places, double[] values) {}

    /** A fit under one whitening. */
    private record Solved(GeneralInverse cofactors, double[] amounts, double misfit) {}

    public Likelihood(List<Regression> regressions) {
        this(regressions, true);
    }

    /** The likelihood of the values themselves. Unlike the restricted one, it can be compared between different designs. */
    public static Likelihood unrestricted(Regression regression) {
        return new Likelihood(List.of(regression), false);
    }

    private Likelihood(List<Regression> regressions, boolean restricted) {
        this.restricted = restricted;
        List<AxisSeries> all = regressions.stream().map(Regression::series).toList();
        typicalVariance = Median.of(all.stream()
                .flatMapToDouble(series -> Arrays.stream(series.variances()))
                .toArray());
        epochs = Median.of(all.stream().mapToDouble(AxisSeries::size).toArray());
        stated = new NoiseModel(
                1,
                0,
                0,
                Median.of(all.stream().flatMapToDouble(AxisSeries::gaps).toArray()),
                all.stream().mapToDouble(AxisSeries::span).max().orElseThrow());
        shared = regressions.stream().mapToInt(one -> one.columns.size()).min().orElseThrow();
        regressions.forEach(one -> members.add(memberOf(one)));
        redundancy = members.stream()
                .mapToInt(member -> member.values.length - (restricted ? member.columns.length : 0))
                .sum();
    }

    /** Taking a plain fit out of the values keeps their digits, and changes no likelihood. */
    private Member memberOf(Regression regression) {
        AxisSeries series = regression.series;
        double[][] columns = new double[regression.columns.size() + 1][series.size()];
        Arrays.fill(columns[columns.length - 1], 1);
        for (int k = 0; k < regression.columns.size(); k++) {
            double[] given = regression.columns.get(k);
            Arrays.setAll(columns[k], e -> given[e] - given[0]);
        }
        double[] values = new double[series.size()];
        Arrays.setAll(values, e -> series.values()[e] - series.values()[0]);
        Solved plain = solve(column -> weighted(column, series.variances()), columns, values, DEPENDENT);
        int[] kept = IntStream.range(0, columns.length)
                .filter(k -> plain.cofactors.matrix()[k][k] > 0)
                .toArray();
        Arrays.stream(kept).forEach(k -> DenseAlgebra.addMultiple(values, -plain.amounts[k], columns[k]));
        return new Member(
                new NoiseFilter(series, stated),
                Arrays.stream(kept).mapToObj(k -> columns[k]).toArray(double[][]::new),
                kept,
                values);
    }

    private static double[] weighted(double[] column, double[] variances) {
        double[] weighted = new double[column.length];
        for (int e = 0; e < column.length; e++) {
            weighted[e] = column[e] / Math.sqrt(variances[e]);
        }
        return weighted;
    }

    private static Solved solve(UnaryOperator<double[]> whitening, double[][] columns, double[] values, double floor) {
        double[][] design = new double[columns.length][];
        double[][] normals = new double[columns.length][columns.length];
        double[] floors = new double[columns.length];
        for (int i = 0; i < design.length; i++) {
            design[i] = whitening.apply(columns[i]);
            for (int j = 0; j <= i; j++) {
                normals[i][j] = DenseAlgebra.dot(design[i], design[j]);
                normals[j][i] = normals[i][j];
            }
            floors[i] = floor * normals[i][i];
        }
        double[] whitened = whitening.apply(values);
        double[] rightSide = DenseAlgebra.times(design, whitened);
        GeneralInverse cofactors = new GeneralInverse(normals, floors);
        double[] amounts = cofactors.times(rightSide);
        return new Solved(
                cofactors, amounts, DenseAlgebra.dot(whitened, whitened) - DenseAlgebra.dot(amounts, rightSide));
    }

    /** In metres: the deviation of white noise whose successive epochs would differ as most of these do. */
    public double successiveScatter() {
        return Median.deviation(members.stream()
                        .flatMapToDouble(member -> IntStream.range(1, member.values.length)
                                .mapToDouble(e -> member.values[e] - member.values[e - 1]))
                        .toArray())
                / Math.sqrt(2);
    }

    /** Where flicker and walk have the variances of a model, relative to its white noise. The redundancy must exceed two. */
    public Node at(NoiseModel ratios) {
        NoiseModel unit = stated.with(1, ratios.flicker() / ratios.white(), ratios.walk() / ratios.white());
        double logDeterminants = 0;
        double misfit = 0;
        double[] variances = new double[shared];
        for (Member member : members) {
            Whitening whitening = member.filter.under(unit);
            Solved solved = solve(whitening::whiten, member.columns, member.values, 0);
            logDeterminants += whitening.logDeterminant() + (restricted ? solved.cofactors.logDeterminant() : 0);
            misfit += Math.max(0, solved.misfit);
            for (int k = 0; k < member.places.length && member.places[k] < shared; k++) {
                variances[member.places[k]] += solved.cofactors.matrix()[k][k];
            }
        }
        double size = misfit / (redundancy - 2);
        Arrays.setAll(variances, k -> size * variances[k]);
        return new Node(
                -(logDeterminants + redundancy * Math.log(misfit / redundancy)) / 2,
                unit.with(size, size * unit.flicker(), size * unit.walk()),
                variances);
    }
}
