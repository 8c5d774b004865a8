package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.model.result.Result;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

class GeometryTest {

    @ParameterizedTest
    @EnumSource(Axes.class)
    void anAzimuthTurnsFromNorthInTheStatedSense(Axes axes) {
        for (boolean clockwise : new boolean[] {true, false}) {
            Network network = Network.builder()
                    .survey(Survey.named("").withAxes(axes, clockwise))
                    .point(NetworkPoint.named("A").withPosition(Status.FIXED, 0, 0))
                    .point(NetworkPoint.named("B").withPosition(Status.ADJUSTED, Double.NaN, Double.NaN))
                    .add(Observation.of(Kind.AZIMUTH, "A", "B", Math.atan2(3, 4), 1e-5))
                    .add(Observation.of(Kind.DISTANCE, "A", "B", 50, 1e-3))
                    .build();
            NetworkPoint found = Suite.adjust(network)
                    .detail(AdjustedNetwork.class)
                    .orElseThrow()
                    .points()
                    .get(1);
            Map<Character, Double> along =
                    Map.of('N', 40.0, 'S', -40.0, 'E', clockwise ? 30.0 : -30.0, 'W', clockwise ? -30.0 : 30.0);
            assertEquals(along.get(axes.name().charAt(0)), found.x(), 1e-8);
            assertEquals(along.get(axes.name().charAt(1)), found.y(), 1e-8);
        }
    }

    @Test
    void convergingPlumbLinesAreReduced() {
        // B lies 2 km from A at the same Cartesian z, so from either end it is seen 1 km / R below the horizon.
        double dip = 1000 / 6_378_101.0;
        Network network = Network.builder()
                .survey(Survey.named("").withLatitude(Math.PI / 4))
                .point(NetworkPoint.named("A")
                        .withPosition(Status.FIXED, -1000, 0)
                        .withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B")
                        .withPosition(Status.FIXED, 1000, 0)
                        .withHeight(Status.ADJUSTED, 0.2))
                .add(Observation.of(Kind.ZENITH_ANGLE, "A", "B", Math.PI / 2 + dip, 1e-5))
                .build();
        assertEquals(0, Suite.cell(Suite.table(Suite.adjust(network), "", "points"), "B", "z"), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void computedStartValuesLeadToTheSameSolution(Simulation.Kind kind) {
        Network network = new Simulation(kind, 80, 3).network();
        Suite.assertSamePoints(Suite.adjust(network), Suite.adjust(bare(network, observation -> true)), 1e-7);
    }

    @ParameterizedTest
    @EnumSource(
            value = Kind.class,
            names = {"DIRECTION", "DISTANCE"})
    void oneKindAloneGivesStartValues(Kind kind) {
        Network network = new Simulation(Simulation.Kind.PLANE, 25, 2).network();
        Network given = Suite.edited(network, point -> point, (i, one) -> one.kind() == kind ? one : null)
                .build();
        Suite.assertSamePoints(Suite.adjust(given), Suite.adjust(bare(given, observation -> true)), 1e-7);
    }

    private static Network bare(Network network, Predicate<Observation> kept) {
        return Suite.edited(
                        network,
                        point -> point.position() == Status.FIXED || point.height() == Status.FIXED
                                ? point
                                : point.withPosition(point.position(), Double.NaN, Double.NaN)
                                        .withHeight(point.height(), Double.NaN),
                        (i, one) -> kept.test(one) ? one : null)
                .build();
    }

    @Test
    void aResectionIsFoundAndAMirrorImageIsNotGuessed() {
        NetworkBuilder network = Network.builder();
        double[][] known = {{0, 0}, {900, 100}, {300, 800}};
        for (int i = 0; i < 3; i++) {
            network.point(NetworkPoint.named("K" + i).withPosition(Status.FIXED, known[i][0], known[i][1]))
                    .add(Observation.of(
                            Kind.DIRECTION, "S", "K" + i, Math.atan2(known[i][1] - 250, known[i][0] - 400) + 4, 1e-5));
        }
        for (String id : List.of("S", "M")) {
            network.point(NetworkPoint.named(id).withPosition(Status.ADJUSTED, Double.NaN, Double.NaN));
        }
        Result result = Suite.adjust(network.add(Observation.of(Kind.DISTANCE, "K0", "M", 600, 0.01))
                .add(Observation.of(Kind.DISTANCE, "K1", "M", 700, 0.01))
                .build());
        assertEquals(400, Suite.cell(Suite.table(result, "", "points"), "S", "x"), 1e-7);
        assertEquals(Double.NaN, Suite.cell(Suite.table(result, "", "points"), "M", "x"));
        assertTrue(Suite.messages(result, "no-start-value").contains("point M "));
    }
}
