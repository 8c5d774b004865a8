package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.Levelling.MM;

import cern.colt.matrix.DoubleFactory2D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.tests.Cases;
import org.plumbline.tests.DenseReference;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** Repeated readings, whose components are sample variances or follow from the dense formulas (V1-V12). */
final class VceTrials {
    private static final double[] FIRST = {-1.9, 0.7, 2.2, -0.4, 1.1};
    private static final double[] SECOND = {0.3, -1.2, 1.1, -0.5, 0.9};
    /** Unequal within a group, or the methods would coincide; near the truth, or a safeguard would shorten a step. */
    private static final double[] DEVIATIONS = {1, 1.5, 2, 0.8, 1.2, 0.5, 1, 0.7, 0.6, 0.9};

    private static final double[] BOTH =
            DoubleStream.concat(Arrays.stream(FIRST), Arrays.stream(SECOND)).toArray();

    private VceTrials() {}

    /** The dense adjustment of both groups as readings of one height, with the given variances. */
    private record Step(double[] variances, DoubleMatrix2D test, double[] correlates) {
        static Step with(IntToDoubleFunction variance) {
            double[] variances = Cases.each(BOTH.length, variance);
            DoubleFactory2D dense = DoubleFactory2D.dense;
            DenseReference reference = new DenseReference(
                    dense.make(BOTH.length, 1, 1),
                    dense.identity(BOTH.length),
                    dense.diagonal(new DenseDoubleMatrix1D(variances)),
                    BOTH,
                    dense.make(0, 1),
                    new double[0]);
            return new Step(
                    variances, reference.test, Cases.each(BOTH.length, i -> reference.errors.get(i, 0) / variances[i]));
        }

        double[] forms() {
            return perGroup(i -> stated(i) * correlates[i] * correlates[i]);
        }

        double[] traces() {
            return perGroup(i -> stated(i) * test.get(i, i));
        }

        double[] helmert() {
            return solve((i, j) -> test.get(i, j), forms());
        }

        /** V12, with each group's part of the information scaled by its trace over its form. */
        double[] averageInformation() {
            double[] scale = ratios(traces(), forms());
            double[] step = solve(
                    (i, j) -> correlates[i] * correlates[j] * Math.sqrt(scale[group(i)] * scale[group(j)]),
                    Dense.difference(forms(), traces()));
            return new double[] {1 + step[0], 1 + step[1]};
        }

        double[] simplified() {
            return ratios(forms(), traces());
        }

        double[] factor() {
            return ratios(
                    perGroup(i -> stated(i) * Math.pow(variances[i] * correlates[i], 2)),
                    perGroup(i -> stated(i) * stated(i) * variances[i] * test.get(i, i)));
        }

        /** Solves with the matrix that sums the stated variances, the test matrix and a factor over two groups. */
        private double[] solve(ToDoubleBiFunction<Integer, Integer> factor, double[] right) {
            DoubleMatrix2D normals = DoubleFactory2D.dense.make(2, 2);
            for (int i = 0; i < BOTH.length; i++) {
                for (int j = 0; j < BOTH.length; j++) {
                    normals.set(
                            group(i),
                            group(j),
                            normals.get(group(i), group(j))
                                    + stated(i) * stated(j) * test.get(i, j) * factor.applyAsDouble(i, j));
                }
            }
            return Dense.times(DenseReference.inverse(normals).toArray(), right);
        }
    }

    static Stream<Trial> all() {
        Step stated = Step.with(VceTrials::stated);
        double[] apart = {Levelling.sampleVariance(FIRST), Levelling.sampleVariance(SECOND)};
        Stream<Trial> groups = Stream.of("file", "station", "cluster", "group")
                .map(key -> estimates("groups=" + key, twoLines(key), apart));
        return Stream.concat(
                groups,
                Stream.of(
                        new Trial("vce.method=reml", oneLine(), result -> {
                                    double[] found = estimates(result);
                                    Step last = Step.with(i -> stated(i) * found[group(i)]);
                                    assertArrayEquals(new double[] {1, 1}, last.simplified(), 1e-6);
                                })
                                .with("vce.groups=group"),
                        estimates("method=one-step", oneLine(), stated.helmert())
                                .with("vce.groups=group"),
                        estimates(
                                        "method=analytic",
                                        oneLine(),
                                        Step.with(i -> 1).helmert())
                                .with("vce.groups=group"),
                        estimates("method=average-information", oneLine(), stated.averageInformation())
                                .with("vce.groups=group", "vce.steps=1"),
                        estimates("method=simplified", oneLine(), stated.simplified())
                                .with("vce.groups=group", "vce.steps=1"),
                        estimates("method=factor", oneLine(), stated.factor()).with("vce.groups=group", "vce.steps=1"),
                        estimates("steps=1", oneLine(), stated.helmert()).with("vce.groups=group"),
                        estimates("groups=kind", twoLines("group"), (apart[0] + apart[1]) / 2),
                        estimates("pattern=?1", twoLines("target"), apart),
                        estimates("fixed=G0", twoLines("group"), 1, apart[1]).with("vce.groups=group"),
                        estimates("terms=true", twoTerms(), apart),
                        estimates("terms=false", twoTerms(), (apart[0] + apart[1]) / 2),
                        estimates("split=vector", vectors(), apart),
                        new Trial(
                                "vce.test=1:3",
                                new Levelling().readings("B", FIRST).network(),
                                result -> assertEquals(
                                        pairStatistic(0, 2),
                                        Suite.findings(result, "vce").figure("missingW"),
                                        1e-6))));
    }

    /** Each line has all its variance from a term of its own. */
    private static Network twoTerms() {
        return Suite.edited(
                        twoLines("group"),
                        point -> point,
                        (i, reading) ->
                                reading.withVarianceTerms(List.of(new VarianceTerm("term " + group(i), 1, "mm", 1))))
                .build();
    }

    /** V5 for a mean: the test matrix is that of centring, and the one component is at its estimate. */
    private static double pairStatistic(int first, int second) {
        int count = FIRST.length;
        double mean = Arrays.stream(FIRST).average().orElseThrow();
        double off = -1.0 / count;
        return ((FIRST[first] - mean) * (FIRST[second] - mean) / Levelling.sampleVariance(FIRST) - off)
                / Math.sqrt(off * off + (1 + off) * (1 + off) - 2 * off * off / (count - 1));
    }

    private static Trial estimates(String setting, Network input, double... expected) {
        return new Trial("vce." + setting, input, result -> assertArrayEquals(expected, estimates(result), 1e-6));
    }

    private static double[] estimates(Result result) {
        return Suite.column(Suite.table(result, "vce", "components"), "estimate");
    }

    private static int group(int reading) {
        return reading / FIRST.length;
    }

    private static double stated(int reading) {
        return DEVIATIONS[reading] * DEVIATIONS[reading];
    }

    private static double[] perGroup(IntToDoubleFunction term) {
        return Cases.each(2, group -> IntStream.range(0, BOTH.length)
                .filter(i -> group(i) == group)
                .mapToDouble(term)
                .sum());
    }

    private static double[] ratios(double[] above, double[] below) {
        return Cases.each(2, group -> above[group] / below[group]);
    }

    private static NetworkPoint height(String id, Status status) {
        return NetworkPoint.named(id).withHeight(status, 0);
    }

    private static Network oneLine() {
        NetworkBuilder network =
                Network.builder().point(height("A", Status.FIXED)).point(height("B", Status.ADJUSTED));
        for (int i = 0; i < BOTH.length; i++) {
            network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", BOTH[i] * MM, DEVIATIONS[i] * MM)
                    .withNames("G" + group(i), ""));
        }
        return network.build();
    }

    /** Each group levels a point of its own. Besides, they differ only in the given key, though a file is a cluster too. */
    private static Network twoLines(String key) {
        NetworkBuilder network = Network.builder().survey(Survey.named("first"));
        List.of("Pillar", "Bolt").forEach(id -> network.point(height(id, Status.FIXED)));
        List.of("B0", "B1").forEach(id -> network.point(height(id, Status.ADJUSTED)));
        for (int i = 0; i < BOTH.length; i++) {
            if (i == FIRST.length && "file".equals(key)) {
                network.survey(Survey.named("second"));
            }
            if (i == FIRST.length && "cluster".equals(key)) {
                network.newSet();
            }
            String station = group(i) == 1 && "station".equals(key) ? "Bolt" : "Pillar";
            network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, station, "B" + group(i), BOTH[i] * MM, MM)
                    .withNames("group".equals(key) ? "G" + group(i) : "", ""));
        }
        return network.build();
    }

    private static Network vectors() {
        NetworkBuilder network = Network.builder()
                .point(height("A", Status.FIXED).withPosition(Status.FIXED, 0, 0))
                .point(height("B", Status.ADJUSTED).withPosition(Status.ADJUSTED, 100, 100));
        for (int i = 0; i < FIRST.length; i++) {
            network.add(Observation.of(Kind.DX, "A", "B", 100 + FIRST[i] * MM, MM))
                    .add(Observation.of(Kind.DY, "A", "B", 100 - FIRST[i] * MM, MM))
                    .add(Observation.of(Kind.DZ, "A", "B", SECOND[i] * MM, MM));
        }
        return network.build();
    }
}
