package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.kinematic.internal.noise.AveragedScatter;
import org.plumbline.kinematic.internal.noise.AxisSeries;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.noise.NoiseFilter;
import org.plumbline.kinematic.internal.noise.NoiseGrid;
import org.plumbline.kinematic.internal.noise.NoiseModel;
import org.plumbline.kinematic.internal.noise.Whitening;
import org.plumbline.linalg.DenseAlgebra;

/** The filter and what is built on it, against the dense covariance of N1. */
class NoiseFilterTest {
    private static final double DAY = 1 / 365.25;
    private static final double SQUARE_MM = 1e-6;

    /** With uneven times, two long gaps, two epochs a minute apart, and one that is a thousand times poorer than the rest. */
    private static AxisSeries uneven(int count, double flicker, double walk, Random random) {
        double[] times = new double[count];
        times[0] = 2012.3;
        for (int e = 1; e < count; e++) {
            times[e] = times[e - 1]
                    + DAY
                            * (e == count / 3
                                    ? 200
                                    : e == count / 2 ? 45 : e == 5 ? 1e-3 : 0.3 + 1.4 * random.nextDouble());
        }
        double[] variances = IntStream.range(0, count)
                .mapToDouble(e -> SQUARE_MM * Math.exp(random.nextGaussian()) * (e == 9 ? 1e6 : 1))
                .toArray();
        AxisSeries empty = new AxisSeries(times, new double[count], variances);
        return empty.withValues(new DenseNoise(empty, 1, flicker * SQUARE_MM, walk * SQUARE_MM).draw(random));
    }

    private static NoiseModel model(AxisSeries series, double white, double flicker, double walk) {
        return new NoiseModel(white, flicker * SQUARE_MM, walk * SQUARE_MM, DenseNoise.gap(series), series.span());
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "1.7, 0.8, 0", "0.5, 0, 4", "1, 2, 3", "1, 100, 36500", "1, 1e-4, 1e-3"})
    void whiteningIsTheDenseInverse(double white, double flicker, double walk) {
        Random random = new Random(1);
        AxisSeries series = uneven(150, flicker, walk, random);
        NoiseModel model = model(series, white, flicker, walk);
        DenseNoise dense = new DenseNoise(series, white, model.flicker(), model.walk());
        Whitening filter = new NoiseFilter(series, model).under(model);
        assertEquals(dense.logDeterminant(), filter.logDeterminant(), 1e-7);
        double[] other = IntStream.range(0, series.size())
                .mapToDouble(e -> e < 20 ? 0 : 1e-3 * random.nextGaussian())
                .toArray();
        double[] values = filter.whiten(series.values());
        assertClose(dense.product(series.values(), series.values()), DenseAlgebra.dot(values, values));
        assertClose(dense.product(series.values(), other), DenseAlgebra.dot(values, filter.whiten(other)));
        double[] pulls = filter.timesSteps(values, 1);
        double[] weights = filter.stepWeights(1);
        for (int e = 1; e < series.size(); e++) {
            double[] step = new double[series.size()];
            Arrays.fill(step, e, step.length, 1);
            assertClose(dense.product(step, step), weights[e]);
            assertEquals(dense.product(step, series.values()), pulls[e], 1e-7 * Math.sqrt(weights[e]));
        }
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-7 * Math.abs(expected));
    }

    @Test
    void thePoolsLikelihoodIsTheDenseOne() {
        Random random = new Random(2);
        AxisSeries first = uneven(60, 1, 2, random);
        // Far from zero and moving fast, which must cost no digits.
        AxisSeries second = first.withValues(IntStream.range(0, first.size())
                .mapToDouble(e -> 4e6 + 3 * (first.times()[e] - 2012) + 1e-3 * random.nextGaussian())
                .toArray());
        Likelihood pool = new Likelihood(List.of(
                new Likelihood.Regression(first, List.of(first.times())),
                new Likelihood.Regression(second, List.of(second.times()))));
        NoiseModel ratios = model(first, 1, 0.7, 5);
        List<DenseNoise.Line> lines = List.of(first, second).stream()
                .map(series -> new DenseNoise(series, 1, ratios.flicker(), ratios.walk()).line())
                .toList();
        double misfit = lines.get(0).misfit() + lines.get(1).misfit();
        int redundancy = 2 * (first.size() - 2);
        Likelihood.Node node = pool.at(ratios);
        assertEquals(
                -(lines.get(0).logDeterminants()
                                + lines.get(1).logDeterminants()
                                + redundancy * Math.log(misfit / redundancy))
                        / 2,
                node.logLikelihood(),
                1e-4);
        assertEquals(misfit / (redundancy - 2), node.model().white(), 1e-6);
    }

    /** The average over all of a fine grid, of which the product visits a few dozen nodes. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0, 0, 2", "1, 0, 3", "0, 30, 4", "2, 20, 5", "0.2, 1, 6", "30, 0, 7"})
    void theEstimateIsTheAverageOverAllNoise(double flicker, double walk, int seed) {
        AxisSeries series = uneven(60, flicker, walk, new Random(seed));
        int count = series.size();
        int side = 36;
        double typical = Median.of(series.variances());
        double flickerScale = 4.0 / count;
        double walkScale = 12 / (count * series.span());
        double flickerCell = Math.log1p(100 / flickerScale) / side;
        double walkCell = Math.log1p(100 / DenseNoise.gap(series) / walkScale) / side;
        // The cells, a row without flicker, and white noise alone.
        double[][] nodes = new double[side * side + side + 1][];
        for (int k = 0; k < nodes.length; k++) {
            int row = k / side;
            double f = row < side ? flickerScale * Math.expm1(flickerCell * (row + 0.5)) : 0;
            double r = row <= side ? walkScale * Math.expm1(walkCell * (k % side + 0.5)) : 0;
            double area = row < side ? flickerCell * walkCell : row == side ? 10 * walkCell : 10;
            DenseNoise.Line line = new DenseNoise(series, 1, f * typical, r * typical).line();
            double w = line.misfit() / (count - 4);
            nodes[k] = new double[] {
                Math.log(area) - (line.logDeterminants() + (count - 2) * Math.log(line.misfit())) / 2,
                w,
                w * f * typical,
                w * r * typical,
                w * line.variance(),
                Math.pow(w * line.variance(), 2)
            };
        }
        double best = Arrays.stream(nodes).mapToDouble(node -> node[0]).max().orElseThrow();
        double[] sums = new double[nodes[0].length];
        Arrays.stream(nodes).forEach(node -> DenseAlgebra.addMultiple(sums, Math.exp(node[0] - best), node));
        double total = Arrays.stream(nodes)
                .mapToDouble(node -> Math.exp(node[0] - best))
                .sum();
        NoiseEstimate found = NoiseEstimate.of(new NoiseGrid(
                new Likelihood(List.of(new Likelihood.Regression(series, List.of(series.times())))), true));
        NoiseModel model = found.model();
        assertEquals(1, Math.sqrt(model.white() * total / sums[1]), 0.05);
        assertEquals(1, Math.sqrt(model.flicker() * total / sums[2]), 0.08);
        assertEquals(1, Math.sqrt(model.walk() * total / sums[3]), 0.08);
        double mean = sums[4] / total;
        assertEquals(1, found.degreesOf(0) / (4 + 2 * mean * mean / (sums[5] / total - mean * mean)), 0.15);
    }

    /** The customary flicker noise has differences of the variance 4 / π, and an Allan variance of 2 ln 2 / π, in units of its own. The sum of processes comes within a few per cent. */
    @Test
    void flickerHasItsCustomarySize() {
        int count = 4096;
        double[] stated = new double[count];
        Arrays.fill(stated, 1e-18);
        AxisSeries series = new AxisSeries(
                IntStream.range(0, count).mapToDouble(e -> e * DAY).toArray(), new double[count], stated);
        NoiseModel model = new NoiseModel(1, 1, 0, DAY, series.span());
        List<AveragedScatter> scatter =
                AveragedScatter.of(new NoiseFilter(series, model).under(model), series.values(), List.of(), model);
        assertEquals(Math.sqrt(2 / Math.PI), scatter.get(0).expected(), 0.03);
        scatter.subList(3, 9).forEach(one -> assertEquals(Math.sqrt(2 * Math.log(2) / Math.PI), one.expected(), 0.03));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0, 5", "2, 3"})
    void theWanderIsTheDenseScatterAboutTheMean(double flicker, double walk) {
        int count = 400;
        AxisSeries series = new AxisSeries(
                IntStream.range(0, count).mapToDouble(e -> e * DAY).toArray(), new double[count], new double[count]);
        NoiseModel model = model(series, 0, flicker, walk);
        double[][] covariance = new DenseNoise(series, 0, model.flicker(), model.walk()).covariance;
        double trace = IntStream.range(0, count)
                .mapToDouble(e -> covariance[e][e])
                .average()
                .orElseThrow();
        double mean = Arrays.stream(covariance)
                .flatMapToDouble(Arrays::stream)
                .average()
                .orElseThrow();
        assertEquals(1, model.wander(series.span()) / Math.sqrt(trace - mean), 0.01);
        for (int e : new int[] {0, count / 2, count - 1}) {
            double own = covariance[e][e]
                    - 2 * Arrays.stream(covariance[e]).average().orElseThrow()
                    + mean;
            // Flicker, too, is a little further from its mean at the ends, which is left out.
            assertEquals(
                    1,
                    model.wanderAt(series.span(), (e - (count - 1) / 2.0) * DAY) / Math.sqrt(own),
                    flicker > 0 ? 0.1 : 0.01);
        }
    }

    @Test
    void theScatterOfMeansFollowsItsModelThroughGaps() {
        Random random = new Random(3);
        AxisSeries series = uneven(300, 1, 10, random);
        NoiseModel model = model(series, 1, 1, 10);
        DenseNoise dense = new DenseNoise(series, 1, model.flicker(), model.walk());
        Whitening filter = new NoiseFilter(series, model).under(model);
        double[] ratios = new double[6];
        int draws = 200;
        for (int draw = 0; draw < draws; draw++) {
            List<AveragedScatter> scatter = AveragedScatter.of(filter, dense.draw(random), List.of(), model);
            Arrays.setAll(
                    ratios,
                    k -> ratios[k]
                            + Math.pow(
                                            scatter.get(k).observed()
                                                    / scatter.get(k).expected(),
                                            2)
                                    / draws);
            assertTrue(scatter.get(5).independent() < scatter.get(0).independent() / 4);
        }
        Arrays.stream(ratios).forEach(ratio -> assertEquals(1, ratio, 0.1));
    }

    /** A line takes a good part of a walk out of its longest means. */
    @Test
    void theScatterOfMeansAllowsForWhatTheCourseTakesOut() {
        Random random = new Random(4);
        int count = 97;
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        AxisSeries series = new AxisSeries(
                IntStream.range(0, count).mapToDouble(e -> e * DAY).toArray(), ones, ones);
        NoiseModel model = new NoiseModel(1, 0, 1 / DAY, DAY, series.span());
        DenseNoise dense = new DenseNoise(series, 1, 0, model.walk());
        Whitening filter = new NoiseFilter(series, model).under(model);
        double ratio = 0;
        int draws = 600;
        for (int draw = 0; draw < draws; draw++) {
            double[] values = dense.draw(random);
            double rate = new DenseNoise(series.withValues(values), 1, 0, model.walk())
                    .line()
                    .rate();
            Arrays.setAll(values, e -> values[e] - rate * series.times()[e]);
            List<AveragedScatter> scatter = AveragedScatter.of(filter, values, List.of(ones, series.times()), model);
            AveragedScatter longest = scatter.get(scatter.size() - 1);
            ratio += Math.pow(longest.observed() / longest.expected(), 2) / draws;
        }
        assertEquals(1, ratio, 0.08);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 101, 1000})
    void theMedianIsTheMiddleOfTheSortedValues(int count) {
        Random random = new Random(count);
        for (int distinct : new int[] {1, 3, 1_000_000}) {
            double[] values = random.ints(count, 0, distinct).asDoubleStream().toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            assertEquals((sorted[count / 2] + sorted[(count - 1) / 2]) / 2, Median.of(values));
        }
    }
}
