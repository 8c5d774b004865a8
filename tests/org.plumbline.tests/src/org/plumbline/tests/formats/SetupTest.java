package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.formats.Setup;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** A saved set-up runs again, and switches off what it was saved with. */
class SetupTest {
    private static final String HEAD = "point,height (m),role\nA,100,fixed\nB 1,,adjusted\nfrom,to,dh (m),stdev (mm)\n";

    @TempDir
    Path folder;

    private static String runs(String values) {
        return HEAD + values.replaceAll("(\\S+) ?", "A,B 1,1.00$1,1\n");
    }

    private static List<Integer> switchedOff(JsonNode result) {
        return IntStream.range(0, result.get("observations").size())
                .filter(i -> "switched-off"
                        .equals(result.at("/observations/" + i + "/excluded").asText()))
                .mapToObj(i -> i + 1)
                .toList();
    }

    private static Suite.Run again(Path setup, Object... more) {
        return Suite.command(Stream.concat(Stream.of("adjust", setup, "--json", "-"), Stream.of(more))
                .toArray());
    }

    private void assertRuns(Path setup) throws IOException {
        assertEquals(101.002, again(setup).json().at("/points/1/z").asDouble(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\\b.csv", "a\nb.csv", " a.csv ", "\"a\".csv", "#a = b.csv", "-", "a\tb\r.csv"})
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anyNameOfAFileSurvives(String name) throws IOException {
        Path setup = folder.resolve("s.plumbline");
        Suite.command("adjust", Files.writeString(folder.resolve(name), runs("1 3")), "--save-setup", setup);
        assertRuns(setup);
    }

    @Test
    void anyValueOfAnOptionSurvives() throws IOException {
        Setup setup = Setup.of(folder.resolve("a.csv"))
                .with("x", Map.of("text", " a\nwith = b\u00A0\u202E\\ \uD83D\uDE00\""))
                .withEncoding("GBK")
                .withExcluded(Set.of(2));
        Path file = folder.resolve("s.plumbline");
        assertEquals(setup, Setup.load(Files.writeString(file, setup.toText(file))));
    }

    @Test
    void itRunsByEveryNameAndAfterAMove() throws IOException {
        Path job = Files.createDirectories(folder.resolve("job/deep/er"))
                .getParent()
                .getParent();
        Path link = Files.createSymbolicLink(job.resolve("link"), Path.of("deep/er"));
        Path input = Files.writeString(job.resolve("in.csv"), runs("1 3"));
        Suite.command("adjust", input, "--save-setup", link.resolve("s.plumbline"));
        assertRuns(link.resolve("s.plumbline"));
        assertRuns(job.resolve("deep/er/s.plumbline"));
        assertRuns(Files.createSymbolicLink(folder.resolve("alias.plumbline"), link.resolve("s.plumbline")));
        Suite.command("adjust", link.resolve("../../in.csv"), "--save-setup", job.resolve("t.plumbline"));
        assertRuns(Files.move(job, folder.resolve("moved")).resolve("t.plumbline"));
    }

    @Test
    void standardInputIsKeptBesideIt() throws IOException {
        Path setup = folder.resolve("s.plumbline");
        for (int run = 0; run < 2; run++) {
            byte[] input = runs("1 9 3").getBytes(StandardCharsets.UTF_8);
            assertEquals(
                    0,
                    Suite.run(input, "adjust", "-", "--exclude", 2, "--save-setup", setup)
                            .status());
        }
        assertRuns(setup);
        assertEquals(2, folder.toFile().list().length);
    }

    @ParameterizedTest
    @CsvSource({
        "1 9 3, 2, 5 1 9 3, 3",
        "1 9 3, 2, 9 3, 1",
        "1 9 3, 2, 3 1 2 9, 4",
        "1 9 3, 2, 9 5 1 9 3, 4",
        "1 9 2 3 9 4, 5, 7 1 9 2 3 9 4, 6",
        "1 9 2 3 9 4, 5, 3 9 4 1 9 2, 2",
        "1 9 2 3 9 4, 5, 1 2 3 9 4, 4",
        "9 9 9 9, 3, 1 9 9 9 9, 4",
        "1 9 3, 2, 1 2 3,",
        "1 9 3, 2, 1 3,",
        "1 9 2 3 9 4, 5, 1 9 2 3 4,",
        "1 9 3, 2, 1 9 3 1 9 3,"
    })
    void anExclusionFollowsItsObservationOrSaysThatItCannot(String before, int saved, String after, Integer found)
            throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), runs(before));
        Path setup = folder.resolve("s.plumbline");
        Suite.command("adjust", input, "--exclude", saved, "--save-setup", setup);
        assertEquals(List.of(saved), switchedOff(again(setup).json()));
        Files.writeString(input, runs(after));
        Suite.Run run = again(setup);
        assertEquals(found == null ? List.of() : List.of(found), switchedOff(run.json()));
        assertEquals(found == null, run.errors().contains("warning: the exclusion of dh A to B 1"), run.errors());
    }

    @Test
    void anExclusionStaysInItsFileAndAFurtherNumberMeansTodaysRow() throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), runs("1 9 3"));
        Path setup = folder.resolve("s.plumbline");
        Suite.command(
                "adjust",
                first,
                Files.writeString(folder.resolve("b.csv"), runs("1 9 3 4")),
                "--exclude",
                5,
                "--save-setup",
                setup);
        Files.writeString(first, runs("2 1 9 3"));
        assertEquals(List.of(5, 6), switchedOff(again(setup, "--exclude", 5).json()));
    }

    @Test
    void versionOneMigratesToTheStoredVersionTwo() throws IOException {
        for (String name : List.of("settling.csv", "settling.plumbline")) {
            Files.copy(Cases.DATA.resolve("version-1").resolve(name), folder.resolve(name));
        }
        Path migrated = folder.resolve("new.plumbline");
        Suite.Run old = again(folder.resolve("settling.plumbline"), "--encoding", "UTF-8", "--save-setup", migrated);
        assertTrue(
                old.errors().contains("settling.plumbline:9: warning: this set-up knows observations by their numbers"),
                old.errors());
        Path stored = Cases.DATA.resolve("version-2/settling.plumbline");
        assertEquals(Files.readString(stored), Files.readString(migrated));
        for (Path setup : List.of(migrated, stored)) {
            Suite.Run run = again(setup);
            assertEquals(old.json().get("findings"), run.json().get("findings"));
            assertEquals(List.of(4), switchedOff(run.json()));
            assertFalse(run.errors().contains("numbers alone"));
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void versionOneFindsTheFilesThatItUsedToFindAndThoseThatItLost() throws IOException {
        Files.createDirectory(folder.resolve("data"));
        Map<String, String> saved =
                Map.of("data/a.csv", "data\\a.csv", "b\\c.csv", "b\\c.csv", " d.csv ", " d.csv ", "\"e\"", "\"e\"");
        for (String name : saved.keySet()) {
            Files.writeString(folder.resolve(name), runs("1 3"));
            assertRuns(
                    Files.writeString(folder.resolve("s.plumbline"), "plumbline-setup = 1\nfile = " + saved.get(name)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file = \"a",
                "file = \"a\" b",
                "exclude = 1 knid=dh",
                "exclude = 1 twin=3/2",
                "exclude = x kind=dh"
            })
    void aDamagedLineIsNamed(String line) throws IOException {
        Suite.Run run =
                again(Files.writeString(folder.resolve("s.plumbline"), "plumbline-setup = 2\nfile = a\n" + line));
        assertTrue(run.status() == 3 && run.errors().contains("s.plumbline:3: error"), run.errors());
    }
}
