package org.plumbline.tests.kinematic;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.noise.AxisSeries;
import org.plumbline.linalg.DenseAlgebra;

/** The covariance of N1, written out and factorised by Cholesky. It shares nothing with the filter. */
final class DenseNoise {
    final double[][] covariance;
    private final AxisSeries series;
    private final double[][] root;

    /** A line through the series. The determinants are those of the covariance and of the normal equations. */
    record Line(double rate, double variance, double misfit, double logDeterminants) {}

    /** Flicker and walk are variances, in square metres and in square metres a year. */
    DenseNoise(AxisSeries series, double white, double flicker, double walk) {
        this.series = series;
        double[] times = series.times();
        int count = times.length;
        double first = 0.75 * gap(series);
        covariance = new double[count][count];
        root = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = (i == j ? white * series.variances()[i] : 0) + walk * (times[j] - times[0]);
                for (double lasting = first; lasting / 8 < series.span(); lasting *= 8) {
                    entry += flicker * Math.log(8) / Math.PI * Math.exp(-(times[i] - times[j]) / lasting);
                }
                covariance[i][j] = entry;
                covariance[j][i] = entry;
                double rest = entry - DenseAlgebra.dot(root[i], root[j]);
                root[i][j] = i == j ? Math.sqrt(rest) : rest / root[j][j];
            }
        }
    }

    static double gap(AxisSeries series) {
        double[] gaps = IntStream.range(1, series.size())
                .mapToDouble(e -> series.times()[e] - series.times()[e - 1])
                .sorted()
                .toArray();
        return (gaps[gaps.length / 2] + gaps[(gaps.length - 1) / 2]) / 2;
    }

    double[] draw(Random random) {
        return DenseAlgebra.times(
                root,
                IntStream.range(0, root.length)
                        .mapToDouble(e -> random.nextGaussian())
                        .toArray());
    }

    double logDeterminant() {
        return 2
                * IntStream.range(0, root.length)
                        .mapToDouble(e -> Math.log(root[e][e]))
                        .sum();
    }

    private double[] whitened(double[] column) {
        double[] solved = new double[column.length];
        Arrays.setAll(solved, e -> (column[e] - DenseAlgebra.dot(root[e], solved)) / root[e][e]);
        return solved;
    }

    /** With the inverse covariance between them. */
    double product(double[] left, double[] right) {
        return DenseAlgebra.dot(whitened(left), whitened(right));
    }

    Line line() {
        double[] constant =
                whitened(Arrays.stream(series.times()).map(time -> 1).toArray());
        double[] drift = whitened(Arrays.stream(series.times())
                .map(time -> time - series.times()[0])
                .toArray());
        double[] values = whitened(Arrays.stream(series.values())
                .map(value -> value - series.values()[0])
                .toArray());
        double weight = DenseAlgebra.dot(constant, constant);
        DenseAlgebra.addMultiple(drift, -DenseAlgebra.dot(constant, drift) / weight, constant);
        DenseAlgebra.addMultiple(values, -DenseAlgebra.dot(constant, values) / weight, constant);
        double information = DenseAlgebra.dot(drift, drift);
        double rate = DenseAlgebra.dot(drift, values) / information;
        DenseAlgebra.addMultiple(values, -rate, drift);
        return new Line(
                rate,
                1 / information,
                DenseAlgebra.dot(values, values),
                logDeterminant() + Math.log(weight * information));
    }
}
