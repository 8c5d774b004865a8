package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.testkit.internal.LevelText;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** Lines of levels, whose turning points are counted from 1 in each. */
class LevellingTest {
    private static final Map<String, Double> HEIGHTS = Map.of("BM1", 50.0, "BM2", 53.25, "BM3", 48.5);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void turningPointsStayInTheirLineAndTheStartHeightIsNoControl(boolean dini) throws IOException {
        String text = new LevelText(HEIGHTS, dini, 0, 1)
                .line(5, "BM1", "BM2")
                .line(4, "BM2", "BM3", "BM1")
                .toString();
        JsonNode result = Jobs.adjust(text, Site.file(folder, "marks.csv", "point,height (m)\nBM1,50\n"));
        assertEquals(List.of("BM1", "BM2", "BM3"), Site.names(result));
        HEIGHTS.forEach((name, height) -> assertEquals(height, Jobs.figure(result, name, "z"), 5e-5));
        assertEquals(1, result.at("/summary/degreesOfFreedom").asInt());
        assertTrue(Site.verdict(Jobs.adjust(text)).contains("free in height"));
    }

    /** Five stations of 50 m are a quarter of a kilometre. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theWeightGrowsWithTheRootOfTheLength(boolean dini) {
        Site.Mean line = Site.reduced(
                        new LevelText(HEIGHTS, dini, 0, 2).line(5, "BM1", "BM2").toString(),
                        "--stdev-levelling",
                        "0.8mm")
                .get("dh BM1 BM2");
        assertEquals(3.25, line.value(), 3e-5);
        assertEquals(0.0004, line.deviation(), 1e-10);
    }

    @Test
    void aLoopKeepsItsMisclosure() throws IOException {
        String text = new LevelText(HEIGHTS, true, 0, 3).line(8, "BM1", "BM1").toString();
        JsonNode result = Jobs.adjust(text);
        assertEquals(1, result.at("/summary/degreesOfFreedom").asInt());
        assertEquals(
                "passed",
                Jobs.adjust(new LevelText(HEIGHTS, true, 0.001, 3)
                                .line(8, "BM1", "BM1")
                                .toString())
                        .at("/summary/globalTest")
                        .asText());
        assertEquals(
                "failed",
                Jobs.adjust(new LevelText(HEIGHTS, true, 0.02, 3)
                                .line(8, "BM1", "BM1")
                                .toString())
                        .at("/summary/globalTest")
                        .asText());
    }

    @Test
    void marksThatAreNumbersTooAreToldFromTurningPoints() throws IOException {
        Map<String, Double> heights = Map.of("100", 50.0, "200", 53.25, "300", 44.5);
        JsonNode result = Jobs.adjust(new LevelText(heights, false, 0, 4)
                .line(4, "100", "200")
                .line(4, "200", "300")
                .line(4, "300", "100")
                .toString());
        assertEquals(1, result.at("/summary/degreesOfFreedom").asInt());
        assertEquals(-5.5, Jobs.figure(result, "300", "z") - Jobs.figure(result, "100", "z"), 1e-4);
    }

    @Test
    void anIntermediateSightHangsOnTheBackPointAndACancelledReadingIsSkipped() {
        String line = "For M5|Adr 00001|%-31s|%-22s|%-22s|%-22s| \n";
        Map<String, Site.Mean> means = Site.reduced(line.formatted("TO  Start-Line BF", "", "", "")
                + line.formatted("KD1       BM", "Rb 1.500 m", "HD 20 m", "")
                + line.formatted("KD1     Sill", "Rz 0.400 m", "HD 10 m", "Z 9 m")
                + line.formatted("KD1      End#####", "Rf 2.900 m", "HD 20 m", "")
                + line.formatted("KD1      End", "Rf 1.900 m", "HD 20 m", "")
                + line.formatted("KD1      End", "", "", "Z 77 m")
                + line.formatted("TO  End-Line", "", "", ""));
        assertEquals(Set.of("dh BM Sill", "dh BM End"), means.keySet());
        assertEquals(1.1, means.get("dh BM Sill").value(), 1e-9);
        assertEquals(-0.4, means.get("dh BM End").value(), 1e-9);
    }

    @Test
    void theExampleGivesTheHeightsFromWhichItWasMade() throws IOException {
        JsonNode result = Suite.command("adjust", Suite.example("quarry/quarry.plumbline"), "--json", "-")
                .json();
        assertArrayEquals(new double[] {1188.270, 2236.815, 394.406}, Site.place(result, "S4"), 0.0015);
        assertTrue(Jobs.figure(result, "S4", "sz") < 0.0005);
        assertEquals("passed", result.at("/summary/globalTest").asText());
    }

    private static String bolts(double settlement, long seed) {
        Map<String, Double> heights = Map.of("500", 50.0, "11", 50.5, "12", 51 - settlement, "13", 51.2, "14", 50.4);
        return new LevelText(heights, false, 0.001, seed)
                .line(1, "500", "11", "12", "13", "14", "500")
                .toString();
    }

    @Test
    void aNumberedBoltThatSettlesIsNotTakenForAnotherPoint() throws IOException {
        JsonNode result = Jobs.adjust(
                bolts(0, 5),
                Site.file(folder, "later.gsi", bolts(0.03, 6)),
                Site.file(folder, "marks.csv", "point,height (m)\n500,50\n"),
                "--epoch=2024",
                "--epoch=2025",
                "--epoch=2024",
                "--with",
                "kinematic");
        assertEquals(
                -0.03,
                Jobs.row(result.at("/findings/kinematic/points"), "id", "12")
                        .get("vz")
                        .asDouble(),
                0.001);
    }

    @Test
    void theFarMarkOfADoubleRunIsNoTurningPoint() throws IOException {
        Map<String, Double> heights = Map.of("BM1", 50.0, "17", 50.5, "230", 51.0, "BM2", 51.3);
        String text = new LevelText(heights, false, 0, 7)
                .line(1, "BM1", "17", "230", "BM2", "230", "17", "BM1")
                .toString();
        assertEquals(List.of("17", "230", "BM1", "BM2"), Site.names(Jobs.adjust(text)));
    }

    @Test
    void aLineThatWasDownloadedTwiceCountsOnce() throws IOException {
        LevelText lines = new LevelText(HEIGHTS, false, 0.001, 8).line(3, "BM1", "BM2");
        String first = lines.toString();
        String both = lines.line(3, "BM2", "BM1").toString();
        assertEquals(
                Jobs.adjust(both).get("points"),
                Jobs.adjust(both, Site.file(folder, "earlier.gsi", first)).get("points"));
    }

    @Test
    void onlyTheirHeightsMakeNumbersThePointsOfATotalStation() throws IOException {
        FieldJob job = new FieldJob(9)
                .point("1", 0, 0, 50)
                .point("2", 100, 0, 50.4)
                .point("3", 0, 100, 50.9)
                .point("BM", 70, 70, 51.5);
        Path shots = Site.file(folder, "shots.gsi", FieldText.GSI16.of(job.setUp("1", 1, "2", "3", "BM")));
        Path control = Site.file(folder, "control.csv", Site.control(job, "1", "BM"));
        Map<String, Double> heights = Map.of("1", 50.0, "2", 50.4, "3", 50.9, "BM", 51.5, "Far", 55.0);
        JsonNode through = Jobs.adjust(
                new LevelText(heights, false, 0, 9)
                        .line(1, "BM", "2", "3", "BM")
                        .toString(),
                shots,
                control);
        assertTrue(Jobs.figure(through, "3", "sz") < 0.0003);
        JsonNode past = Jobs.adjust(
                new LevelText(heights, false, 0, 9).line(5, "BM", "Far").toString(), shots, control);
        Site.assertTruth(job, past, 3e-4);
        assertEquals(55, Jobs.figure(past, "Far", "z"), 1e-4);
        assertTrue(Jobs.figure(past, "3", "sz") > 0.001);
    }

    @Test
    void oneRunBetweenTwoLoopsIsUnchecked() throws IOException {
        Map<String, Double> heights = Map.of("A", 50.0, "B", 51.0, "C", 52.0, "D", 53.0);
        String text = new LevelText(heights, true, 0.001, 10)
                .line(2, "A", "B", "A")
                .line(2, "B", "C")
                .line(2, "C", "D", "C")
                .toString();
        JsonNode free = Jobs.adjust(text);
        JsonNode held = Jobs.adjust(text, Site.file(folder, "marks.csv", "point,height (m)\nA,50\n"));
        for (String name : heights.keySet()) {
            assertEquals(
                    name.matches("B|C"), Jobs.point(free, name).get("unchecked").asBoolean(), name);
            assertEquals(
                    name.matches("C|D"), Jobs.point(held, name).get("unchecked").asBoolean(), name);
        }
    }

    /** The ground is flat, so among so many numbers some agree within 2 cm. */
    @Test
    void turningPointsThatAgreeByChanceStayApart() throws IOException {
        Map<String, Double> heights = Map.of("1000", 50.0, "3000", 50.1, "4000", 50.2);
        for (int seed = 0; seed < 5; seed++) {
            JsonNode result = Jobs.adjust(new LevelText(heights, true, 0, seed)
                    .line(15, "1000", "3000")
                    .line(15, "3000", "4000")
                    .line(15, "4000", "1000")
                    .toString());
            assertEquals(1, result.at("/summary/degreesOfFreedom").asInt());
        }
    }

    @Test
    void aListedBoltKeepsItsBlunderInSight() throws IOException {
        JsonNode result = Jobs.adjust(
                bolts(0, 11) + bolts(0.03, 12),
                Site.file(folder, "marks.csv", "point,height (m),role\n500,50,fixed\n12,,adjusted\n"));
        assertEquals("failed", result.at("/summary/globalTest").asText());
    }
}
