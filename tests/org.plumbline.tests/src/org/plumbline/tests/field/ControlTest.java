package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** What holds a field book, and which of its names are one point. */
class ControlTest {
    @TempDir
    Path folder;

    private static void assertFreeWithItsShape(FieldJob job, JsonNode result) {
        assertTrue(Site.verdict(result).contains("The network is free in plan"), Site.verdict(result));
        assertFalse(result.get("points").findValuesAsText("position").contains("fixed"));
        job.truth.forEach((name, place) -> assertEquals(
                Site.distance(job.place("A"), place),
                Site.distance(Site.place(result, "A"), Site.place(result, name)),
                4e-4,
                name));
    }

    @Test
    void withoutControlTheNetworkIsFree() throws IOException {
        FieldJob job = Site.measured(Site.marks(1), 1);
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job));
        assertFreeWithItsShape(job, result);
        assertTrue(Site.verdict(result).contains("free in height"));
        assertEquals(4, result.at("/summary/defect").asInt());
    }

    @ParameterizedTest
    @CsvSource({"0,0,0,0", "1000,1000,1000,1000", "1000,1000,1100,1000", "0,0,184.745,0", "1000,2000,1180.29,2040.5"})
    void dummiesAndPoorControlAreNeverHeld(double north, double east, double otherNorth, double otherEast)
            throws IOException {
        FieldJob job = Site.measured(Site.marks(2), 1);
        job.keyedIn.put("A", new double[] {north, east, 0});
        job.keyedIn.put("B", new double[] {otherNorth, otherEast, 0});
        assertFreeWithItsShape(job, Jobs.adjust(FieldText.SDR33.of(job)));
    }

    @Test
    void oneWrongPointAmongGoodOnesIsNamedAndNotHeld() throws IOException {
        FieldJob job = Site.measured(Site.marks(3).keyIn("A", "B", "C", "D"), 1);
        job.keyedIn.get("C")[1] += 10;
        JsonNode result = Jobs.adjust(FieldText.SDR33.of(job));
        Site.assertTruth(job, result, 3e-4);
        assertTrue(Site.message(result, "stored-contradicts")
                .get("message")
                .asText()
                .contains("positions of C "));
    }

    @Test
    void theUserDecidesWhatStoredPointsDo() throws IOException {
        FieldJob job = Site.measured(Site.marks(4).keyIn("A", "B"), 1);
        JsonNode placed = Jobs.adjust(FieldText.SDR33.of(job), "--stored-points", "place");
        assertFreeWithItsShape(job, placed);
        Site.assertTruth(job, placed, 4e-4);
        assertTrue(Site.verdict(Jobs.adjust(FieldText.SDR33.of(job), "--stored-points", "ignore"))
                .contains("arbitrary"));
        job.keyedIn.get("B")[0] += 0.04;
        assertEquals(
                1180.29, Jobs.figure(Jobs.adjust(FieldText.SDR33.of(job), "--stored-points", "hold"), "B", "x"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTableHoldsTwoDaysOfTwoMakersAgainstTheirStoredPoints(boolean withRoles) throws IOException {
        FieldJob first = Site.marks(5).setUp("A", 2, "B", "C", "7");
        first.keyedIn.put("A", new double[] {5000, 5000, 50});
        first.keyedIn.put("B", new double[] {5184.744, 5000, 58.125});
        String table = Site.control(first, "A", "D");
        JsonNode result = Jobs.adjust(
                FieldText.RW5.of(first),
                Site.file(folder, "day2.gsi", FieldText.GSI16.of(Site.marks(6).setUp("D", 2, "B", "C", "8"))),
                Site.file(folder, "control.csv", withRoles ? table : table.replaceAll(",role|,fixed", "")));
        Site.assertTruth(first, result, 5e-4);
        assertFalse(Site.verdict(result).contains("free"));
    }

    /** On the central meridian the grid has the scale 0.9996, and 100 m of height take another 15.7 ppm. */
    @Test
    void controlInAGridReducesTheDistances() throws IOException {
        FieldJob job = Site.measured(Site.marks(7), 1);
        String text = FieldText.GSI16.of(job);
        double scale = 0.9996 * (1 - 100 / 6_380_000.0);
        job.truth.replaceAll(
                (name, place) -> new double[] {5_300_000 + scale * place[0], 498_000 + scale * place[1], place[2]});
        Path control = Site.file(folder, "control.csv", Site.control(job, "A", "B"));
        Site.assertTruth(job, Jobs.adjust(text, control, "--crs", "EPSG:25832"), 4e-4);
        assertEquals(
                "failed", Jobs.adjust(text, control).at("/summary/globalTest").asText());
        Site.assertTruth(job, Jobs.adjust(FieldText.SDR33.of(job.keyIn("A", "B")), "--crs", "EPSG:25832"), 4e-4);
    }

    @Test
    void aNameForTwoPlacesIsSplit() throws IOException {
        FieldJob job = Site.measured(Site.marks(8).keyIn("A", "B"), 1).change(2, 6, shot -> shot.named("7"));
        JsonNode result = Jobs.adjust(FieldText.NIKON.of(job));
        assertArrayEquals(job.place("7"), Site.place(result, "7"), 3e-4);
        assertArrayEquals(job.place("8"), Site.place(result, "7@2"), 3e-4);
        assertEquals("7@2", result.at("/splitNames/0/id").asText());
        assertEquals(Site.message(result, "name-reused").get("line"), result.at("/splitNames/0/line"));
    }

    @Test
    void twoNamesAreDeclaredOnePointAndCloseTheLoop() throws IOException {
        FieldJob job = Site.marks(9)
                .keyIn("A", "B")
                .setUp("A", 1, "B", "D", "7")
                .setUp("B", 1, "A", "C")
                .setUp("C", 0, "B", "8", "D")
                .change(2, 2, shot -> shot.named("99"));
        JsonNode open = Jobs.adjust(FieldText.NIKON.of(job));
        JsonNode closed = Jobs.adjust(FieldText.NIKON.of(job), "--same-point", "99=D");
        assertEquals(
                open.at("/summary/degreesOfFreedom").asInt() + 3,
                closed.at("/summary/degreesOfFreedom").asInt());
        assertEquals(List.of("7", "8", "A", "B", "C", "D"), Site.names(closed));
        assertTrue(Jobs.point(open, "D").get("unchecked").asBoolean());
        assertFalse(Jobs.point(closed, "D").get("unchecked").asBoolean());
        Site.assertTruth(job, closed, 4e-4);
    }

    @Test
    void aSetUpThatHangsOnOnePointIsAdjustedWithAWarning() throws IOException {
        FieldJob job = Site.marks(10).setUp("A", 1, "B", "7").setUp("B", 1, "C", "8");
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job));
        assertTrue(Jobs.codes(result).contains("turn-assumed"));
        assertTrue(Site.verdict(result).contains("was not measured"));
        assertEquals(
                Site.distance(job.place("C"), job.place("8")),
                Site.distance(Site.place(result, "C"), Site.place(result, "8")),
                4e-4);
    }

    @Test
    void epochsOfFieldFilesShowWhatMoved() throws IOException {
        List<Object> more = new ArrayList<>(List.of("--with", "kinematic", "--epoch", 2020));
        FieldJob moved = Site.noisy(Site.marks(12));
        moved.place("7")[0] += 0.4;
        more.addAll(
                List.of(Site.file(folder, "later.gsi", FieldText.GSI16.of(Site.measured(moved, 2))), "--epoch", 2021));
        more.addAll(List.of(Site.file(folder, "control.csv", Site.control(moved, "A", "B")), "--epoch", 2021));
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(Site.measured(Site.noisy(Site.marks(11)), 2)), more.toArray());
        JsonNode points = result.at("/findings/kinematic/points");
        assertEquals(0.4, Jobs.row(points, "id", "7").get("vx").asDouble(), 0.008);
        assertFalse(Jobs.row(points, "id", "D").get("moving").asBoolean());
    }

    /** Its distances are read both ways, but nothing checks an angle. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theStationsOfAnOpenTraverseAreUnchecked(boolean held) throws IOException {
        FieldJob job = Site.marks(13)
                .point("E", 900, 2300, 99)
                .point("F", 800, 2380, 98)
                .point("G", 790, 2480, 97);
        Site.measured(held ? job.keyIn("A", "B") : job, 1)
                .setUp("D", 1, "A", "E")
                .setUp("E", 1, "D", "F")
                .setUp("F", 1, "E", "G");
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job));
        result.get("points")
                .forEach(point -> assertEquals(
                        point.get("id").asText().matches("[78EFG]"),
                        point.get("unchecked").asBoolean(),
                        point.toString()));
    }

    @Test
    void aFreeStationIsSaidToBeNoBetterThanItsCentring() throws IOException {
        FieldJob job = Site.marks(14).keyIn("A", "B", "C", "D", "8").point("Free", 1030, 2050, 100);
        for (int k = 0; k < 6; k++) {
            job.point("W" + k, 1030 + 20 * Math.cos(k), 2050 + 20 * Math.sin(k), 101 + 0.1 * k)
                    .keyIn("W" + k);
        }
        JsonNode result = Jobs.adjust(FieldText.GSI16.of(job.setUp("Free", 1, "W0", "W1", "W2", "W3", "W4", "W5")));
        assertTrue(Site.verdict(result).contains("Nothing sights Free"), Site.verdict(result));
    }

    @Test
    void controlInXAndYSaysWhichIsNorth() throws IOException {
        FieldJob job = Site.measured(Site.marks(15), 1);
        String table = Site.control(job, "A", "B");
        String text = FieldText.GSI16.of(job);
        assertFalse(Jobs.codes(Jobs.adjust(text, Site.file(folder, "named.csv", table)))
                .contains("axes-assumed"));
        assertTrue(Jobs.codes(Jobs.adjust(
                        text,
                        Site.file(
                                folder,
                                "bare.csv",
                                table.replace("north", "x").replace("east", "y").replace("height", "z"))))
                .contains("axes-assumed"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void wrongControlIsBlamedAndSplitsNoStation(boolean swapped) throws IOException {
        FieldJob job = Site.marks(16);
        String first = FieldText.GSI16.of(Site.marks(16).setUp("A", 1, "B", "D", "7"));
        Path second = Site.file(
                folder,
                "day2.gsi",
                FieldText.GSI16.of(Site.marks(17).setUp("C", 1, "B", "D", "7").setUp("D", 1, "A", "B", "C", "8")));
        job.place("C")[0] += swapped ? 0 : 90;
        String table = Site.control(job, "A", "B", "C");
        Path control =
                Site.file(folder, "control.csv", swapped ? table.replace("north (m),east", "east (m),north") : table);
        Suite.Run run = Jobs.run(first, second, control);
        assertTrue(
                run.errors().contains(swapped ? "north and east are probably swapped" : "the fault is at C."),
                run.errors());
        assertFalse(run.errors().contains("@2"), run.errors());
    }
}
