package org.plumbline.tests.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.linalg.CholeskyDecomposition;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.model.Model;
import org.plumbline.model.ModelBuilder;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.reliability.Reliability;
import org.plumbline.reliability.Snooping;
import org.plumbline.reliability.StopAndGo;
import org.plumbline.testkit.EstimatorContract;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.DenseReference;
import org.plumbline.tests.Suite;

class ReliabilityTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return Suite.estimator("reliability");
    }

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        return Cases.checks("reliability", (model, options) -> {
            Reliability found = new Reliability(
                    model.solve(), options.path("delta0").asDouble(Reliability.nonCentrality(0.001, 0.8)));
            int n = model.observationCount();
            Map<String, Object> got = new HashMap<>();
            Map.<String, IntToDoubleFunction>of(
                            "redundancy",
                            found::redundancy,
                            "correlation",
                            found::correlation,
                            "internal",
                            found::internal,
                            "normalised",
                            found::normalised,
                            "mdb",
                            found::detectableBias,
                            "controllability",
                            found::controllability,
                            "external",
                            found::external,
                            "w",
                            found::standardised,
                            "outlier",
                            found::outlier)
                    .forEach((name, figure) -> got.put(name, Cases.each(n, figure)));
            got.putAll(Map.of(
                    "delta0",
                    found.nonCentrality(),
                    "mdb_max",
                    Arrays.stream(Cases.each(n, found::detectableBias)).max().orElseThrow(),
                    "shift",
                    IntStream.range(0, n).mapToObj(found::shift).toList()));
            if (options.has("function")) {
                got.putAll(Map.of(
                        "function_shift",
                        found.effectsOn(Cases.vector(options.get("function"))),
                        "function_bound",
                        found.boundsOn(Cases.vector(options.get("function")))));
            }
            return got;
        });
    }

    @TestFactory
    Stream<DynamicTest> snooping() throws IOException {
        return Cases.checks("snooping", (model, options) -> {
            double alpha = options.path("alpha").asDouble(0.001);
            boolean known = options.path("sigma_known").asBoolean(true);
            Snooping first = Snooping.of(model.solve(), alpha, known);
            Snooping last = options.path("readmit").asBoolean() ? first.readmitting(alpha, known) : first;
            return Map.of(
                    "rejected",
                    last.rejected(),
                    "outliers",
                    last.rejected().stream().map(last.solution()::outlier).toList(),
                    "x",
                    last.solution().parameters(),
                    "omega",
                    last.solution().sumOfSquares(),
                    "dof",
                    last.solution().degreesOfFreedom());
        });
    }

    @Test
    void anErrorOfTheDetectableSizeIsFoundWithTheStatedPower() {
        Random random = new Random(1);
        DoubleMatrix2D covariance = DenseReference.chained(12, 4, random);
        DoubleMatrix2D root = new CholeskyDecomposition(covariance).getL();
        ModelBuilder model =
                Model.builder().design(DenseReference.random(12, 4, 1, random)).covariance(covariance);
        double nonCentrality = Reliability.nonCentrality(0.001, 0.8);
        Reliability planned =
                new Reliability(model.misclosures(new double[12]).build().solve(), nonCentrality);
        int runs = 3000;
        int found = 0;
        for (int run = 0; run < runs; run++) {
            double[] errors = DenseReference.times(root, DenseReference.random(12, 1, 1, random))
                    .viewColumn(0)
                    .toArray();
            errors[run % 12] += planned.detectableBias(run % 12);
            found += Math.abs(new Reliability(model.misclosures(errors).build().solve(), nonCentrality)
                                    .standardised(run % 12))
                            > 3.2905
                    ? 1
                    : 0;
        }
        assertEquals(0.8, (double) found / runs, 3 * Math.sqrt(0.16 / runs));
    }

    @Test
    void aLevellingLoopWithASpurHasItsClosedForm() {
        NetworkBuilder network = Network.builder().point(NetworkPoint.named("A").withHeight(Status.FIXED, 0));
        for (String id : List.of("B", "C", "D")) {
            network.point(NetworkPoint.named(id).withHeight(Status.ADJUSTED, Double.NaN));
        }
        for (String line : List.of("AB", "BC", "CA", "CD")) {
            network.add(
                    Observation.of(Kind.HEIGHT_DIFFERENCE, line.substring(0, 1), line.substring(1), Double.NaN, 0.001));
        }
        Result plan = Suite.adjust(network.build(), "reliability.delta0=4", "reliability.effects=B.z - C.z,D");
        Table observations = Suite.table(plan, "reliability", "observations");
        double bias = 0.004 * Math.sqrt(3);
        assertArrayEquals(new double[] {bias, bias, bias, Double.NaN}, Suite.column(observations, "mdb"), 1e-12);
        assertArrayEquals(new double[] {1, 1, 1, Double.NaN}, Suite.column(observations, "inseparable"));
        assertArrayEquals(
                new double[] {2 * bias / 3, 2 * bias / 3, Double.NaN},
                Suite.column(Suite.table(plan, "reliability", "points"), "shift"),
                1e-12);
        assertArrayEquals(
                new double[] {2 * bias / 3, Double.NaN},
                Suite.column(Suite.table(plan, "reliability", "effects"), "effect"),
                1e-12);
        assertEquals(Double.NaN, observations.column("w").number(0));
        assertTrue(Suite.messages(plan, "uncontrolled").contains("dh C to D"));
    }

    @ParameterizedTest
    @EnumSource(Simulation.Shape.class)
    void redundancyNumbersSumToTheDegreesOfFreedom(Simulation.Shape shape) {
        Result result = Suite.adjust(
                new Simulation(Simulation.Kind.GNSS, shape, 60, 1)
                        .free(true)
                        .blunders(3, 20)
                        .network(),
                "reliability",
                "robust");
        assertEquals(
                result.solution().degreesOfFreedom(),
                Arrays.stream(Suite.column(Suite.table(result, "reliability", "observations"), "redundancy"))
                        .filter(Double::isFinite)
                        .sum(),
                1e-7);
    }

    /** The hub is in half of the lines and each other point in few, so their shifts are found in different ways. */
    @ParameterizedTest
    @EnumSource(names = {"FIXED", "CONSTRAINED"})
    void theShiftOfAPointIsTheLargestThatItsOwnObservationsCause(Status datum) {
        int ring = 12;
        Random random = new Random(5);
        NetworkBuilder network =
                Network.builder().point(NetworkPoint.named("hub").withHeight(Status.ADJUSTED, 0));
        for (int i = 0; i < ring; i++) {
            network.point(NetworkPoint.named("P" + i).withHeight(i < 2 ? datum : Status.ADJUSTED, 0));
            for (String from : List.of("hub", "P" + (i + 1) % ring)) {
                network.add(Observation.of(
                        Kind.HEIGHT_DIFFERENCE, from, "P" + i, Double.NaN, 0.001 * (1 + random.nextDouble())));
            }
        }
        Problem problem = network.build().problem();
        Result result = Suite.adjust(problem, "reliability.delta0=4");
        Reliability reliability = new Reliability(result.solution(), 4);
        for (Catalogue.Point point : problem.catalogue().points()) {
            int height = point.parameters()[0];
            if (!problem.model().isHeld(height)) {
                double largest = IntStream.range(0, 2 * ring)
                        .filter(i -> problem.model().design().get(i, height) != 0)
                        .mapToDouble(i -> Math.abs(reliability.shift(i)[height]))
                        .max()
                        .orElseThrow();
                assertEquals(
                        largest,
                        Suite.cell(Suite.table(result, "reliability", "points"), point.id(), "shift"),
                        1e-12,
                        point.id());
            }
        }
    }

    @Test
    void stopAndGoFollowsItsClosedForm() {
        List<StopAndGo.Satellite> sky = IntStream.range(0, 6)
                .mapToObj(i -> new StopAndGo.Satellite(1.1 * i, 1.4 - 0.2 * i))
                .toList();
        Reliability one = new Reliability(StopAndGo.model(List.of(sky), 1).solve(), 4.13);
        Reliability three =
                new Reliability(StopAndGo.model(List.of(sky, sky, sky), 1).solve(), 4.13);
        assertEquals(Math.sqrt(0.4), three.correlation(7), 1e-12);
        assertEquals(1 - (1 - one.normalised(2)) / 3, three.normalised(2), 1e-12);
    }
}
