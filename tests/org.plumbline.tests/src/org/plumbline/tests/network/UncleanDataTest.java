package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

class UncleanDataTest {
    @TestFactory
    Stream<DynamicTest> eachKindOfFault() throws IOException {
        try (Stream<Path> files = Files.list(Cases.DATA.resolve("trouble"))) {
            return files.filter(file -> file.toString().endsWith(".gkf")).sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
        }
    }

    private static void check(Path file) throws IOException {
        JsonNode expected = Cases.JSON.readTree(new File(file.toString().replace(".gkf", ".expected.json")));
        Suite.Run run = Suite.command("adjust", file, "--json", "-");
        assertTrue(
                Arrays.stream(expected.has("exit") ? Cases.indices(expected.get("exit")) : new int[1])
                        .anyMatch(status -> status == run.status()),
                run.errors());
        for (JsonNode word : expected.path("mentions")) {
            assertTrue(
                    run.errors()
                            .replace(file.toString().replace(".gkf", ""), "")
                            .contains(word.asText()),
                    run.errors());
        }
        if (run.status() != 0) {
            return;
        }
        if (expected.has("sumOfSquares")) {
            assertEquals(
                    expected.get("sumOfSquares").asDouble(),
                    run.json().at("/summary/sumOfSquares").asDouble(),
                    1e-4);
        }
        Map<String, JsonNode> points = new HashMap<>();
        run.json().get("points").forEach(point -> points.put(point.get("id").asText(), point));
        expected.path("points").properties().forEach(point -> point.getValue()
                .properties()
                .forEach(field -> assertEquals(
                        field.getValue().asDouble(),
                        points.get(point.getKey()).get(field.getKey()).asDouble(),
                        1e-6,
                        point.getKey())));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void looseHingedAndUnconnectedPartsAreLeftOut(boolean free) {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 30, 4).free(free);
        Network sound = simulation.network();
        double[] hinge = simulation.positions[9];
        NetworkBuilder network = Suite.edited(sound, point -> point, (i, one) -> one);
        Map<String, double[]> extra = Map.of(
                "LOOSE",
                new double[] {30, 40},
                "H1",
                new double[] {-80, 0},
                "H2",
                new double[] {0, 60},
                "I1",
                new double[] {900, 0},
                "I2",
                new double[] {900, 70});
        extra.forEach((id, offset) -> network.point(NetworkPoint.named(id)
                .withPosition(
                        free && !id.startsWith("I") ? Status.CONSTRAINED : Status.ADJUSTED,
                        hinge[0] + offset[0],
                        hinge[1] + offset[1])));
        for (String line : List.of("P10 LOOSE 50", "P10 H1 80", "P10 H2 60", "H1 H2 100", "I1 I2 70")) {
            network.add(Observation.of(
                    Kind.DISTANCE,
                    line.split(" ", -1)[0],
                    line.split(" ", -1)[1],
                    Double.parseDouble(line.split(" ", -1)[2]),
                    0.002));
        }
        Result result = Suite.adjust(network.build());
        Suite.assertSamePoints(Suite.adjust(sound), result, 1e-7);
        for (String id : extra.keySet()) {
            assertTrue(result.diagnostics().toString().contains(id), id);
        }
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void onlyTheGrossErrorGoesByTolerance(Simulation.Kind kind) {
        Network sound = new Simulation(kind, Simulation.Shape.BARE, 40, 8).network();
        for (int index = 5; index < 90; index += 17) {
            Result result = Suite.adjust(Suite.spoilt(
                    sound, Map.of(index, sound.observation(index).kind().isAngular() ? 0.7 : 25.0)));
            // In a corner two lines can be in series. That must then be said, and either may go.
            if (Suite.messages(result, "inseparable").contains("(no. " + (index + 1) + ")")) {
                continue;
            }
            Suite.assertSamePoints(Suite.adjust(sound.problem(Set.of(index + 1))), result, 1e-7);
        }
    }
}
