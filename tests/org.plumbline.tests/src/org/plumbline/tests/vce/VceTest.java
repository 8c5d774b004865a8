package org.plumbline.tests.vce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.EstimatorContract;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;
import org.plumbline.vce.ComponentEstimate;
import org.plumbline.vce.Method;
import org.plumbline.vce.MissingComponent;

class VceTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return Suite.estimator("vce");
    }

    @TestFactory
    Stream<DynamicTest> oneStep() throws IOException {
        return Cases.checks("vce_step", (model, options) -> {
            ComponentEstimate found = ComponentEstimate.of(
                    model, "unit".equals(options.path("weights").asText()) ? Method.ANALYTIC : Method.ONE_STEP);
            return Map.of(
                    "theta",
                    found.values(),
                    "N",
                    found.normalMatrix(),
                    "l",
                    found.rightSide(),
                    "residual_form",
                    found.residualForm(),
                    "covariance",
                    found.covariance(model.components().stream()
                            .mapToDouble(Component::value)
                            .toArray()));
        });
    }

    @TestFactory
    Stream<DynamicTest> reml() throws IOException {
        return Cases.checks("vce_reml", (model, options) -> {
            ComponentEstimate found = ComponentEstimate.of(
                    model, options.path("average_information").asBoolean() ? Method.AVERAGE_INFORMATION : Method.REML);
            return Map.of(
                    "theta",
                    found.values(),
                    "covariance",
                    found.covariance(),
                    "omega",
                    found.solution().sumOfSquares(),
                    "x",
                    found.solution().parameters(),
                    "converged",
                    found.converged(),
                    "at_boundary",
                    found.atBoundary().stream().toArray());
        });
    }

    @TestFactory
    Stream<DynamicTest> simplified() throws IOException {
        return iterated("vce_simplified", Method.SIMPLIFIED);
    }

    @TestFactory
    Stream<DynamicTest> factor() throws IOException {
        return iterated("vce_factor", Method.FACTOR);
    }

    private static Stream<DynamicTest> iterated(String name, Method method) throws IOException {
        return Cases.checks(name, (model, options) -> {
            ComponentEstimate found =
                    ComponentEstimate.of(model, method, options.path("steps").asInt());
            return Map.of("theta", found.values(), "converged", found.converged());
        });
    }

    @TestFactory
    Stream<DynamicTest> missingComponent() throws IOException {
        return Cases.checks("vce_wtest", (model, options) -> {
            MissingComponent found = MissingComponent.test(
                    Cases.withTheta(model, options).solve(),
                    Cases.JSON.convertValue(options.get("pairs"), int[][].class));
            return Map.of("w", found.statistic(), "p_normal", found.normalPValue(), "p_saddlepoint", found.pValue());
        });
    }

    @Test
    void recombinedComponentsGiveTheSameEstimate() throws IOException {
        Model model = Cases.model("form-parametric");
        List<Component> parts = model.components();
        IntFunction<SparseMatrix> mixed = sign -> SparseMatrix.diagonal(Cases.each(
                model.observationCount(),
                i -> parts.get(0).cofactors().get(i, i)
                        + sign * parts.get(1).cofactors().get(i, i)));
        double first = parts.get(0).value();
        double second = parts.get(1).value();
        double[] shares = ComponentEstimate.of(
                        model.withComponents(List.of(
                                new Component("difference", mixed.apply(-1), (first - second) / 2),
                                new Component("sum", mixed.apply(1), (first + second) / 2))),
                        Method.ONE_STEP)
                .values();
        assertArrayEquals(
                ComponentEstimate.of(model, Method.ONE_STEP).values(),
                new double[] {shares[0] + shares[1], shares[1] - shares[0]},
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reml", "one-step", "factor"})
    void statedDeviationsMatchTheScatter(String method) {
        int runs = 120;
        double[] standardised = IntStream.range(0, runs)
                .parallel()
                .mapToDouble(seed -> {
                    Table found = Suite.table(
                            Suite.adjust(
                                    new Simulation(Simulation.Kind.PLANE, 12, seed)
                                            .varianceFactor("direction", 4)
                                            .network(),
                                    "vce.method=" + method),
                            "vce",
                            "components");
                    // Relative to the truth, as a variance's stated deviation grows with its estimate.
                    return (Suite.cell(found, "direction", "estimate") / 4 - 1)
                            * Suite.cell(found, "direction", "estimate")
                            / Suite.cell(found, "direction", "stdev");
                })
                .toArray();
        assertEquals(0, Arrays.stream(standardised).average().orElseThrow(), 3.5 / Math.sqrt(runs));
        assertEquals(1, Math.sqrt(Kernels.dot(standardised, standardised) / runs), 3.5 / Math.sqrt(2 * runs));
    }

    @Test
    void aLargeModelsNormalMatrixEqualsTheSumOverItsColumns() {
        ComponentEstimate found = Suite.adjust(
                        new Simulation(Simulation.Kind.SPATIAL, 90, 1)
                                .varianceFactor("z-angle", 3)
                                .network(),
                        "vce")
                .detail(ComponentEstimate.class)
                .orElseThrow();
        List<Component> parts = found.solution().model().components();
        int n = found.solution().model().observationCount();
        double[][] exact = new double[3][3];
        for (int b = 0; b < n; b++) {
            double[] column = found.solution().testMatrixTimes(DenseAlgebra.unit(n, b));
            for (int a = 0; a < n; a++) {
                exact[a % 3][b % 3] += column[a]
                        * column[a]
                        * parts.get(a % 3).cofactors().get(a, a)
                        * parts.get(b % 3).cofactors().get(b, b);
            }
        }
        for (int i = 0; i < 3; i++) {
            assertArrayEquals(exact[i], found.normalMatrix()[i], 3e-4 * exact[i][i]);
        }
        assertEquals(1, found.solution().varianceFactor(), 1e-4);
    }

    @Test
    void splitsDistancesAndVectors() {
        Random random = new Random(1);
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 900, 1).varianceFactor("distance", 0);
        Network network = Suite.edited(
                        simulation.network(),
                        point -> point,
                        (i, one) -> one.kind() == Kind.DISTANCE
                                ? Suite.valued(
                                        one,
                                        one.from(),
                                        one.to(),
                                        one.value() + Math.hypot(0.001, 8e-6 * one.value()) * random.nextGaussian())
                                : one)
                .build();
        Table found = Suite.table(Suite.adjust(network, "vce.split=distance"), "vce", "components");
        assertEquals(8, Suite.cell(found, "distance proportional", "estimated"), 0.7);
        assertEquals(1, Suite.cell(found, "distance constant", "estimated"), 0.5);
        Table vectors = Suite.table(
                Suite.adjust(
                        new Simulation(Simulation.Kind.GNSS, 300, 1)
                                .varianceFactor("vec", 2)
                                .network(),
                        "vce.split=vector"),
                "vce",
                "components");
        for (String name : List.of("vec horizontal", "vec vertical", "vec horizontal with vec vertical")) {
            assertEquals(2, Suite.cell(vectors, name, "estimate"), 3.5 * Suite.cell(vectors, name, "stdev"), name);
        }
    }

    @Test
    void whatCannotBeEstimatedDoesNotStopTheRest() {
        Network sound = new Simulation(Simulation.Kind.PLANE, 20, 1).network();
        NetworkBuilder network = Suite.edited(sound, point -> point, (i, one) -> one)
                .point(NetworkPoint.named("H0").withHeight(Status.FIXED, 0));
        for (String id : List.of("H1", "H2")) {
            network.point(NetworkPoint.named(id).withHeight(Status.ADJUSTED, Double.NaN));
        }
        network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "H0", "H1", 1, 0.001).withNames("out", ""))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "H1", "H0", -1.004, 0.001)
                        .withNames("back", ""))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "H1", "H2", 1, 0.001)
                        .withNames("spur", ""));
        Result result = Suite.adjust(network.build(), "vce.groups=kind,group");
        Table found = Suite.table(result, "vce", "components");
        assertEquals(
                Suite.cell(Suite.table(Suite.adjust(sound, "vce"), "vce", "components"), "direction", "estimate"),
                Suite.cell(found, "direction other", "estimate"),
                1e-5);
        assertEquals(8, Suite.cell(found, "dh out", "estimate"), 1e-5);
        assertEquals(Double.NaN, Suite.cell(found, "dh spur", "estimate"));
        assertTrue(Suite.messages(result, "vce-inseparable").contains("dh back")
                && Suite.messages(result, "vce-no-redundancy").contains("dh spur"));
    }

    @Test
    void aCovarianceThatRunsToItsEdgeFallsBackOnOneFactor() {
        for (int seed = 0; seed < 25; seed++) {
            Network network = new Simulation(Simulation.Kind.GNSS, 4, seed).network();
            Result result = Suite.adjust(network, "vce.split=vector", "reliability");
            assertEquals("", Suite.messages(result, "vce-not-converged"), "seed " + seed);
            assertEquals(
                    result.solution().degreesOfFreedom(),
                    Arrays.stream(Suite.column(Suite.table(result, "reliability", "observations"), "redundancy"))
                            .sum(),
                    1e-4);
        }
    }
}
