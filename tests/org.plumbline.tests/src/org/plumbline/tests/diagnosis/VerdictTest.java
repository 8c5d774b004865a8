package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.diagnosis.Cause;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Sketch;
import org.plumbline.tests.Suite;

/** What the user reads of a cause, and what the verdict may claim. */
class VerdictTest {
    /** A free station between four fixed points, with the detail points D1 and D2. */
    private static Sketch station() {
        return new Sketch()
                .point("A", 200, 0, 0, "fix='xy'")
                .point("B", 0, 250, 0, "fix='xy'")
                .point("C", -180, -90, 0, "fix='xy'")
                .point("E", 90, -160, 0, "fix='xy'")
                .point("S", 0, 0, 0, "adj='xy'")
                .point("D1", 30, 40, 0, "adj='xy'")
                .point("D2", -60, 80, 0, "adj='xy'")
                .at("S")
                .sight("direction distance", "A", "B", "C", "E", "D1");
    }

    private static Sketch turned() {
        return station().spoilt("direction", 0.05, "D2", "A", "B").sight("distance", "D2");
    }

    @Test
    void aTurnedCircleHasItsSizeLineEffectAndCure() throws IOException {
        JsonNode result = turned().adjust("--with", "robust");
        JsonNode cause = result.at("/findings/diagnosis/causes/0");
        assertEquals("circle-turned", cause.get("code").asText());
        assertEquals(21, cause.get("line").asInt());
        assertEquals(
                0.05 * Sketch.GON,
                result.at("/findings/diagnosis/sizes/0/value").asDouble(),
                1e-7);
        // No rejection could mend D2, so the closing backsights stay in and show the misfit.
        assertFalse(Jobs.codes(result).contains("rejected"));
        JsonNode detail = Jobs.point(result, "D2");
        assertEquals(
                Math.hypot(detail.get("x").asDouble() + 60, detail.get("y").asDouble() - 80),
                cause.get("largestShift").asDouble(),
                1e-4);
        assertEquals("[\"D2\",\"D1\",\"S\"]", cause.get("points").toString());
        assertTrue(Jobs.message(result, "circle-turned").contains("whether D1, D2 came before or after"));
        assertFalse(Jobs.verdict(result).contains("The model fits"));
        assertEquals(5, Jobs.run(turned().text(), "--fail-on", "cause").status());
        assertEquals(
                0,
                Jobs.run(station().sight("direction distance", "D2").text(), "--fail-on", "cause")
                        .status());
    }

    @Test
    void oneClosingBacksightCannotTellATurnFromABadReading() throws IOException {
        JsonNode result = station()
                .spoilt("direction", 0.05, "D2", "A")
                .sight("distance", "D2")
                .adjust();
        assertEquals(
                List.of("gross-error", "circle-turned"),
                result.at("/findings/diagnosis/causes").findValuesAsText("code"));
        assertTrue(Jobs.message(result, "possible-cause").startsWith("the data cannot tell"));
    }

    /** Cutting the ring at any station would take up both. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 6, 7})
    void twoGrossErrorsInOneLoopAreNoSecondPlace(int station) throws IOException {
        Sketch ring = new Sketch();
        for (int k = 0; k < 9; k++) {
            ring.point("T" + k, 300 * Math.cos(0.7 * k), 200 * Math.sin(0.7 * k), 0, k < 2 ? "fix='xy'" : "adj='xy'");
        }
        for (int k = 0; k < 9; k++) {
            String next = "T" + (k + 1) % 9;
            ring.at("T" + k)
                    .sight("direction", "T" + (k + 8) % 9)
                    .spoilt("direction", k == 8 ? 1 : 0, next)
                    .spoilt("distance", k == station ? 20 : 0, next);
        }
        assertFalse(Jobs.run(ring.text(), "--with", "robust")
                .errors()
                .contains("likely cause of the misfit is that the name"));
    }

    @Test
    void theModelFitsOnlyIfNothingWasLeftOutAndNoDoubtIsOpen() throws IOException {
        Network sound = new Simulation(Simulation.Kind.PLANE, 20, 2).network();
        String text = Suite.text(sound);
        assertTrue(Jobs.verdict(Jobs.adjust(text)).startsWith("The model fits:"));
        assertFalse(Jobs.adjust(text).get("findings").has("diagnosis"));
        assertTrue(Jobs.adjust(text, "--with", "diagnosis")
                .at("/findings/diagnosis/verdict/0/text")
                .asText()
                .startsWith("No common cause shows"));
        for (JsonNode result : List.of(
                Jobs.adjust(text, "--exclude", "7"),
                Jobs.adjust(Suite.text(Suite.spoilt(sound, Map.of(7, 0.1))), "--with", "robust"))) {
            assertTrue(
                    Jobs.verdict(result).contains("The global test passes, but not all observations took part"),
                    Jobs.verdict(result));
        }
    }

    @Test
    void itCountsThePointsThatNothingChecks() throws IOException {
        JsonNode result = station().sight("direction distance", "D2").adjust();
        assertEquals(2, result.at("/summary/uncheckedPoints").asInt());
        assertTrue(Jobs.verdict(result).contains("2 points rest on observations that nothing checks"));
        assertFalse(Jobs.point(result, "S").get("unchecked").asBoolean());
    }

    private static Network constrained(double scatter, double firstOff) {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 12, 4);
        Random random = new Random(1);
        NetworkEdit edit = simulation.network().edit();
        for (int i = 0; i < 12; i++) {
            edit.point(NetworkPoint.named(Simulation.id(i))
                    .withPosition(
                            Status.CONSTRAINED,
                            simulation.positions[i][0] + scatter * random.nextGaussian() + (i == 0 ? firstOff : 0),
                            simulation.positions[i][1] + scatter * random.nextGaussian()));
        }
        return edit.build();
    }

    @Test
    void constrainedPointsAreTestedUnaskedUnlessTheyAreStartValues() {
        Diagnosed found = new Diagnosed(Suite.adjust(constrained(0.001, 0.3)));
        assertEquals(
                List.of("datum-point-suspect: the constrained point P1 does not lie at its given position"),
                found.accounts());
        assertArrayEquals(new double[] {-0.3, 0}, found.sizes("value"), 0.008);
        assertEquals(List.of(), Diagnosed.of(constrained(0.001, 0)).accounts());
        Diagnosed rough = Diagnosed.of(constrained(0.3, 1));
        assertEquals(List.of(), rough.accounts());
        assertTrue(Suite.messages(rough.result(), "datum-untested").contains("taken for start values"));
    }

    @Test
    void aThirdPartyAddsACause() throws Exception {
        Network network = StaffScale.network();
        try (AutoCloseable installed = Suite.install(Cause.class, StaffScale.shiftedBy(0))) {
            Diagnosed found = new Diagnosed(Suite.adjust(network));
            assertEquals(
                    "staff-scale: the staff has a wrong scale", found.accounts().get(0));
            assertEquals(0.002, found.sizes("value")[0], 4 * found.sizes("stdev")[0]);
        }
        assertEquals("", Suite.messages(Suite.adjust(network), "staff-scale"));
    }

    @Test
    void theResultsFollowTheSchemaEvenWithoutAnAdjustment() throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Cases.JSON.readTree(
                        Cases.ROOT.resolve("docs/result.schema.json").toFile()));
        assertEquals(Set.of(), schema.validate(turned().adjust("--with", "closures")));
        String degrees = Suite.text(Mishap.DEGREES.plant(1, 0, false).network());
        Suite.Run asked = Jobs.run(degrees, "--with", "diagnosis,closures");
        Jobs.assertRefused(asked, 4, "are in decimal degrees");
        assertEquals(Set.of(), schema.validate(Cases.JSON.readTree(asked.out())));
        assertFalse(schema.validate(Cases.JSON.readTree(asked.out().replace("\"error\"", "\"warning\"")))
                .isEmpty());

        Suite.Run unasked = Jobs.run(degrees);
        Jobs.assertRefused(unasked, 4, "are in decimal degrees");
        assertEquals("", unasked.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--summary", "--text", "--json"})
    void theMendedNetworksReportReplacesThatOfTheRefusal(String writer, @TempDir Path folder) throws IOException {
        Path report = folder.resolve("report");
        String degrees = Suite.text(Mishap.DEGREES.plant(1, 0, false).network());
        for (String text : List.of(degrees, station().text())) {
            Suite.Run run = Suite.run(
                    text.getBytes(StandardCharsets.UTF_8),
                    "adjust",
                    "-",
                    "--with",
                    "diagnosis,closures",
                    writer,
                    report);
            assertEquals(text.equals(degrees) ? 4 : 0, run.status(), run.errors());
            assertEquals(text.equals(degrees), Files.readString(report).contains("could not be adjusted"));
        }
    }

    @Test
    void theEffectOfARivalIsToldWhereItIsLarger() throws IOException {
        Sketch sketch = new Sketch()
                .point("A", 0, 0, 100, "fix='xyz'")
                .point("B", 80, 0, 103, "fix='xyz'")
                .point("D", 20, 30, 99, "adj='xyz'");
        sketch.truth.get("A")[2] += 0.1;
        JsonNode result = sketch.at("A")
                .sight("direction s-distance z-angle", "B", "B", "D")
                .adjust();
        assertEquals(
                0.1,
                Jobs.row(result.at("/findings/diagnosis/causes"), "code", "instrument-height")
                        .get("largestShift")
                        .asDouble(),
                1e-3);
        assertTrue(result.at("/findings/diagnosis/verdict/0/text").asText().contains("moves D by 100"));
    }

    /** With one degree of freedom, the upper limit is the normal quantile 2.2414, and the ratio is the error in units of 2 mm. */
    @Test
    void aRatioThatOnlyJustFailsIsShownWithEnoughDigits() throws IOException {
        JsonNode result = new Sketch()
                .point("A", 0, 0, 0, "fix='xy'")
                .point("B", 100, 0, 0, "fix='xy'")
                .point("C", 0, 100, 0, "adj='xy'")
                .at("A")
                .sight("direction distance", "C")
                .sight("direction", "B")
                .spoilt("distance", 0.004488, "B")
                .adjust();
        assertEquals(
                "The model does not fit: the residuals are 2.244 times their stated size (0.03134 to 2.241 would pass at 95%).",
                result.at("/verdict/0/text").asText());
    }

    @Test
    void aRefusalNamesTheGrossErrorThatWouldRemain() {
        Network network = Mishap.SENSE.plant(2, 0, true).network();
        assertTrue(Suite.messages(Diagnosed.of(network).result(), "sense-of-angles")
                .contains("apart from what seems grossly wrong besides: d"));
    }

    @Test
    void degreesAreNamedInAPlaneJobWithSlopeSights() {
        Network spatial = new Simulation(Simulation.Kind.SPATIAL, 12, 1).network();
        NetworkEdit edit = spatial.edit()
                .observations(
                        (index, old) -> old.kind().isAngular() ? old.withReading(old.kind(), 0.9 * old.value()) : old);
        spatial.points().forEach(point -> edit.point(point.withHeight(Status.UNUSED, Double.NaN)));
        assertTrue(Diagnosed.of(edit.build())
                .accounts()
                .get(0)
                .startsWith("reading-unit: the angles are in decimal degrees"));
    }
}
