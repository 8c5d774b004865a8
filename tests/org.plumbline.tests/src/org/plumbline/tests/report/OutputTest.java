package org.plumbline.tests.report;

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
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

class OutputTest {

    @TempDir
    Path folder;

    private static Suite.Run dam(Object... more) {
        return Suite.command(Stream.concat(Stream.of("adjust", Suite.example("dam/dam.plumbline")), Stream.of(more))
                .toArray());
    }

    @Test
    void resultsFollowTheSchemaAndRepeatByteForByte() throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Cases.JSON.readTree(
                        Cases.ROOT.resolve("docs/result.schema.json").toFile()));
        Suite.Run dam = dam(
                "--set",
                "kinematic.at=2024",
                "--set",
                "kinematic.breaks=C5@2023.3",
                "--set",
                "reliability.effects=C5",
                "--set",
                "kinematic.group=C3,C5,C7,C9",
                "--set",
                "kinematic.nuisance=scale",
                "--json",
                "-");
        for (Suite.Run run : List.of(
                dam,
                Suite.command(
                        "adjust", Suite.example("stations/SLID.tenv3"), "--with", "kinematic,robust", "--json", "-"),
                Suite.command("adjust", Suite.example("quarry/quarry.plumbline"), "--with", "vce", "--json", "-"),
                Suite.command(
                        "adjust", Suite.example("triangle.json"), "--with", "vce,robust,reliability", "--json", "-"),
                Suite.command(
                        "adjust", Suite.example("plans/two-stations.gkf"), "--with", "reliability", "--json", "-"))) {
            assertEquals(Set.of(), schema.validate(run.json()));
        }
        assertFalse(schema.validate(Cases.JSON.readTree(dam.out().replace("\"mdb\"", "\"bias\"")))
                .isEmpty());
        Locale before = Locale.getDefault();
        String expected = dam("--json", "-").out()
                + dam("--html", "-").out()
                + dam("--text", "-").out();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(
                    expected,
                    dam("--json", "-").out()
                            + dam("--html", "-").out()
                            + dam("--text", "-").out());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theDamsVerdictIsItsTruth() {
        String summary = dam().out();
        for (String fact : List.of(
                "Alarm: on 2025-11-04, Slope1 is 1",
                "Over the limit of 15.0 mm: Slope1 at 1",
                "9 of 18 points move",
                "Slope2 has moved",
                "with the seasons",
                "with 'lake level (m)'",
                "Rejected 2 observations",
                "distance R2 to C6",
                "direction R3 to C3",
                "mgon, where 0.300 was stated.")) {
            assertTrue(summary.contains(fact), fact + " in " + summary);
        }
    }

    @Test
    void usersTextStaysText() throws Exception {
        Path input = Files.writeString(
                folder.resolve("net.gkf"),
                Files.readString(Suite.example("bridge.gkf"))
                        .replace("Pier1", "&lt;script>'&amp;--")
                        .replace("Pier2", "=1+1"));
        Suite.Run run = Suite.command(
                "adjust",
                input,
                "--with",
                "reliability",
                "--exclude",
                "3",
                "--html",
                folder.resolve("r.html"),
                "--svg",
                folder.resolve("r.svg"),
                "--xml",
                folder.resolve("r.xml"),
                "--export",
                folder.resolve("r.gkf"),
                "--csv",
                folder.resolve("csv"));
        assertEquals(0, run.status(), run.errors());
        assertEquals(
                1,
                Pattern.compile("<script")
                        .matcher(Files.readString(folder.resolve("r.html")))
                        .results()
                        .count());
        for (String name : List.of("r.svg", "r.xml", "r.gkf")) {
            assertEquals(
                    0,
                    DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(folder.resolve(name).toFile())
                            .getElementsByTagName("script")
                            .getLength());
        }
        assertTrue(Files.readString(folder.resolve("csv/points.csv")).contains("\n'=1+1,"));
        assertTrue(Files.exists(folder.resolve("csv/reliability-observations.csv")));
    }

    @Test
    void aNameCannotTurnTheTextAroundIt() throws IOException {
        String name = "P\u202E1\u2067";
        byte[] input = Files.readString(Suite.example("bridge-blunders.gkf"))
                .replace("Pier2", name)
                .getBytes(StandardCharsets.UTF_8);
        for (String option : OverwriteTest.fileWriters()) {
            Suite.Run run = Suite.run(input, "adjust", "-", "--with", "robust", option, "-", "--csv", folder);
            String all = run.out() + run.errors() + Files.readString(folder.resolve("points.csv"));
            assertFalse(all.contains("\u202E") || all.contains("\u2067"), option);
            assertTrue(run.errors().contains("P[U+202E]1[U+2067]"), run.errors());
        }
        String exported = Suite.run(input, "adjust", "-", "--export", "-").out();
        assertTrue(
                Suite.read(exported).json().get("points").findValuesAsText("id").contains(name));
        String hebrew = Suite.run(
                        exported.replace("Pier1", "\u05D0\u05D1").getBytes(StandardCharsets.UTF_8), "adjust", "-")
                .out();
        String row = hebrew.lines()
                .filter(line -> line.contains("\u05D0") && line.contains("adjusted"))
                .findFirst()
                .orElseThrow();
        assertEquals(0, new Bidi(row, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).getLevelAt(row.indexOf('.')));
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void anExportedNetworkAdjustsToTheSameResult(Simulation.Kind kind) throws IOException {
        Path input = Files.writeString(
                folder.resolve("in.gkf"),
                Suite.text(new Simulation(kind, 30, 2).blunders(2, 30).network()));
        JsonNode first = Suite.command(
                        "adjust", input, "--with", "robust,vce", "--export", folder.resolve("out.gkf"), "--json", "-")
                .json();
        JsonNode second = Suite.command("adjust", folder.resolve("out.gkf"), "--json", "-")
                .json();
        assertEquals(
                first.at("/summary/sumOfSquares").asDouble(),
                second.at("/summary/sumOfSquares").asDouble(),
                1e-4);
        for (int i = 0; i < 30; i++) {
            for (String axis : List.of("x", "y", "z")) {
                assertEquals(
                        first.get("points").get(i).get(axis).asDouble(),
                        second.get("points").get(i).get(axis).asDouble(),
                        1e-7);
            }
        }
    }

    @Test
    void gamasXmlHasItsUnits() {
        String xml = Suite.run(
                        "point,z (m),role\nA,0,fixed\nB,,adjusted\nfrom,to,dh (m),stdev (mm)\nA,B,1.001,1\nA,B,0.999,1\n"
                                .getBytes(StandardCharsets.UTF_8),
                        "adjust",
                        "-",
                        "--xml",
                        "-")
                .out();
        for (String element :
                List.of("sum-of-squares 2", "flt 1", "stdev 1", "qrr 0.5", "std-residual 1", "err-obs -2", "adj 1")) {
            Matcher found =
                    Pattern.compile("<" + element.split(" ", -1)[0] + ">(.*?)<").matcher(xml);
            assertTrue(found.find(), element);
            assertEquals(
                    Double.parseDouble(element.split(" ", -1)[1]), Double.parseDouble(found.group(1)), 1e-9, element);
        }
    }

    @Test
    void aFailedRunLosesNothing() throws IOException {
        Path input = Files.copy(Suite.example("triangle.json"), folder.resolve("in.json"));
        Path earlier = Files.writeString(folder.resolve("out.html"), "earlier");
        assertEquals(
                2,
                Suite.command("adjust", input, "--json", Files.createSymbolicLink(folder.resolve("link"), input))
                        .status());
        assertEquals(
                2,
                Suite.command("adjust", input, "--html", earlier, "--xml", folder.resolve("out.xml"))
                        .status());
        assertEquals(Files.readString(Suite.example("triangle.json")), Files.readString(input));
        assertEquals("earlier", Files.readString(earlier));
        assertEquals(3, folder.toFile().list().length);
    }

    @Test
    void aSavedSetupGivesTheSameResult() throws IOException {
        Path setup = folder.resolve("dam.plumbline");
        JsonNode direct = dam("--exclude", "7,9", "--set", "vce.groups=file", "--save-setup", setup, "--json", "-")
                .json();
        JsonNode saved = Suite.command("adjust", setup, "--json", "-").json();
        assertEquals(direct.get("points"), saved.get("points"));
        assertEquals("switched-off", saved.at("/observations/8/excluded").asText());
    }
}
