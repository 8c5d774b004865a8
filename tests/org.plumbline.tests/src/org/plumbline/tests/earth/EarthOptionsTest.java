package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.formats.EarthOption;
import org.plumbline.formats.Setup;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.report.ResultWriter;
import org.plumbline.testkit.internal.Globe;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.testkit.internal.TableText;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** Nuisances with known truth, the files and flags that state them, and what is stored and written. */
class EarthOptionsTest {
    /** Three pillars in a line, whose distances show a scale and a constant apart. */
    private static final String PILLARS =
            """
            point,north (m),east (m),role
            A,0,0,fixed
            B,100,0,fixed
            C,1000,0,fixed
            from,to,distance (m),stdev (mm),group
            """;

    @TempDir
    Path folder;

    private static String readings(String group, double ppm, double millimetres) {
        DoubleUnaryOperator read = length -> length * (1 + ppm / 1e6) + millimetres / 1000;
        return "A,B," + read.applyAsDouble(100) + ",1," + group + "\nA,C," + read.applyAsDouble(1000) + ",1," + group
                + "\nB,C," + read.applyAsDouble(900) + ",1," + group + "\n";
    }

    private static double parameter(JsonNode result, String name) {
        return Jobs.row(result.get("parameters"), "name", name).get("value").asDouble();
    }

    @Test
    void eachGroupHasItsOwnScaleAndConstant() throws IOException {
        String job = PILLARS + readings("old", 12, -34.4) + readings("New one", -5, 17.5);
        JsonNode result = Jobs.adjust(
                "scale: estimate per group\nconstant of old: -34.4 mm\nconstant of New one: estimate\n" + job);
        assertEquals(12e-6, parameter(result, "scale of old"), 1e-12);
        assertEquals(-5e-6, parameter(result, "scale of New one"), 1e-12);
        assertEquals(0.0175, parameter(result, "constant of New one"), 1e-9);
        assertEquals(3, result.get("parameters").size());

        JsonNode stated = Jobs.adjust(
                "scale: 99 ppm\n" + job,
                "--scale",
                "12ppm",
                "--scale",
                "New one=-5 ppm",
                "--constant",
                "old=-34.4mm; New one=0.0175 m");
        assertEquals(0, stated.at("/summary/sumOfSquares").asDouble(), 1e-9);
        assertTrue(Jobs.codes(stated).contains("setting-overruled"));
    }

    @Test
    void aSettingHoldsForItsFileOrElseForThoseThatStateNone() throws IOException {
        String header = "from,to,distance (m),stdev (mm),group\n";
        Path own = Files.writeString(folder.resolve("own.csv"), "scale: 7 ppm\n" + header + readings("", 7, 0));
        Path silent = Files.writeString(folder.resolve("silent.csv"), header + readings("", -20, 0));
        JsonNode summary =
                Jobs.adjust("scale: -20 ppm\n" + PILLARS, own, silent).get("summary");
        assertEquals(0, summary.get("sumOfSquares").asDouble(), 1e-9);
        assertEquals(
                "taken as 7 ppm for 3 of the 6, taken as -20 ppm for 3 of the 6",
                summary.get("scale").asText());
    }

    @Test
    void aTitleIsNoSetting() throws IOException {
        JsonNode result = Jobs.adjust(
                "Scale: 1:500\nFrame: ITRF2014\nGeoid: none\nEPSG:25832\n# crs: 25832\n# refraction: 0.13\nConstant: -30 mm\n"
                        + PILLARS + readings("", 0, 0));
        assertEquals(0, result.at("/summary/sumOfSquares").asDouble());
        assertEquals(Collections.nCopies(7, "row-ignored"), Jobs.codes(result));
        assertFalse(result.get("diagnostics").findValuesAsText("severity").contains("note"));
    }

    @Test
    void aValueMayHoldTheFilesSeparator() throws IOException {
        JsonNode result = Jobs.adjust("constant: -34,4 mm\nscale: 12,5 ppm,,\n" + PILLARS + readings("", 12.5, -34.4));
        assertEquals(0, result.at("/summary/sumOfSquares").asDouble(), 1e-9);
        String job = "point,north (m),east (m),height (m),stdev (mm)\nA,5300000,500000,0,1\n";
        assertArrayEquals(
                Jobs.geocentric(Jobs.adjust("crs: 25832\n" + job), "A"),
                Jobs.geocentric(Jobs.adjust("crs: +proj=utm +zone=32 +towgs84=1,2,3 +ellps=GRS80\n" + job), "A"),
                1e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "47d30m00s,47.5",
        "47d30m00s S,-47.5",
        "47d30m00sS,-47.5",
        "47d30m00S,-47.5",
        "S 47-30-00,-47.5",
        "47.5s,-47.5",
        "47.5 N,47.5"
    })
    void aLatitudesLetterIsItsHemisphereOrItsSeconds(String written, double degrees) throws IOException {
        JsonNode result =
                Jobs.adjust("crs: 4258\npoint,latitude (deg),longitude (deg),stdev (mm)\nA," + written + ",11,1\n");
        assertEquals(degrees, Math.toDegrees(Jobs.figure(result, "A", "latitude")), 1e-12);
    }

    @Test
    void aCapitalThatMayBeSecondsOrSouthIsRefused() {
        Jobs.assertRefused(
                Jobs.run("crs: 4258\npoint,latitude (deg),longitude (deg),stdev (mm)\nA,47D30M00S,11,1\n"),
                3,
                "'47D30M00S'");
    }

    @Test
    void deviationsAlongOtherAxesThanTheirFiguresAreRefused() {
        Jobs.assertRefused(
                Jobs.run(
                        "crs: ETRS89\npoint,x (m),y (m),z (m),sN (mm),sE (mm),sU (mm)\nA,4027893,307045,4919475,3,5,30\n"),
                3,
                "are geocentric");
    }

    /** The vectors are made from the fixed points by the formula of G8, with the turn about the axes of their middle. */
    @Test
    void theVectorsScaleAndTurnComeBack() throws IOException {
        List<Globe.Mark> marks = List.of(
                Globe.Mark.of(1e5, 5e4, 400),
                Globe.Mark.of(104e3, 47e3, 900),
                Globe.Mark.of(96e3, 53e3, 600),
                Globe.Mark.of(105e3, 56e3, 500),
                Globe.Mark.of(95e3, 44e3, 500));
        double[] seconds = {0.4, -0.7, 1.1};
        double[] turn = new double[3];
        IntStream.range(0, 3)
                .forEach(axis -> DenseAlgebra.addMultiple(
                        turn, seconds[axis] * Math.PI / 648e3, marks.get(0).axes()[axis]));
        StringBuilder job = new StringBuilder("crs: ETRS89\npoint,x (m),y (m),z (m),role\n");
        StringBuilder vectors = new StringBuilder("from,to,dx (m),dy (m),dz (m),stdev (mm)\n");
        for (int k = 0; k < marks.size(); k++) {
            double[] place = marks.get(k).geocentric(marks.get(k).height());
            job.append("P" + k + "," + place[0] + "," + place[1] + "," + place[2] + ",fixed\n");
            double[] line = DenseAlgebra.difference(
                    place, marks.get(0).geocentric(marks.get(0).height()));
            double[] read = Cases.each(
                    3,
                    i -> (1 + 3e-6) * line[i]
                            + turn[(i + 1) % 3] * line[(i + 2) % 3]
                            - turn[(i + 2) % 3] * line[(i + 1) % 3]);
            vectors.append(k == 0 ? "" : "P0,P" + k + "," + read[0] + "," + read[1] + "," + read[2] + ",3\n");
        }
        JsonNode result =
                Jobs.adjust(job.toString() + vectors, "--vector-scale", "estimate", "--vector-turn", "estimate");
        assertEquals(3e-6, parameter(result, "vector scale"), 1e-11);
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(
                    seconds[axis],
                    parameter(
                                    result,
                                    "vector turn "
                                            + List.of("north", "east", "up").get(axis))
                            * 648e3
                            / Math.PI,
                    2e-3);
        }
        JsonNode stated = Jobs.adjust("vector scale: 3 ppm\nvector turn: 0.4, -0.7, 1.1 arcsec\n" + job + vectors);
        assertEquals(0, stated.at("/summary/sumOfSquares").asDouble(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "SPATIAL,scale,scale",
        "PLANE,scale,scale",
        "GNSS,vector-scale,vector scale",
        "GNSS,vector-turn,'vector turn north, vector turn east, vector turn up'"
    })
    void whatAFreeNetworkCannotDetermineIsRefusedByName(Simulation.Kind kind, String flag, String name) {
        String job = TableText.of(new Simulation(kind, 16, 1).free(true), true);
        Jobs.assertRefused(Jobs.run(job, "--" + flag, "estimate"), 4, "cannot determine the " + name + ":");
    }

    @Test
    void onlyTheUndeterminedOneIsNamed() {
        String job = TableText.of(new Simulation(Simulation.Kind.SPATIAL, 16, 1).free(true), true);
        Jobs.assertRefused(
                Jobs.run(job, "--scale", "estimate", "--constant", "estimate", "--refraction", "estimate"),
                4,
                "cannot determine the scale:");
    }

    @Test
    void aCrsInALaterFileServesTheEarlierOnes() throws IOException {
        Path later = Files.writeString(
                folder.resolve("control.csv"),
                "crs: EPSG:25832\npoint,north (m),east (m),height (m),role\nC,5300000,500000,0,fixed\n");
        String job =
                "point,lat (dms),lon (dms),ellipsoidal height (m),role\nA,0-30-00 S,9°00'00\"W,0,fixed\nB,,,,adjusted\nfrom,to,dx (m),dy (m),dz (m),stdev (mm)\nA,B,3,4,12,1\n";
        JsonNode result = Jobs.adjust(job, later);
        assertEquals(-0.5, Math.toDegrees(Jobs.figure(result, "A", "latitude")), 1e-12);
        assertEquals(-9, Math.toDegrees(Jobs.figure(result, "A", "longitude")), 1e-12);
        assertArrayEquals(
                new double[] {3, 4, 12},
                DenseAlgebra.difference(Jobs.geocentric(result, "B"), Jobs.geocentric(result, "A")),
                1e-8);
    }

    /** The mean of two observed places with their covariance, however the file's axes lie. */
    @ParameterizedTest
    @CsvSource({
        "ne,5300000,500000,500000.01,2",
        "en,500000,5300000,5300000.01,2",
        "sw,-5300000,-500000,-499999.99,2",
        "nw,5300000,-500000,-499999.99,-2"
    })
    void observedGridCoordinatesKeepTheirCovariance(String axes, String x, String y, String otherY, double sign)
            throws IOException {
        JsonNode result = Jobs.adjust("crs: 25832\ndeviations: apriori\naxes: " + axes
                + "\npoint,x (m),y (m),cxx (mm2),cxy (mm2),cyy (mm2)\nA," + x + "," + y + ",8," + 3 * sign + ",8\nA,"
                + x + "," + otherY + ",8," + 3 * sign + ",8\n");
        assertEquals(
                0.005,
                Math.hypot(Jobs.figure(result, "A", "x") - 5300000, Jobs.figure(result, "A", "y") - 500000),
                1e-7);
        assertEquals(Math.PI / 4, Jobs.figure(result, "A", "direction"), 1e-6);
        assertEquals(Math.sqrt(7) / 1000 / 0.9996, Jobs.figure(result, "A", "major"), 1e-9);
    }

    @Test
    void anObservedLatitudeHasItsDeviationInMetres() throws IOException {
        JsonNode result = Jobs.adjust(
                "crs: ITRF2020\npoint,latitude (deg),longitude (deg),ellipsoidal height (m),sx (mm),sy (mm),sz (mm)\nA,64.1,179.9999999,90,3,4,9\n");
        assertArrayEquals(
                new double[] {0.003, 0.004, 0.009},
                Cases.each(3, axis -> Jobs.figure(result, "A", "s" + "xyz".charAt(axis))),
                1e-9);
    }

    @Test
    void aSetupKeepsItsEarthAndRunsFromAnywhere() throws IOException {
        Setup stored = Setup.load(Cases.DATA.resolve("version-3/earth.plumbline"));
        assertEquals("estimate; far=0.2", stored.earth().get(EarthOption.REFRACTION));
        assertEquals(Set.of(EarthOption.values()), stored.earth().keySet());
        Path saved = folder.resolve("moved.plumbline");
        Files.writeString(saved, stored.toText(saved));
        assertEquals(
                Suite.command("adjust", Cases.DATA.resolve("version-3/earth.plumbline"), "--json", "-")
                        .json()
                        .get("points"),
                Suite.command("adjust", saved, "--json", "-").json().get("points"));
        assertTrue(Setup.of(saved).toText(saved).startsWith("plumbline-setup = 2\n"));
    }

    @Test
    void everyWriterServesTheExampleOrSaysWhyNot() throws IOException {
        Path example = Suite.example("valley/valley.plumbline");
        Path geoid = Suite.example("valley/geoid.gtx");
        for (ResultWriter writer : Suite.services(ResultWriter.class)) {
            Path target = folder.resolve(writer.id());
            Suite.Run run = Suite.command("adjust", example, "--" + writer.id(), target);
            if (List.of("xml", "export").contains(writer.id())) {
                Jobs.assertRefused(run, 2, "cannot hold a network with a CRS");
                assertFalse(Files.exists(target));
                continue;
            }
            assertEquals(0, run.status(), run.errors());
            String text = Files.readString(Files.isDirectory(target) ? target.resolve("points.csv") : target);
            List<String> wanted =
                    switch (writer.id()) {
                        case "svg" -> List.of(">Dam1<");
                        case "csv" -> List.of("geocentricX (m)", "scaleFactor", "convergence (rad)");
                        case "summary" -> List.of("EPSG:25832", "geoid.gtx", "refraction");
                        case "json" -> List.of("\"geocentric\":[", "\"geocentric\":null", "\"crs\"");
                        default ->
                            List.of("EPSG:25832", "geoid.gtx", "refraction", "Scale factor", "Convergence", "0.99991");
                    };
            wanted.forEach(words -> assertTrue(text.contains(words), writer.id() + " lacks " + words));
        }
        Jobs.assertRefused(Suite.command("adjust", example, "--json", geoid, "--force"), 2, "is an input");
        // The truth of the simulation that made the example.
        JsonNode result = Suite.command("adjust", example, "--json", "-").json();
        assertEquals(5270784.7630, Jobs.figure(result, "Dam1", "x"), 3 * Jobs.figure(result, "Dam1", "sx"));
        assertEquals(805.758, Jobs.figure(result, "S3", "z"), 3 * Jobs.figure(result, "S3", "sz"));
    }

    @Test
    void filesOfOneDateAreQuestionedOnlyIfTheyHoldTheSameKind() throws IOException {
        String job =
                """
                point,north (m),east (m),height (m),role
                A,0,0,0,fixed
                B,100,0,1,adjusted
                C,100,100,1,fixed
                from,to,distance (m),stdev (mm),date
                A,B,100,1,2020
                C,B,100,1,2020
                A,B,100,1,2021
                C,B,100,1,2021
                """;
        String levelling = "from,to,dh (m),stdev (mm),date\nA,B,1,1,2020\nA,B,1,1,2021\n";
        Path first = Files.writeString(folder.resolve("first.csv"), levelling);
        Path second = Files.writeString(folder.resolve("second.csv"), levelling.replace(",1,1,", ",1.001,1,"));
        assertFalse(Jobs.codes(Jobs.adjust(job, first, "--with", "kinematic")).contains("same-epoch"));
        String warning = Jobs.row(
                        Jobs.adjust(job, first, second, "--with", "kinematic").get("diagnostics"), "code", "same-epoch")
                .get("message")
                .asText();
        assertTrue(warning.contains("first.csv"), warning);
    }
}
