package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;
import org.plumbline.tests.WorkbookFile;

class HostileInputTest {
    private static final List<String> WILD = List.of(
            "0",
            "-1",
            "1e9",
            "1e-30",
            "1e308",
            "400",
            "",
            "NaN",
            "0.000001",
            "99999999",
            "A",
            "<",
            "\"",
            "-",
            ",",
            "#",
            "mm",
            "°",
            "1,204",
            "14.05");
    private static final String TYPED =
            """
            Weir, May
            epoch: 14.5.2024
            Pt,N (ft),E (ft),Elev (ft),role
            S,0,0,100,fixed
            R,100,0,100,fixed
            T,,,,new
            Station,Target,Hz,Hz stdev,V,V stdev,SD,SD stdev,HI,HT,date,time,note
            ,,d.mmss,",deg,",m,mm,m,m
            S,R,0.0000,1,90°00'00",1,30.48 m,2,1.5,1.5,2024-05-14,10:10,"windy, cold"
            # a pause
            ",T,90.3000,1,60.5,1,20,2,1.5,1.8,",10:15,"
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bridge.gkf",
                "levelling.csv",
                "gnss.csv",
                "bridge.csv",
                "triangle.json",
                "spatial",
                "vectors",
                "matrices",
                "typed"
            })
    void seededMutationsEndInAResultOrAMessage(String example) throws IOException {
        String text =
                switch (example) {
                    case "spatial" ->
                        Suite.text(new Simulation(Simulation.Kind.SPATIAL, Simulation.Shape.BARE, 6, 1)
                                .free(true)
                                .network());
                    case "vectors" -> Suite.text(new Simulation(Simulation.Kind.GNSS, 6, 1).network());
                    case "matrices" ->
                        "{\"A\": [[1, 0], [1, 1],\n[0, 1], [2, 1]], \"f\": [1, 2.5, 1, 3],\n\"C\": [[1, -1]], \"fx\": [0], \"datum\": [0],\n\"components\": [{\"name\": \"a\", \"Q\": [1, 2, 1, 1], \"prior\": 1}]}";
                    case "typed" -> TYPED;
                    default -> Files.readString(Suite.example(example));
                };
        IntStream.range(0, Integer.getInteger("plumbline.mutations", 250))
                .parallel()
                .forEach(seed -> {
                    String mutant = mutated(text, new Random(seed * 7919L));
                    assertEndsWell(mutant.getBytes(StandardCharsets.UTF_8), seed, mutant);
                });
    }

    /** The cells, the XML inside and the packed bytes are mutated in turn. */
    @Test
    void seededMutationsOfAWorkbookEndInAResultOrAMessage() {
        String cells = TYPED.replace("\"windy, cold\"", "windy").replace("2024-05-14", "{s=\"2\"><v>45426</v>}");
        assertEquals(
                0,
                Suite.run(new WorkbookFile().sheet("Weir", cells).bytes(), "adjust", "-")
                        .status());
        IntStream.range(0, 3 * Integer.getInteger("plumbline.mutations", 250))
                .parallel()
                .forEach(seed -> {
                    Random random = new Random(seed * 7919L);
                    StringBuilder content = new StringBuilder();
                    byte[] bytes = new WorkbookFile()
                            .sheet("Weir", seed % 3 == 0 ? mutated(cells, random) : cells)
                            .bytes(part -> {
                                String changed = seed % 3 == 1 && random.nextInt(3) == 0 ? mutated(part, random) : part;
                                content.append(changed);
                                return changed;
                            });
                    if (seed % 3 == 2) {
                        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                    }
                    assertEndsWell(bytes, seed, content.toString());
                });
    }

    private static void assertEndsWell(byte[] bytes, int seed, String mutant) {
        Suite.Run run = Suite.run(
                bytes,
                "adjust",
                "-",
                "--json",
                "-",
                "--with",
                seed % 2 == 0 ? "reliability" : "reliability,robust,vce");
        boolean plan = run.status() == 2 && run.errors().contains("this is a plan");
        assertTrue(plan || List.of(0, 3, 4).contains(run.status()), seed + ": " + run.errors() + mutant);
        assertFalse(
                run.out().matches("(?s).*: ?\"?-?(NaN|Infinity)\"?[,}].*") && !mutant.contains("NaN"),
                seed + ": " + mutant);
    }

    private static String mutated(String original, Random random) {
        String text = original;
        for (int step = random.nextInt(3); step >= 0; step--) {
            List<MatchResult> spots = Pattern.compile(List.of("[\\d.]+", "[\\d.]+", "[\\d.]+", "(?m)^.*\n", "\\w+", ".")
                            .get(random.nextInt(6)))
                    .matcher(text)
                    .results()
                    .toList();
            if (spots.isEmpty()) {
                break;
            }
            MatchResult spot = spots.get(random.nextInt(spots.size()));
            String replacement = random.nextBoolean()
                    ? WILD.get(random.nextInt(WILD.size()))
                    : spots.get(random.nextInt(spots.size())).group();
            text = text.substring(0, spot.start()) + replacement + text.substring(spot.end());
        }
        return text;
    }

    @Test
    void noEntityIsExpandedAndNoFileIsRead(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "PASSWORD");
        for (String entity : List.of("SYSTEM \"" + secret.toUri() + "\"", "\"&b;&b;&b;\"")) {
            Suite.Run run = Suite.read("<!DOCTYPE gama-local [<!ENTITY b \"xx\"><!ENTITY a " + entity
                    + ">]><gama-local><network><description>&a;</description></network></gama-local>");
            assertEquals(3, run.status());
            assertTrue(
                    run.errors().contains("entities are not expanded")
                            && !run.errors().contains("PASSWORD"),
                    run.errors());
        }
    }

    @Test
    void hugeClaimsAndDeepNestingAreRefused() throws IOException {
        String vectors = Suite.text(new Simulation(Simulation.Kind.GNSS, 6, 1).network());
        for (String text : List.of(
                vectors.replaceFirst("dim=\"\\d+\"", "dim=\"2000000000\""),
                "<gama-local>" + "<a>".repeat(100_000),
                "{\"name\":" + "[".repeat(100_000),
                "{\"A\": {\"rows\": 2000000000}}")) {
            assertEquals(3, Suite.read(text).status());
        }
    }

    @Test
    void theLimitsOfTablesAndMatricesAreStated() {
        String header = "from,to,dh (m),stdev (mm),note\nA,B,1,1,";
        Map.of(
                        header + "x".repeat(65_537),
                        "stdin:2: .*65536",
                        header + ",".repeat(16_384) + "x",
                        "stdin:2: .*16384",
                        header + ",".repeat(1_000_001),
                        "stdin:2: .*1000000",
                        "{\"parameters\": [\"" + "x".repeat(70_000) + "\"]}",
                        "stdin:1: .*65536",
                        "{\"f\": [" + "1".repeat(1001) + "]}",
                        "stdin:1: .*1000 in a number",
                        "{\"A\": {\"rows\": 40000000, \"columns\": 1}}",
                        "stdin:1: .*far more rows")
                .forEach((text, message) -> {
                    Suite.Run run = Suite.read(text);
                    assertTrue(run.status() == 3 && run.errors().matches("(?s)" + message + ".*"), run.errors());
                });
    }

    @Test
    void allFaultsAreReportedAndThousandsAreSummarised() throws IOException {
        Suite.Run run = Suite.read(Suite.text(new Simulation(Simulation.Kind.PLANE, 200, 1).network())
                .replace("stdev=\"5.000\"", "stdev=\"five\"")
                .replaceFirst("<point id", "<pont id"));
        assertTrue(
                run.errors().contains("Did you mean 'point'?")
                        && run.errors().contains("1175 more")
                        && run.errors().lines().count() < 30,
                run.errors());
    }
}
