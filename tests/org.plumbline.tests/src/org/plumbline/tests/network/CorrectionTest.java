package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.network.equation.Correction;
import org.plumbline.report.ResultWriter;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;
import org.plumbline.tests.TrialEstimator;

/** Corrections and their parameters in whole adjustments, against simulations with known truth and closed forms. */
public class CorrectionTest {
    private static final double PPM = 1e-6;

    /** An estimator with the given id that only corrects. */
    public static Estimator correcting(String id, UnaryOperator<Problem> change) {
        return new TrialEstimator(
                id,
                new Analysis() {
                    @Override
                    public Problem correct(Problem problem) {
                        return change.apply(problem);
                    }

                    @Override
                    public Findings assess(Solution solution) {
                        return Findings.builder().build();
                    }
                },
                Phase.EXTEND);
    }

    /** Multiplies the distances by the exponential of the parameter, which so enters non-linearly. */
    public static Estimator scale(String id) {
        return correcting(
                id,
                problem -> Correction.addTo(problem, (network, parameters) -> {
                    int scale = parameters.add("", "scale", Quantity.NUMBER).index(0);
                    return TrialCorrection.after(prediction -> {
                        if (prediction.kind() == Kind.DISTANCE) {
                            prediction.multiply(Math.exp(prediction.parameter(scale)));
                            prediction.addDerivative(scale, prediction.value());
                        }
                    });
                }));
    }

    static Result run(Problem problem, Estimator added, String... others) {
        List<Estimator> all = new ArrayList<>(Suite.services(Estimator.class));
        all.add(added);
        Adjustment adjustment = Adjustment.using(all).with(added.id());
        for (String other : others) {
            adjustment = adjustment.with(other);
        }
        return adjustment.run(problem);
    }

    private static Network stretched(Network network, double scale) {
        return Suite.edited(
                        network,
                        point -> point,
                        (i, old) -> Suite.valued(
                                old, old.from(), old.to(), old.value() * (old.kind() == Kind.DISTANCE ? 1 + scale : 1)))
                .build();
    }

    private static double listed(Result result, String name, String column) {
        return Suite.cell(Suite.table(result, "", "parameters"), name, column);
    }

    /** Two fixed points, and their distance measured three times. */
    private static Network baseline(double reading) {
        NetworkBuilder network = Network.builder()
                .survey(Survey.named("").withSigma(1, false).withTolerance(1e3))
                .point(NetworkPoint.named("A").withPosition(Status.FIXED, 0, 0))
                .point(NetworkPoint.named("B").withPosition(Status.FIXED, 60, 80));
        for (double error : new double[] {-0.001, 0.001, 0.004}) {
            network.add(Observation.of(Kind.DISTANCE, "A", "B", reading + error, 0.001));
        }
        return network.build();
    }

    @Test
    void aParameterIsIteratedThoughNoCoordinateMoves() {
        Result result = run(baseline(130).problem(Set.of(3)), scale("scale"));
        assertEquals(Math.log(1.3), listed(result, "scale", "value"), 1e-9);
        assertEquals(0.001 / Math.sqrt(2) / 130, listed(result, "scale", "stdev"), 1e-10);
        assertEquals(
                -0.004, Suite.column(Suite.table(result, "", "observations"), "residual")[2], 1e-7, "switched off");
    }

    /** The ids lie before and after that of kinematic. */
    @ParameterizedTest
    @ValueSource(strings = {"a-scale", "scale"})
    void aScaleIsFoundBesideRatesWeightsAndErrors(String id) {
        Network network = new Simulation(Simulation.Kind.PLANE, 25, 4).epochs(3).network();
        Result sound = run(network.problem(), scale(id), "kinematic", "robust", "vce", "reliability");
        Result result =
                run(stretched(network, 80 * PPM).problem(), scale(id), "kinematic", "robust", "vce", "reliability");
        assertEquals(0, listed(sound, "scale", "value"), 4 * listed(sound, "scale", "stdev"));
        assertEquals(80 * PPM, listed(result, "scale", "value") - listed(sound, "scale", "value"), 0.01 * PPM);
        assertEquals(1, Suite.table(result, "", "parameters").rowCount(), "rates are not listed");
        Suite.assertSamePoints(sound, result, 1e-6);
    }

    @Test
    void aParameterThatOnlyTheDatumWouldSetIsRefusedByName() {
        for (Network network : List.of(
                new Simulation(Simulation.Kind.PLANE, 12, 1).free(true).network(),
                new Simulation(Simulation.Kind.LEVELLING, 12, 1).network())) {
            AdjustmentException refusal =
                    assertThrows(AdjustmentException.class, () -> run(network.problem(), scale("scale")));
            assertEquals("parameter-undetermined", refusal.code());
            assertTrue(refusal.getMessage().contains("determine scale;"));
        }
    }

    @Test
    void everyReportShowsTheParameter() throws IOException {
        Result result = run(baseline(100.0025).problem(Set.of(3)), scale("scale"));
        Set<String> showing = new TreeSet<>();
        for (ResultWriter writer : Suite.services(ResultWriter.class)) {
            if (Set.of("export", "xml").contains(writer.id())) {
                continue; // They refuse it, as AddedParametersTest shows.
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writer.write(result, part -> out);
            String text = out.toString(StandardCharsets.UTF_8);
            if (Pattern.compile("(?s)scale.{0,40}(2\\.(5|4999)\\d*[eE]-0?5|0\\.00002(5|4999))")
                    .matcher(text)
                    .find()) {
                showing.add(writer.id());
            }
        }
        assertEquals(Set.of("csv", "html", "json", "summary", "text"), showing);
    }

    /** On a sphere, two points at one height see each other half their central angle below the horizon. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theEquationsFollowTheFrameThatTheyAreGiven(boolean secondFace) {
        double central = 100 / TrialCorrection.RADIUS;
        double refracted = 0.13
                * 2
                * TrialCorrection.RADIUS
                * Math.sin(central / 2)
                * Math.cos(central / 2)
                / (2 * TrialCorrection.RADIUS);
        double zenith = Math.PI / 2 + central / 2 - refracted;
        Network network = Network.builder()
                .point(NetworkPoint.named("A").withPosition(Status.FIXED, 0, 0).withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B")
                        .withPosition(Status.FIXED, 100, 0)
                        .withHeight(Status.ADJUSTED, 0.2))
                .add(Observation.of(Kind.ZENITH_ANGLE, "A", "B", secondFace ? 2 * Math.PI - zenith : zenith, 1e-5))
                .add(Observation.of(Kind.ZENITH_ANGLE, "B", "A", zenith, 1e-5))
                .build();
        Result result = run(
                SphericalFrame.problemIn(new SphericalFrame(TrialCorrection.RADIUS), network, false),
                correcting("refraction", TrialCorrection.REFRACTION::addTo));
        assertEquals(0, Suite.cell(Suite.table(result, "", "points"), "B", "z"), 1e-7);
        assertEquals(0.13, listed(result, "refraction", "value"), 1e-7);
    }

    @Test
    void blocksAccountForEveryColumn() {
        Problem problem = new Simulation(Simulation.Kind.PLANE, 12, 1).network().problem();
        Parameters parameters = problem.parameters();
        assertArrayEquals(
                IntStream.range(0, problem.model().parameterCount()).toArray(),
                parameters.blocks().stream()
                        .flatMapToInt(block -> Arrays.stream(block.indices()))
                        .toArray());
        assertEquals(problem.model().held(), parameters.where(block -> block.state() == ParameterBlock.State.FIXED));
        for (Catalogue.Point point : problem.catalogue().points()) {
            assertEquals(
                    BitSet.valueOf(new long[] {3L << point.parameters()[0]}),
                    parameters.where(
                            block -> block.owner().equals(point.id()) && block.quantity() == Quantity.COORDINATE));
        }
    }
}
