package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;
import org.plumbline.report.ResultWriter;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** What the pipeline and kinematic make of a third party's parameters, against simulations with known truth. */
class AddedParametersTest {
    private static final double PPM = 1e-6;

    private static Estimator adding(BiFunction<Network, Parameters.Builder, Correction> maker) {
        return CorrectionTest.correcting("trial", problem -> Correction.addTo(problem, maker));
    }

    private static Correction scaling(int parameter, IntPredicate observations) {
        return TrialCorrection.after(prediction -> {
            if (prediction.kind().label().endsWith("distance") && observations.test(prediction.observation())) {
                TrialCorrection.SCALE.on(parameter).correct(prediction);
            }
        });
    }

    private static Estimator scale(ParameterBlock.State state, boolean listed) {
        return adding((network, parameters) -> scaling(
                parameters
                        .add("", "scale", Quantity.NUMBER, List.of(""), state, listed)
                        .index(0),
                i -> true));
    }

    private static Estimator scaleOfLastEpoch(double epoch) {
        return adding((network, parameters) -> scaling(
                parameters.add("", "scale", Quantity.NUMBER).index(0),
                i -> network.surveyOf(i).epoch() == epoch));
    }

    private static double listed(Result result, String name) {
        return Suite.cell(Suite.table(result, "", "parameters"), name, "value");
    }

    private static Network withDistances(Network network, BiFunction<Integer, Double, Double> change) {
        return Suite.edited(
                        network,
                        point -> point,
                        (i, old) -> old.kind() == Kind.DISTANCE
                                ? Suite.valued(old, old.from(), old.to(), change.apply(i, old.value()))
                                : old)
                .build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theStablePointsGiveAnEpochItsScale(boolean free) {
        Simulation truth = new Simulation(Simulation.Kind.PLANE, 25, 3)
                .free(free)
                .epochs(2)
                .moving(2, 0.05);
        Network sound = truth.network();
        Network stretched =
                withDistances(sound, (i, value) -> value * (sound.surveyOf(i).epoch() == 2021 ? 1 + 40 * PPM : 1));
        Result result = CorrectionTest.run(stretched.problem(), scaleOfLastEpoch(2021), "kinematic");
        assertEquals(40 * PPM, listed(result, "scale"), 2 * PPM);
        assertEquals(truth.movingIds(), Suite.moving(result));
    }

    /** Were the constant estimated in each epoch, its errors would widen the displacements' deviations. */
    @Test
    void aCommonParameterIsTheSameInEveryEpochOfTheSeries() {
        Network sound = new Simulation(Simulation.Kind.PLANE, 12, 2).epochs(4).network();
        Result result = CorrectionTest.run(
                withDistances(sound, (i, value) -> value + 0.034).problem(),
                adding((network, parameters) -> {
                    Correction constant = TrialCorrection.CONSTANT.on(
                            parameters.add("", "constant", Quantity.LENGTH).index(0));
                    return TrialCorrection.after(prediction -> {
                        if (prediction.kind() == Kind.DISTANCE) {
                            constant.correct(prediction);
                        }
                    });
                }),
                "kinematic");
        double constant = listed(result, "constant");
        Result known = Suite.adjust(withDistances(sound, (i, value) -> value + 0.034 - constant), "kinematic");
        assertArrayEquals(
                Suite.column(Suite.table(known, "kinematic", "displacements"), "dx"),
                Suite.column(Suite.table(result, "kinematic", "displacements"), "dx"),
                1e-7);
        assertEquals(
                Suite.cell(Suite.table(known, "kinematic", "tests"), "straight lines", "dof"),
                Suite.cell(Suite.table(result, "kinematic", "tests"), "straight lines", "dof"));
    }

    @Test
    void aParameterThatIsNotListedMustBeDeterminedToo() {
        Problem free = new Simulation(Simulation.Kind.PLANE, 12, 1)
                .free(true)
                .network()
                .problem();
        assertEquals(
                "parameter-undetermined",
                assertThrows(
                                AdjustmentException.class,
                                () -> CorrectionTest.run(free, scale(ParameterBlock.State.FREE, false)))
                        .code());
    }

    @Test
    void aFixedParameterKeepsItsStart() {
        Network sound = new Simulation(Simulation.Kind.PLANE, 12, 1).network();
        Estimator stated = adding((network, parameters) -> {
            Correction scale = scaling(
                    parameters
                            .add("", "scale", Quantity.NUMBER, List.of(""), ParameterBlock.State.FIXED, true)
                            .index(0),
                    i -> true);
            return new Correction() {
                @Override
                public double start(int index) {
                    return 200 * PPM;
                }

                @Override
                public void correct(Prediction prediction) {
                    scale.correct(prediction);
                }
            };
        });
        Result result = CorrectionTest.run(
                withDistances(sound, (i, value) -> value * (1 + 200 * PPM)).problem(), stated);
        assertEquals(200 * PPM, listed(result, "scale"), 1e-15);
        Suite.assertSamePoints(Suite.adjust(sound), result, 2e-6);
    }

    @Test
    void aCorrectionIsNamedAndKeptOutOfFormatsThatCannotHoldIt() {
        Result result = CorrectionTest.run(
                new Simulation(Simulation.Kind.PLANE, 12, 1).network().problem(),
                adding((network, parameters) -> TrialCorrection.after(prediction -> {})));
        assertTrue(result.adjustment().statements().stream()
                .anyMatch(statement -> statement.text().contains("corrected by the estimator 'trial'")));
        for (ResultWriter writer : Suite.services(ResultWriter.class)) {
            if (Set.of("export", "xml").contains(writer.id())) {
                assertTrue(assertThrows(
                                AdjustmentException.class,
                                () -> writer.write(result, part -> OutputStream.nullOutputStream()))
                        .getMessage()
                        .contains("cannot hold the corrections of trial"));
            }
        }
    }
}
