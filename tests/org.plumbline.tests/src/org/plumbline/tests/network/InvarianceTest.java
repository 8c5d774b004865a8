package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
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

/** Changes that must change nothing, and conditions under which accuracy could go unnoticed. */
class InvarianceTest {
    private static void assertSameStatistics(Result expected, Result actual) {
        assertEquals(expected.solution().degreesOfFreedom(), actual.solution().degreesOfFreedom());
        assertEquals(
                expected.solution().sumOfSquares(),
                actual.solution().sumOfSquares(),
                1e-5 * expected.solution().sumOfSquares());
        for (String name : List.of("redundancy", "external", "w")) {
            assertArrayEquals(
                    Suite.column(Suite.table(expected, "reliability", "observations"), name),
                    Suite.column(Suite.table(actual, "reliability", "observations"), name),
                    1e-4,
                    name);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void namesShiftsAndRotationsChangeNothing(int seed) {
        Network network = new Simulation(seed < 3 ? Simulation.Kind.PLANE : Simulation.Kind.SPATIAL, 40, seed)
                .free(seed % 2 == 0)
                .network();
        UnaryOperator<String> renamed = id -> new StringBuilder(id).reverse() + " é";
        UnaryOperator<NetworkPoint> moved = point -> new NetworkPoint(
                renamed.apply(point.id()),
                5.4e6 + point.x() * Math.cos(seed) - point.y() * Math.sin(seed),
                -3e6 + point.x() * Math.sin(seed) + point.y() * Math.cos(seed),
                point.z() + 3000,
                point.position(),
                point.height(),
                point.location());
        Result before = Suite.adjust(network, "reliability", "vce");
        Result after = Suite.adjust(
                Suite.edited(
                                network,
                                moved,
                                (i, one) -> Suite.valued(
                                        one, renamed.apply(one.from()), renamed.apply(one.to()), one.value()))
                        .build(),
                "reliability",
                "vce");
        assertSameStatistics(before, after);
        assertArrayEquals(
                Suite.column(Suite.table(before, "", "points"), "major"),
                Suite.column(Suite.table(after, "", "points"), "major"),
                1e-8);
        List<NetworkPoint> expected = before.detail(AdjustedNetwork.class).orElseThrow().points().stream()
                .map(moved)
                .toList();
        assertArrayEquals(
                expected.stream().mapToDouble(NetworkPoint::x).toArray(),
                Suite.column(Suite.table(after, "", "points"), "x"),
                1e-7);
    }

    @Test
    void theOrderOfPointsAndSetsChangesNothing() throws IOException {
        String text = Suite.text(
                new Simulation(Simulation.Kind.PLANE, 40, 5).free(true).network());
        Matcher elements =
                Pattern.compile("<point .*?/>|<obs .*?</obs>", Pattern.DOTALL).matcher(text);
        List<String> shuffled =
                new ArrayList<>(elements.results().map(MatchResult::group).toList());
        Collections.shuffle(shuffled, new Random(1));
        Map<String, JsonNode> after = new HashMap<>();
        Suite.read("<gama-local><network><points-observations>" + String.join("\n", shuffled)
                        + "</points-observations></network></gama-local>")
                .json()
                .get("points")
                .forEach(point -> after.put(point.get("id").asText(), point));
        for (JsonNode point : Suite.read(text).json().get("points")) {
            for (String name : List.of("x", "y", "sx", "sy")) {
                assertEquals(
                        point.get(name).asDouble(),
                        after.get(point.get("id").asText()).get(name).asDouble(),
                        1e-8);
            }
        }
    }

    @Test
    void swappedAxesAndReversedAnglesChangeNothing() {
        Network network = new Simulation(Simulation.Kind.PLANE, 30, 6).network();
        Network mirrored = Suite.edited(
                        network,
                        point -> point.withPosition(point.position(), point.y(), point.x()),
                        (i, one) -> one.kind() == Kind.DIRECTION
                                ? Suite.valued(one, one.from(), one.to(), -one.value())
                                : one)
                .amendAll(survey -> survey.withAxes(Axes.EN, false))
                .build();
        Result before = Suite.adjust(network);
        assertArrayEquals(
                Suite.column(Suite.table(before, "", "points"), "x"),
                Suite.column(Suite.table(Suite.adjust(mirrored), "", "points"), "y"),
                1e-8);
        assertArrayEquals(
                Suite.column(Suite.table(before, "", "points"), "sx"),
                Suite.column(Suite.table(Suite.adjust(mirrored), "", "points"), "sy"),
                1e-10);
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void theDatumChangesNoStatistic(Simulation.Kind kind) {
        Network network = new Simulation(kind, 40, 7).free(true).network();
        UnaryOperator<Status> released = status -> status == Status.UNUSED ? status : Status.ADJUSTED;
        Network other = Suite.edited(
                        network,
                        point -> List.of("P3", "P4", "P30").contains(point.id())
                                ? point
                                : point.withPosition(released.apply(point.position()), point.x(), point.y())
                                        .withHeight(released.apply(point.height()), point.z()),
                        (i, one) -> one)
                .build();
        Result result = Suite.adjust(network, "reliability");
        assertEquals(
                switch (kind) {
                    case LEVELLING -> 1;
                    case PLANE, GNSS -> 3;
                    case SPATIAL -> 4;
                },
                result.solution().defect());
        assertSameStatistics(result, Suite.adjust(other, "reliability"));
    }

    @Test
    void weightsMaySpanTwelveOrdersOfMagnitude() {
        // In a levelling line variances add up, whatever they are.
        NetworkBuilder line = Network.builder()
                .survey(Survey.named("").withSigma(1, false))
                .point(NetworkPoint.named("0").withHeight(Status.FIXED, 0));
        Random random = new Random(1);
        double variance = 0;
        for (int i = 1; i <= 40; i++) {
            double deviation = i == 1 ? 0.1 : i == 2 ? 1e-7 : Math.pow(10, random.nextDouble(-7, -1));
            variance += deviation * deviation;
            line.point(NetworkPoint.named("" + i).withHeight(Status.ADJUSTED, i + 0.3))
                    .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "" + (i - 1), "" + i, 1, deviation));
        }
        Result result = Suite.adjust(line.build());
        assertEquals(40, Suite.cell(Suite.table(result, "", "points"), "40", "z"), 1e-6);
        assertEquals(
                1,
                Suite.cell(Suite.table(result, "", "points"), "40", "sz") / Math.sqrt(variance),
                result.solution().roundingError());
        assertFalse(Suite.messages(result, "accuracy-lost").isEmpty());
    }

    @Test
    void aTraverseOfThousandsOfLegsKeepsItsRankAndItsPrecision() {
        int legs = 3000;
        NetworkBuilder traverse = Network.builder()
                .survey(Survey.named("").withSigma(1, false))
                .point(NetworkPoint.named("-1").withPosition(Status.FIXED, -100, 0))
                .point(NetworkPoint.named("0").withPosition(Status.FIXED, 0, 0));
        for (int i = 1; i <= legs; i++) {
            traverse.point(NetworkPoint.named("" + i).withPosition(Status.ADJUSTED, Double.NaN, Double.NaN))
                    .add(Observation.of(Kind.ANGLE, "" + (i - 1), "" + i, Math.PI, 1e-6)
                            .withBacksight("" + (i - 2)))
                    .add(Observation.of(Kind.DISTANCE, "" + (i - 1), "" + i, 100, 1e-3));
        }
        Result result = Suite.adjust(traverse.build());
        Table points = Suite.table(result, "", "points");
        assertEquals(100.0 * legs, Suite.cell(points, "" + legs, "x"), 1e-6);
        assertEquals(1e-3 * Math.sqrt(legs), Suite.cell(points, "" + legs, "sx"), 1e-8);
        double across = 1e-4 * Math.sqrt(legs * (legs + 1.0) * (2 * legs + 1) / 6);
        double error = Math.abs(Suite.cell(points, "" + legs, "sy") / across - 1);
        assertTrue(
                error < 1e-4 || (!Suite.messages(result, "accuracy-lost").isEmpty() && error < 0.05),
                "relative error " + error);
    }
}
