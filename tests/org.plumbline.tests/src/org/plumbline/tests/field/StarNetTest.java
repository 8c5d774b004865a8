package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** STAR*NET's records, options and projects, on figures whose answers are plain. */
class StarNetTest {
    /** A square of 100 m, with A at its south-west corner and B north of it. */
    private static final String HELD = "C A 1000 1000 ! !\nC B 1100 1000 ! !\n";

    @TempDir
    Path folder;

    private static void assertAt(JsonNode result, String name, double north, double east) {
        assertArrayEquals(
                new double[] {north, east},
                new double[] {Jobs.figure(result, name, "x"), Jobs.figure(result, name, "y")},
                2e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M A-B-D 90-00-00 100",
                "a A-B-D -270-0-0 'left\nd A-D 100 0.003 # taped",
                ".ORDER FromAtTo\nM B-A-D 90-00-00 100",
                ".SEP :\nM,A:B:D,90-00-00,100",
                ".UNITS GONS\nM A-B-D 100 100",
                ".U FeetUS\nM A-B-D 90-00-00 328.083333",
                ".UNITS FeetInt\nM A-B-D 90-00-00 328.083990",
                ".MULTIPLIER 2\nM A-B-D 90-00-00 50",
                ".SCALE 0.999\nM A-B-D 90-00-00 100.1001",
                ".PACKED\nM A-B-D 90.0000 100",
                "B A-D N90-00-00E !\nD A-D 100",
                "BM B-D S45-00-00E 141.421356",
                "DB A\nDN B 350-00-00\nDM D 80-00-00 100\nDE",
                "TB A\nT B 270-00-00 100\nT C 270-00-00 100\nTE D 270-00-00 A",
                "TB 180-00-00\nT B 270-00-00 100\nT C 270-00-00 100\nTE D",
                ".MAPMODE\nTB\nT B 90-00-00 100\nT C S0-00-00E 100\nTE D",
                "SS A-B-D 90-00-00 100",
                ".SEP _\nA A_B_D 90-0-0\nD A_D 100\nD B_D 141.421356",
                "DB,A\nDN,B,0-0-0\nDM,D,90-0-0,100\nDE",
                ".DATA OFF\nM A-B-D 91-00-00 100\n.DATA ON\nM A-B-D 90-00-00 100\nD A-D 100.5 *",
                ".ORDER EN\nC D 1100 1000 0.01 0.01\nD A-D 100"
            })
    void eachWayOfWritingItPutsTheCornerAtTheSamePlace(String records) throws IOException {
        assertAt(Jobs.adjust(HELD + records + "\n"), "D", 1000, 1100);
    }

    /** A level sight of 1 km rises (1 - k) d^2 / 2R, and STAR*NET's coefficient is half of k. */
    @ParameterizedTest
    @CsvSource({"'',0.0675", ".REFRACTION 0,0.0785"})
    void aLineInSpaceNeedsNoOptionAndHasCurvature(String option, double rise) throws IOException {
        JsonNode result = Jobs.adjust(option
                + "\nC A 0 0 10 ! ! !\nB A-P 0-00-00 !\nDV A-P 1000 90-00-00 1.6/1.1\n"
                        .substring(option.isEmpty() ? 1 : 0));
        assertEquals(10.5 + rise, Jobs.figure(result, "P", "z"), 2e-4);
    }

    @Test
    void heightDifferencesAndLevelling() throws IOException {
        JsonNode result = Jobs.adjust(
                ".3D\n.DELTA ON\nC A 0 0 10 ! ! !\nBM A-P 0-00-00 50 2 1.6/1.1\nL P-Q 1.002 1000\nL P-Q 1.008 2000\n");
        assertEquals(12.5, Jobs.figure(result, "P", "z"), 1e-6);
        assertEquals(13.504, Jobs.figure(result, "Q", "z"), 1e-6);
    }

    @Test
    void facesAreTurnedButNeverAveragedAndStatedErrorsStand() {
        Map<String, Site.Mean> means = Site.reduced(
                """
                .3D
                C A 0 0 0 ! ! !
                DB A
                DM P 10-00-02 100 90-00-00 7 0.004 &
                DM P 190-00-04 100 270-00-00
                DE
                """,
                "--starnet",
                "direction_std_err 2",
                "--stdev-centring",
                "3mm/4mm");
        assertEquals(6, means.size());
        assertEquals((36_000 + 4) * Site.SECOND, means.get("direction A P'").value(), 1e-10);
        assertEquals(7 * Site.SECOND, means.get("direction A P").deviation(), 1e-12);
        assertEquals(0.004, means.get("slope distance A P").deviation(), 1e-10);
        assertEquals(
                Math.hypot(2 * Site.SECOND, 0.005 / 100),
                means.get("direction A P'").deviation(),
                1e-11);
    }

    @Test
    void aSideShotDoesNotAffectTheAdjustment() throws IOException {
        JsonNode result = Jobs.adjust(HELD + "M A-B-D 90-00-00 100\nSS A-B-D 90-00-00 100.02\n");
        assertAt(result, "D", 1000, 1100);
        assertAt(result, "D@2", 1000, 1100.02);
    }

    @Test
    void aProjectGivesItsSettingsAndItsTickedFiles() throws IOException {
        Path data = Site.file(folder, "job.dat", "C A 0 0 ! !\n.INCLUDE more.dat\nM B-A-D 90-00-00 3937\n");
        Site.file(folder, "more.dat", "C B 0 3937 ! !\n");
        Path project = Site.file(
                folder,
                "job.snproj",
                """
                [Adjustment]
                adjustment_type 2D
                linear_units FeetUS
                coordinate_order EN
                angle_station_order From-At-To
                [Instrument]
                distance_std_err 0.007
                [DataFileList]
                3 "C:\\jobs\\job.dat"
                2 "unticked.dat"
                """);
        for (Path input : List.of(data, project)) {
            JsonNode result = Suite.command("adjust", input, "--json", "-").json();
            assertAt(result, "D", 0, 1200);
            assertEquals(
                    7,
                    Jobs.row(result.get("dataSheets"), "term", "distance constant")
                            .get("stdev")
                            .asDouble(),
                    1e-9);
            assertFalse(Jobs.codes(result).contains("starnet-assumed"));
        }
    }

    @Test
    void anIncludeStaysInItsFolder() throws IOException {
        Site.file(folder, "outside.dat", HELD);
        Path data = Site.file(
                Files.createDirectory(folder.resolve("job")),
                "job.dat",
                ".INCLUDE ../outside.dat\nM A-B-D 90-00-00 100\n");
        Jobs.assertRefused(Suite.command("adjust", data), 3, "not in this file's folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {".PRISM 30", ".ALIAS NAME A 1", ".CURVE OFF", ".COORD UTM", ".NOVELTY"})
    void anOptionThatChangesValuesIsNeverSkipped(String option) {
        Jobs.assertRefused(Jobs.run(HELD + option + "\nM A-B-D 90-00-00 100\n"), 3, ":3: error: the option");
    }

    /** At 45 degrees north on the meridian of Greenwich, a geocentric Y points east. */
    @Test
    void aVectorFromAGeographicPosition() throws IOException {
        JsonNode result = Jobs.adjust(
                ".GPS WEIGHT COVARIANCE\n.GPS FACTOR 2\nPH A 45-00-00 0-00-00 0 ! ! !\nG0 'one\nG1 A-P 0 100 0\nG2 1e-6 1e-6 1e-6\nG3 0 0 0\n",
                "--crs",
                "EPSG:32631");
        assertEquals(100, Jobs.geocentric(result, "P")[1], 1e-5);
        assertEquals(0.002, Jobs.figure(result, "P", "sx"), 1e-6);
    }

    /** 200 km from the central meridian, grid north is two degrees from true north. */
    @Test
    void aBearingInAGridIsAGridBearing() throws IOException {
        JsonNode result =
                Jobs.adjust("C A 5300000 700000 0 ! ! !\nB A-P 0-00-00 !\nD A-P 100\n", "--crs", "EPSG:25832");
        assertEquals(700_000, Jobs.figure(result, "P", "y"), 1e-4);
    }

    @Test
    void aSideShotInAnotherFileDoesNotEither() throws IOException {
        JsonNode result = Jobs.adjust(
                HELD + "C Q 1050 1000\nM A-B-D 90-00-00 100\n",
                Site.file(folder, "more.dat", "SS A-B-D 90-00-00 100.02\nSS A-B-Q 0-00-00 50\n"));
        assertEquals(List.of("A", "B", "D", "D@2", "Q"), Site.names(result));
        assertAt(result, "D", 1000, 1100);
    }
}
