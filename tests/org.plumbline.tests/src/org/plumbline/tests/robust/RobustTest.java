package org.plumbline.tests.robust;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.reliability.Snooping;
import org.plumbline.robust.Loss;
import org.plumbline.robust.RobustFit;
import org.plumbline.robust.Scale;
import org.plumbline.robust.Scheme;
import org.plumbline.testkit.EstimatorContract;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

class RobustTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return Suite.estimator("robust");
    }

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        return Cases.checks("robust", (model, options) -> {
            Scale scale = Scale.valueOf(options.path("scale")
                    .asText("known")
                    .replace("paper", "posterior")
                    .toUpperCase(Locale.ROOT));
            RobustFit fit = RobustFit.of(
                    model.solve(),
                    Scheme.valueOf(options.path("scheme").asText("standardised").toUpperCase(Locale.ROOT)),
                    scale);
            Solution solution = fit.solution();
            return Map.of(
                    "x",
                    solution.parameters(),
                    "e",
                    Cases.each(model.observationCount(), solution::error),
                    "weights",
                    solution.model().weightFactors(),
                    "rejected",
                    fit.rejected(),
                    "sigma",
                    Math.sqrt(solution.varianceFactor()),
                    "converged",
                    fit.converged());
        });
    }

    @TestFactory
    Stream<DynamicTest> influence() throws IOException {
        return Cases.checks("influence", (model, options) -> {
            Solution solution = model.solve();
            return Map.of(
                    "outlier",
                    Cases.each(model.observationCount(), solution::outlier),
                    "solution_difference",
                    IntStream.range(0, model.observationCount())
                            .mapToObj(i -> RobustFit.differenceWithout(solution, i))
                            .toList());
        });
    }

    @Test
    void studentisedResidualsEqualSnoopingWithTau() throws IOException {
        Solution start = Cases.model("robust-one-blunder").solve();
        assertEquals(
                Snooping.of(start, 0.001, false).rejected(),
                Arrays.stream(RobustFit.of(start, Scheme.STUDENTISED, Scale.KNOWN)
                                .rejected())
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "form-condition",
                "form-condition-with-parameters",
                "form-generalised",
                "form-parametric-constrained"
            })
    void everyFormGivesTheSameWeights(String form) throws IOException {
        double[] expected = RobustFit.of(
                        Cases.model("form-parametric").solve(), Scheme.STANDARDISED, Scale.KNOWN, 1.2, 2)
                .solution()
                .model()
                .weightFactors();
        assertTrue(Arrays.stream(expected).anyMatch(factor -> factor == 0)
                && Arrays.stream(expected).anyMatch(factor -> factor > 0 && factor < 1));
        assertArrayEquals(
                expected,
                RobustFit.of(Cases.model(form).solve(), Scheme.STANDARDISED, Scale.KNOWN, 1.2, 2)
                        .solution()
                        .model()
                        .weightFactors(),
                1e-6);
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void findsThePlantedErrorsAndTheirSizes(Simulation.Kind kind) {
        Simulation simulation = new Simulation(kind, 400, 1).blunders(12, 25);
        Result result = Suite.adjust(simulation.network(), "robust");
        assertEquals(simulation.blunders.keySet(), Suite.rejected(result));
        simulation.blunders.forEach(
                (number, error) -> assertEquals(error, result.solution().outlier(number - 1), 0.25 * Math.abs(error)));
        assertEquals(
                Suite.adjust(simulation.network()).solution().degreesOfFreedom() - 12,
                result.adjustment().figure("degreesOfFreedom"));
    }

    @ParameterizedTest
    @EnumSource(
            value = Simulation.Shape.class,
            names = {"GRID", "BARE"})
    void wildErrorsWreckNothing(Simulation.Shape shape) {
        Network sound = new Simulation(Simulation.Kind.PLANE, shape, 50, 2).network();
        Map<Integer, Double> errors = Map.of(14, Math.PI, 101, 90.0, 300, 0.6, 301, 140.0, 455, 0.05);
        Result result = Suite.adjust(
                Suite.edited(Suite.spoilt(sound, errors), point -> point, (i, one) -> one)
                        .amendAll(survey -> survey.withTolerance(1e6))
                        .build(),
                "robust");
        assertEquals(
                errors.keySet().stream().map(index -> index + 1).collect(Collectors.toSet()), Suite.rejected(result));
        Suite.assertSamePoints(Suite.adjust(sound.problem(Suite.rejected(result))), result, 3e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 300})
    void deviationsThatAreTooSmallCostNoGoodObservations(int points) {
        Result result = Suite.adjust(
                new Simulation(Simulation.Kind.PLANE, points, 3)
                        .varianceFactor("direction", 25)
                        .varianceFactor("distance", 25)
                        .network(),
                "robust");
        assertTrue(Suite.rejected(result).size() <= 1, "rejected " + Suite.rejected(result));
        assertTrue(Suite.messages(result, "deviations-too-small").contains("vce"));
    }

    @Test
    void twinsAreBothReported() {
        Network sound = new Simulation(Simulation.Kind.LEVELLING, 25, 1).network();
        NetworkBuilder network = Suite.edited(sound, point -> point, (i, one) -> one)
                .point(NetworkPoint.named("T").withHeight(Status.ADJUSTED, Double.NaN));
        Result result = Suite.adjust(
                network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "P1", "T", 1, 0.001))
                        .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "T", "P1", -1.05, 0.001))
                        .build(),
                "robust");
        assertEquals(1, Suite.rejected(result).size());
        assertTrue(Suite.messages(result, "inseparable").contains("dh P1 to T")
                && Suite.messages(result, "inseparable").contains("dh T to P1"));
    }

    @Test
    void aThirdPartysLossIsOfferedAndUsed() {
        Loss halving = new Loss() {
            @Override
            public String id() {
                return "halving";
            }

            @Override
            public double factor(double statistic, double knee, double limit) {
                return 0.5;
            }

            @Override
            public double knee() {
                return 1;
            }
        };
        estimator();
        ServiceRegistration<Loss> registration =
                FrameworkUtil.getBundle(getClass()).getBundleContext().registerService(Loss.class, halving, null);
        try {
            assertEquals(
                    0.5,
                    Suite.adjust(new Simulation(Simulation.Kind.LEVELLING, 9, 1).network(), "robust.scheme=halving")
                            .solution()
                            .model()
                            .weightFactor(3));
        } finally {
            registration.unregister();
        }
    }
}
