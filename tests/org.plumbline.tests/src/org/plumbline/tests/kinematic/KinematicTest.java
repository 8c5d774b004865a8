package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cern.colt.matrix.DoubleFactory2D;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.reliability.Reliability;
import org.plumbline.testkit.EstimatorContract;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

class KinematicTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return Suite.estimator("kinematic");
    }

    private static void assertVelocities(Simulation simulation, Result result) {
        assertEquals(simulation.movingIds(), Suite.moving(result));
        Table points = Suite.table(result, "kinematic", "points");
        for (int point = 0; point < simulation.positions.length; point++) {
            for (int axis = 0; axis < 3; axis++) {
                if (simulation.has(axis)) {
                    assertEquals(
                            simulation.velocities[point][axis],
                            Suite.cell(points, Simulation.id(point), "v" + "xyz".charAt(axis)),
                            4.5 * Suite.cell(points, Simulation.id(point), "sv" + "xyz".charAt(axis)));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void findsWhatMovesInAnyDatum(Simulation.Kind kind) {
        Simulation simulation = new Simulation(kind, 30, 1).epochs(4).moving(7, 0.04);
        Result fixed = Suite.adjust(simulation.network(), "kinematic");
        assertVelocities(simulation, fixed);
        assertVelocities(simulation, Suite.adjust(simulation.free(true).network(), "kinematic"));
    }

    @Test
    void aLargeNetworkIsSearchedInBatches() {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 500, 2)
                .free(true)
                .epochs(3)
                .moving(40, 0.02);
        assertVelocities(simulation, Suite.adjust(simulation.network(), "kinematic"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinematic.select=rates", "kinematic.select=none", "kinematic.reference=P1,P2,P24,P25"})
    void otherDatumsFindTheSamePoints(String option) {
        Simulation simulation =
                new Simulation(Simulation.Kind.LEVELLING, 25, 3).epochs(3).moving(4, 0.02);
        assertEquals(
                simulation.movingIds(),
                Suite.moving(Suite.adjust(simulation.network(), option, "kinematic.alpha=0.001")));
    }

    @Test
    void aFixedPointThatMovedIsNamed() {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 25, 4).epochs(3);
        simulation.velocities[0][1] = 0.02;
        Result result = Suite.adjust(simulation.network(), "kinematic", "robust");
        assertVelocities(simulation, result);
        assertEquals(Set.of(), Suite.rejected(result));
        assertTrue(Suite.messages(result, "reference-moved").contains("fixed point P1 "));
    }

    /** One benchmark and one point, levelled twice per epoch with errors of +-1 mm. */
    private static Network settling(double... heights) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, 1))
                .point(NetworkPoint.named("ONCE").withHeight(Status.ADJUSTED, 2))
                .amend(survey -> survey.withSigma(1, false))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "ONCE", 2, 0.001)
                        .withTime(2001));
        for (int year = 0; year < heights.length; year++) {
            for (int sign = -1; sign < 2; sign += 2) {
                network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", heights[year] + sign * 0.001, 0.001)
                        .withTime(2000 + year));
            }
        }
        return network.build();
    }

    @Test
    void onePointIsAStraightLineFit() {
        Result result = Suite.adjust(settling(1, 0.99, 0.98), "kinematic.at=2004");
        Table points = Suite.table(result, "kinematic", "points");
        assertEquals(-0.01, Suite.cell(points, "B", "vz"), 1e-8);
        assertEquals(0.0005, Suite.cell(points, "B", "svz"), 1e-8);
        assertEquals(0.0005 * Reliability.nonCentrality(0.05 / 4, 0.8), Suite.cell(points, "B", "detectable"), 1e-7);
        assertEquals(Double.NaN, Suite.cell(points, "ONCE", "vz"));
        assertTrue(Suite.messages(result, "seen-once").contains("ONCE"));
        assertEquals(400, Suite.cell(Suite.table(result, "kinematic", "tests"), "global", "form"), 1e-6);
        assertEquals(0.96, Suite.cell(Suite.table(result, "kinematic", "positions"), "B", "z"), 1e-9);
        assertEquals(
                0.001 * Math.sqrt(1 / 6.0 + 9 / 4.0),
                Suite.cell(Suite.table(result, "kinematic", "positions"), "B", "sz"),
                1e-9);
        assertArrayEquals(
                new double[] {0, -0.01, -0.02},
                Suite.column(Suite.table(result, "kinematic", "displacements"), "dz"),
                1e-9);
        assertArrayEquals(
                new double[] {0, 0.001, 0.001},
                Suite.column(Suite.table(result, "kinematic", "displacements"), "sdz"),
                1e-9);
    }

    @Test
    void aBendIsNoticedAndABreakFitsIt() {
        Network network = settling(1, 1, 1, 0.98, 0.96);
        Result straight = Suite.adjust(network, "kinematic");
        assertFalse(Suite.messages(straight, "not-linear").isEmpty());
        assertEquals(
                1,
                Suite.cell(
                        Suite.table(straight, "kinematic", "tests"),
                        "change of rates by epoch 2004.000",
                        "significant"));
        Result bent = Suite.adjust(network, "kinematic.breaks=B@2002");
        assertEquals("", Suite.messages(bent, "not-linear"));
        assertArrayEquals(
                new double[] {0, -0.02}, Suite.column(Suite.table(bent, "kinematic", "segments"), "vz"), 1e-9);
    }

    @Test
    void aTimedMatrixModelWithConditionsGetsRates() {
        // Each equation is the mean of two readings of x1 at one time; x2 is tied to x1.
        Model model = Model.builder()
                .design(new double[][] {{2, 0}, {2, 0}, {2, 0}, {0, 1}, {0, 1}})
                .conditions(DoubleFactory2D.dense.composeDiagonal(
                        DoubleFactory2D.dense.composeDiagonal(
                                DoubleFactory2D.dense.make(1, 2, 1),
                                DoubleFactory2D.dense.make(1, 2, 1),
                                DoubleFactory2D.dense.make(1, 2, 1)),
                        DoubleFactory2D.dense.identity(2)))
                .misclosures(0, 20, 40, 5, 5)
                .standardDeviations(1, 1, 1, 1, 1, 1, 1, 1)
                .constraints(new double[][] {{0, 1}}, 5)
                .build();
        Result result = Suite.adjust(MatrixProblem.of(model).timed(0, 1, 2, 0, 2), "kinematic");
        assertEquals(Set.of("x1"), Suite.moving(result));
        assertEquals(10, Suite.cell(Suite.table(result, "kinematic", "points"), "x1", "vx"), 1e-6);
        assertEquals(0.5, Suite.cell(Suite.table(result, "kinematic", "points"), "x1", "svx"), 1e-6);
    }

    @Test
    void allFourReachOneSolutionInAnyOrder() {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 30, 5)
                .free(true)
                .epochs(4)
                .moving(5, 0.02)
                .blunders(6, 30)
                .varianceFactor("direction", 6)
                .varianceFactor("distance", 0.3);
        Result result = Suite.adjust(simulation.network(), "kinematic", "robust", "vce", "reliability");
        assertVelocities(simulation, result);
        assertEquals(simulation.blunders.keySet(), Suite.rejected(result));
        Table components = Suite.table(result, "vce", "components");
        assertEquals(
                6, Suite.cell(components, "direction", "estimate"), 3.5 * Suite.cell(components, "direction", "stdev"));
        assertEquals(
                0.3, Suite.cell(components, "distance", "estimate"), 3.5 * Suite.cell(components, "distance", "stdev"));
        assertArrayEquals(
                result.solution().parameters(),
                Suite.adjust(simulation.network(), "reliability", "vce", "robust", "kinematic")
                        .solution()
                        .parameters());
    }

    @Test
    void missingEpochsAreRefusedWithTheCure() {
        AdjustmentException refusal = assertThrows(
                AdjustmentException.class,
                () -> Suite.adjust(new Simulation(Simulation.Kind.LEVELLING, 9, 1).network(), "kinematic"));
        assertTrue(refusal.getMessage().contains("--epoch"));
    }
}
