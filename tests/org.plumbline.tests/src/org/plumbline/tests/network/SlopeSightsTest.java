package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Sketch;

/** Sound networks whose sights say more than is asked for, or say it in an awkward way. */
class SlopeSightsTest {
    private static final String POLAR = "direction s-distance z-angle";

    private static Sketch hill(String first, String second, String others) {
        return new Sketch()
                .point("A", 0, 0, 100, first)
                .point("B", 210, 30, 131, second)
                .point("N", 90, 140, 84, others)
                .point("M", 160, -80, 118, others);
    }

    @Test
    void aPlaneJobTakesSlopeSights() throws IOException {
        Sketch sketch = hill("fix='xy'", "fix='xy'", "adj='xy'")
                .at("A")
                .sight(POLAR, "B", "N", "M")
                .at("N")
                .sight(POLAR, "A", "B", "M");
        JsonNode result = sketch.adjust();
        sketch.assertTrueIn(result, "xy", "N", "M");
        assertEquals(18, result.at("/summary/observations").asInt());
        assertTrue(Jobs.point(result, "N").get("z").isNull());
        assertEquals("auxiliary", Jobs.point(result, "N").get("height").asText());
    }

    @Test
    void unrecordedTargetHeightsDoNotSpoilAPlaneJob() throws IOException {
        Sketch sketch = hill("fix='xy'", "fix='xy'", "adj='xy'").at("A").sight(POLAR, "B", "N", "M");
        sketch.truth.get("M")[2] += 0.6;
        sketch.truth.get("B")[2] -= 0.3;
        JsonNode result = sketch.at("N").sight(POLAR, "A", "B", "M").adjust();
        sketch.assertTrueIn(result, "xy", "N", "M");
        assertTrue(Jobs.codes(result).contains("slopes-reduced"));
    }

    @Test
    void zenithAnglesBesideHorizontalDistancesStayOut() throws IOException {
        Sketch sketch =
                hill("fix='xy'", "fix='xy'", "adj='xy'").at("A").sight("direction distance z-angle", "B", "N", "M");
        JsonNode result = sketch.adjust();
        sketch.assertTrueIn(result, "xy", "N", "M");
        assertEquals(6, result.at("/summary/observations").asInt());
        assertTrue(Jobs.point(result, "N").get("height").isNull());
    }

    @Test
    void controlNeedsNoHeight() throws IOException {
        Sketch sketch = hill("fix='xyz'", "fix='xy'", "adj='xyz'").at("N").sight(POLAR, "A", "B", "M");
        JsonNode result = sketch.adjust();
        sketch.assertTrueIn(result, "xyz", "N", "M");
        assertEquals(9, result.at("/summary/observations").asInt());
        assertTrue(Jobs.point(result, "B").get("z").isNull());
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, -40})
    void aPlumbSightHoldsItsTargetOnTheVertical(double rise) throws IOException {
        Sketch sketch = hill("fix='xyz'", "fix='xyz'", "adj='xyz'")
                .point("T", 0, 0, 100 + rise, "adj='xyz'")
                .at("A")
                .sight(POLAR, "B", "N", "M")
                .sight("s-distance z-angle", "T");
        JsonNode result = sketch.adjust();
        sketch.assertTrueIn(result, "xyz", "T");
        assertEquals(40 * 1e-3 * Sketch.GON, Jobs.figure(result, "T", "sx"), 1e-8);
        assertEquals(40 * 1e-3 * Sketch.GON, Jobs.figure(result, "T", "sy"), 1e-8);
        assertEquals(0.002, Jobs.figure(result, "T", "sz"), 1e-8);
    }

    /** The vertical of the ellipsoid keeps latitude and longitude, and so the place in a grid. */
    @Test
    void aPlumbSightFollowsTheVerticalOfTheEarth() throws IOException {
        JsonNode result = Jobs.adjust(
                """
                crs: EPSG:25832
                point,north (m),east (m),height (m),role
                A,5300000,600000,900,fixed
                B,5340000,640000,500,fixed
                T,,,,adjusted
                from,to,zenith angle (gon),zenith angle stdev (mgon),slope distance (m),slope distance stdev (mm)
                A,T,200,1,600,2
                """);
        assertArrayEquals(
                new double[] {5_300_000, 600_000, 300},
                Cases.each(3, axis -> Jobs.figure(result, "T", "xyz".substring(axis, axis + 1))),
                1e-4);
    }

    /** Three distances leave each new point two places. Those between the new points decide, if a fourth fixed point is reached. */
    private static Sketch taped(long seed, boolean unique) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch()
                .point("A", 0, 0, 0, "fix='xyz'")
                .point("B", 30, 2, 1, "fix='xyz'")
                .point("C", 12, 28, -1, "fix='xyz'")
                .point("E", 25, 22, 14, "fix='xyz'");
        for (String id : List.of("1", "2", "3")) {
            sketch.point(id, random.nextDouble(30), random.nextDouble(30), random.nextDouble(4, 12), "adj='xyz'");
        }
        return sketch.at("1")
                .sight("s-distance", "A", "B", "C", "2", "3")
                .at("2")
                .sight("s-distance", "A", "B", "C", "3")
                .at("3")
                .sight("s-distance", "A", unique ? "E" : "B");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void slopeDistancesAloneServeWhereTheSolutionIsUnique(long seed) throws IOException {
        Sketch sketch = taped(seed, true);
        sketch.assertTrueIn(sketch.adjust(), "xyz", "1", "2", "3");
        assertEquals(4, Jobs.run(taped(seed, false).text()).status());
    }

    private static Sketch secondFace(Sketch sketch, double turn, String... targets) {
        for (String target : targets) {
            sketch.spoilt("direction", turn, target).reading("z-angle", target, 400 - sketch.value("z-angle", target));
        }
        return sketch;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 200})
    void theSecondFaceIsTurnedOnlyWhereTheReadingsShowIt(double turn) throws IOException {
        Sketch sketch = hill("fix='xyz'", "fix='xyz'", "adj='xyz'")
                .at("A")
                .sight(POLAR, "B", "N")
                .sight("s-distance", "M");
        JsonNode result = secondFace(sketch, turn, "M", "N", "B").adjust();
        sketch.assertTrueIn(result, "xyz", "N", "M");
        assertEquals(turn > 0, Jobs.codes(result).contains("faces-turned"));
        assertEquals(13, result.at("/summary/observations").asInt());
    }

    @Test
    void aFaceThatNothingShowsStandsWithAWarning() throws IOException {
        Sketch sketch = hill("fix='xyz'", "fix='xyz'", "adj='xyz'")
                .at("A")
                .sight(POLAR, "B", "N")
                .sight("s-distance", "M");
        JsonNode result = secondFace(sketch, 0, "M").adjust();
        sketch.assertTrueIn(result, "xyz", "M");
        assertTrue(Jobs.message(result, "face-unturned").contains("direction A to M"));
    }

    @Test
    void aSlopeDistanceWhoseRiseNothingGivesIsLeftOut() throws IOException {
        Sketch sketch = hill("fix='xy'", "fix='xy'", "adj='xy'")
                .at("A")
                .sight("direction", "B")
                .sight(POLAR, "N")
                .sight("direction s-distance", "M")
                .at("B")
                .sight("direction", "A")
                .sight(POLAR, "M");
        JsonNode result = sketch.adjust();
        sketch.assertTrueIn(result, "xy", "N", "M");
        assertTrue(Jobs.message(result, "rise-unknown").startsWith("s-distance A to M is left out"));
    }

    @Test
    void heightsWithoutADatumDoNotCostThePositions() throws IOException {
        Sketch sketch = hill("fix='xy'", "fix='xy'", "adj='xyz'").at("N").sight(POLAR, "A", "B", "M");
        JsonNode result = sketch.adjust();
        sketch.assertTrueIn(result, "xy", "N", "M");
        assertTrue(Jobs.codes(result).contains("heights-without-datum"));
    }

    private static Sketch longer(Sketch sketch, String station, String... targets) {
        return sketch.at(station).sight("direction z-angle", targets).spoilt("s-distance", 0.0344, targets);
    }

    @ParameterizedTest
    @ValueSource(strings = {"34.4mm", "estimate"})
    void aConstantIsReducedWithItsSlopeDistance(String constant) throws IOException {
        Sketch sketch = longer(
                hill("fix='xy'", "fix='xy'", "adj='xy'").point("T", 30, 20, 140, "adj='xy'"), "A", "B", "N", "M", "T");
        sketch.truth.get("M")[2] += 0.6;
        sketch.truth.get("B")[2] -= 0.3;
        JsonNode result = longer(sketch, "N", "A", "B", "M").adjust("--constant", constant, "--with", "closures");
        sketch.assertTrueIn(result, "xy", "N", "M", "T");
        assertTrue(Jobs.codes(result).contains("slopes-reduced"));
        assertFalse(Jobs.verdict(result).contains("Left out"));
        assertEquals(
                "estimate".equals(constant),
                result.at("/findings/closures/loops/0/misclosure").asDouble(1) > 1e-5);
    }

    @Test
    void theReductionKeepsTheSettingsOfAFileOfPoints(@TempDir Path folder) throws IOException {
        Sketch points = hill("fix='xy'", "fix='xy'", "adj='xy'");
        Sketch sights = new Sketch();
        sights.truth.putAll(points.truth);
        sights.at("A").sight(POLAR, "B", "N", "M").truth.get("M")[2] += 0.6;
        Path second = Files.writeString(
                folder.resolve("sights.gkf"),
                sights.at("N").sight(POLAR, "A", "M").text().replace("apriori", "aposteriori"));
        JsonNode result = points.adjust(second);
        assertTrue(Jobs.codes(result).contains("slopes-reduced"));
        assertEquals("apriori", result.at("/summary/sigmaUsed").asText());
    }

    @Test
    void aStatedConstantHelpsToTellAPlaceFromItsMirrorImage() throws IOException {
        Sketch sketch = new Sketch()
                .point("A", 0, 0, 100, "fix='xyz'")
                .point("B", 100, 0, 100, "fix='xyz'")
                .point("C", 50, 90, 100, "fix='xyz'")
                .point("D", 50, 30, 99.931, "fix='xyz'")
                .point("P", 50, 35, 112, "adj='xyz'")
                .at("P")
                .spoilt("s-distance", 0.0344, "A", "B", "C", "D");
        sketch.assertTrueIn(sketch.adjust("--constant", "34.4mm"), "xyz", "P");
        assertEquals(4, Jobs.run(sketch.text(), "--constant", "estimate").status());
    }

    @Test
    void aTargetWhoseFaceNothingShowsIsNamed() throws IOException {
        Sketch sketch = hill("fix='xy'", "fix='xy'", "adj='xy'")
                .at("A")
                .sight("direction distance", "B", "N")
                .spoilt("direction", 200, "N", "M", "B")
                .sight("distance", "M");
        assertTrue(Jobs.message(sketch.adjust(), "face-assumed").contains("first reading to M is"));
    }
}
