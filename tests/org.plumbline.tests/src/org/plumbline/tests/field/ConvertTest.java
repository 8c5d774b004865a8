package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.Setup;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** A converted table adjusts as its field files do, and what was stored stays readable. */
class ConvertTest {
    @TempDir
    Path folder;

    private static void assertSameResult(JsonNode expected, JsonNode actual) {
        assertEquals(Site.names(expected), Site.names(actual));
        assertEquals(expected.at("/summary/degreesOfFreedom"), actual.at("/summary/degreesOfFreedom"));
        assertEquals(
                expected.at("/summary/sumOfSquares").asDouble(),
                actual.at("/summary/sumOfSquares").asDouble(),
                1e-3);
        for (JsonNode point : expected.get("points")) {
            JsonNode other = Jobs.point(actual, point.get("id").asText());
            for (String figure : List.of("x", "y", "z", "sx", "sy", "sz")) {
                assertEquals(point.get(figure).asDouble(), other.get(figure).asDouble(), 1e-6, point + figure);
            }
            assertEquals(point.get("unchecked"), other.get("unchecked"));
        }
    }

    @ParameterizedTest
    @EnumSource(FieldText.class)
    void theTableGivesTheSameResultHeldOrFree(FieldText format) throws IOException {
        FieldJob job = Site.measured(Site.noisy(Site.marks(format.name().hashCode())), 2)
                .change(0, 12, shot -> shot.named("=7"));
        Path file = Site.file(
                folder,
                "job",
                format.of(
                        Set.of(FieldText.GSI8, FieldText.M5, FieldText.RW5, FieldText.STARNET)
                                        .contains(format)
                                ? job
                                : job.keyIn("A", "C")));
        Path table = folder.resolve("net.csv");
        assertEquals(0, Suite.command("convert", file, "--to", table).status());
        assertFalse(Files.readString(table).matches("(?s).*[,\n]=7.*"));
        for (String estimator : List.of("reliability", "vce")) {
            assertSameResult(
                    Suite.command("adjust", file, "--with", estimator, "--json", "-")
                            .json(),
                    Suite.command("adjust", table, "--with", estimator, "--json", "-")
                            .json());
        }
    }

    @Test
    void anEditedTableAndAFieldFileAreNeverReplaced() throws IOException {
        Path table = folder.resolve("net.csv");
        Path job = Files.copy(Suite.example("quarry/day1.gsi"), folder.resolve("day1.gsi"));
        assertEquals(0, Suite.command("convert", job, "--to", table).status());
        assertEquals(0, Suite.command("convert", job, "--to", table).status());
        String edited = Files.readString(table).replace("1.509", "1.609");
        Files.writeString(table, edited);
        assertEquals(2, Suite.command("convert", job, "--to", table).status());
        assertEquals(edited, Files.readString(table));
        assertEquals(2, Suite.command("convert", job, "--to", job, "--force").status());
        assertEquals(2, Suite.command("adjust", table, "--json", job).status());
        assertEquals(-1, Files.mismatch(job, Suite.example("quarry/day1.gsi")));
    }

    @Test
    void theStoredSetupAndTableStillRun() throws IOException {
        Path stored = Cases.DATA.resolve("version-4/field.plumbline");
        Setup setup = Setup.load(stored);
        assertEquals(Set.of(FieldOption.values()), setup.field().keySet());
        Path saved = folder.resolve("moved.plumbline");
        Files.writeString(saved, setup.toText(saved));
        JsonNode result = Suite.command("adjust", stored, "--json", "-").json();
        assertArrayEquals(new double[] {1000, 1030.48, 100}, Site.place(result, "P"), 5e-4);
        assertSameResult(result, Suite.command("adjust", saved, "--json", "-").json());
        assertSameResult(
                result,
                Suite.command("adjust", stored.resolveSibling("net.csv"), "--json", "-")
                        .json());
    }
}
