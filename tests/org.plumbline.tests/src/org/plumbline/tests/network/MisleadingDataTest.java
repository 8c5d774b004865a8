package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** Data on which a plausible but wrong solution lies close at hand. */
public class MisleadingDataTest {
    private static final Network FREE =
            new Simulation(Simulation.Kind.PLANE, 12, 9).free(true).network();

    private static Network restarted(Network network, UnaryOperator<NetworkPoint> change) {
        return Suite.edited(network, change, (i, one) -> one).build();
    }

    @Test
    void poorStartsOfOrdinaryPointsLeaveTheDatumAlone() {
        Set<String> datum = Set.of("P1", "P6", "P12");
        Network sound = restarted(
                FREE,
                point ->
                        datum.contains(point.id()) ? point : point.withPosition(Status.ADJUSTED, point.x(), point.y()));
        for (double kept : new double[] {0, 0.99}) {
            Suite.assertSamePoints(
                    Suite.adjust(sound),
                    Suite.adjust(restarted(
                            sound,
                            point -> datum.contains(point.id())
                                    ? point
                                    : point.withPosition(Status.ADJUSTED, kept * point.x(), kept * point.y()))),
                    1e-7);
        }
    }

    @Test
    void aWildConstrainedHeightDoesNotShiftTheRest() {
        Network sound =
                new Simulation(Simulation.Kind.LEVELLING, 12, 1).free(true).network();
        Result result = Suite.adjust(restarted(
                sound,
                point -> "P5".equals(point.id()) ? point.withHeight(Status.CONSTRAINED, point.z() + 300) : point));
        Suite.assertSamePoints(Suite.adjust(sound), result, 0.02);
        assertTrue(Suite.messages(result, "poor-start").contains("P5"));
    }

    @Test
    void twoDistancesInAnOrientedNetworkAreStillAmbiguous() {
        NetworkBuilder network = Suite.edited(FREE, point -> point, (i, one) -> one)
                .point(NetworkPoint.named("Q").withPosition(Status.ADJUSTED, Double.NaN, Double.NaN));
        Result result = Suite.adjust(network.add(Observation.of(Kind.DISTANCE, "P1", "Q", 400, 0.002))
                .add(Observation.of(Kind.DISTANCE, "P2", "Q", 420, 0.002))
                .build());
        assertEquals(Double.NaN, Suite.cell(Suite.table(result, "", "points"), "Q", "x"));
    }

    @Test
    void aWrongFixedPointIsNamed() {
        Network network = restarted(
                new Simulation(Simulation.Kind.PLANE, 12, 9).network(),
                point ->
                        "P2".equals(point.id()) ? point.withPosition(Status.FIXED, point.x() + 0.3, point.y()) : point);
        assertTrue(
                Suite.messages(Suite.adjust(network), "fixed-point-suspect").contains("fixed point P2 does not lie"));
    }

    @Test
    void aNameUsedForTwoPlacesBecomesTwoPoints() {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 12, 9).epochs(2);
        simulation.velocities[5][0] = 60;
        Result result = Suite.adjust(simulation.network(), "kinematic");
        Table points = Suite.table(result, "", "points");
        assertEquals(60, Suite.cell(points, "P6@2", "x") - Suite.cell(points, "P6", "x"), 0.01);
        assertTrue(Suite.messages(result, "name-reused").contains("P6@2"));
    }

    private static Network readings(double... values) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, 1));
        for (double value : values) {
            network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", value, 0.001));
        }
        return network.build();
    }

    @Test
    void estimatedWeightsDoNotSwallowAGrossError() {
        assertEquals(Set.of(5), Suite.rejected(Suite.adjust(readings(1, 1.001, 1.0005, 0.9995, 1.5), "robust", "vce")));
    }

    @Test
    void roundedReadingsAreNoErrors() {
        assertEquals(
                Set.of(),
                Suite.rejected(
                        Suite.adjust(readings(1, 1, 1, 1, 1, 1, 1, 1, 1.001, 0.999, 1.001, 0.999), "robust", "vce")));
    }

    @Test
    void aToleranceThatCannotLocateTheErrorSaysSo() {
        assertTrue(Suite.messages(Suite.adjust(readings(1, 11)), "inseparable").contains("(no. 1)"));
    }

    @Test
    void ofTwoReferencePointsTheOneThatMovedIsBlamed() {
        for (int moved = 0; moved < 2; moved++) {
            Simulation simulation =
                    new Simulation(Simulation.Kind.LEVELLING, 12, 2).free(true).epochs(3);
            simulation.velocities[moved][2] = 0.01;
            assertEquals(
                    Set.of(Simulation.id(moved)),
                    Suite.moving(Suite.adjust(simulation.network(), "kinematic.reference=P1,P2")));
        }
    }

    /** P6 rises by 30 mm before the last of six epochs. */
    public static Network withAJump() {
        Network sound =
                new Simulation(Simulation.Kind.LEVELLING, 16, 2).epochs(6).network();
        return Suite.edited(
                        sound,
                        point -> point,
                        (i, one) -> sound.surveyOf(i).epoch() < 2025
                                ? one
                                : Suite.valued(
                                        one,
                                        one.from(),
                                        one.to(),
                                        one.value()
                                                + ("P6".equals(one.to()) ? 0.03 : "P6".equals(one.from()) ? -0.03 : 0)))
                .build();
    }

    @Test
    void aJumpInTheLastEpochIsNoAllClear() {
        Result result = Suite.adjust(withAJump(), "kinematic", "robust");
        assertEquals(Set.of(), Suite.rejected(result));
        assertTrue(result.verdict().get(0).text().startsWith("Alarm: on 2025-01-01, P6 is "));
    }
}
