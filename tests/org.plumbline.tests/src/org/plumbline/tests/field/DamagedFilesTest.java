package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.testkit.internal.LevelText;
import org.plumbline.tests.Suite;

/** Seeded damage to every format, and the ways in which a sound file can be saved. */
class DamagedFilesTest {
    private static final int MUTATIONS = 60;
    private static final List<String> STRAYS = List.of(
            "", "-", "0", "9", ".", ",", " ", "\n", "*", "!", "<", "|", "\0", "\u00ff", "e99", "NaN", "99999999999");

    private static Stream<String> files() {
        FieldJob job = Site.measured(Site.noisy(Site.marks(1)).keyIn("A", "B"), 1)
                .change(0, 6, shot -> shot.named("S\u00fcd"));
        Map<String, Double> heights = Map.of("S\u00fcd", 50.0, "BM", 51.0);
        return Stream.concat(
                Stream.of(FieldText.values()).map(format -> format.of(job)),
                Stream.of(true, false).map(dini -> new LevelText(heights, dini, 0.001, 1)
                        .line(3, "BM", "S\u00fcd")
                        .line(3, "S\u00fcd", "BM")
                        .toString()));
    }

    private static IntStream indices() {
        return IntStream.range(0, (int) files().count());
    }

    private static Suite.Run run(String text, Charset encoding, Object... more) {
        return Suite.run(
                text.getBytes(encoding),
                Stream.concat(Stream.of("adjust", "-", "--json", "-"), Stream.of(more))
                        .toArray());
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            case 3 -> lines.set(line, lines.get(line).replaceAll("[1-9]", random.nextBoolean() ? "0" : "9"));
            case 4 -> {
                return text.substring(0, at + 1);
            }
            default -> {
                return text.substring(0, at)
                        + STRAYS.get(random.nextInt(STRAYS.size()))
                        + text.substring(at + random.nextInt(2));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    @ParameterizedTest
    @MethodSource("indices")
    void damageEndsInAResultOrARefusal(int index) {
        String sound = files().toList().get(index);
        for (int seed = 0; seed < MUTATIONS; seed++) {
            Random random = new Random(1_000_003L * index + seed);
            String text = sound;
            for (int count = 1 + seed % 4; count > 0 && !text.isEmpty(); count--) {
                text = mutated(text, random);
            }
            Suite.Run run = run(text, StandardCharsets.UTF_8);
            String told = "seed " + seed + ": " + run.errors() + "\n" + text;
            assertTrue(Set.of(0, 3, 4).contains(run.status()), told);
            assertFalse(run.errors().contains("Exception") || run.errors().contains("\tat "), told);
            String all = run.out() + run.errors();
            assertFalse(all.contains("Infinity") || (all.contains("NaN") && !text.contains("NaN")), told);
        }
    }

    @ParameterizedTest
    @MethodSource("indices")
    void lineEndsAndCodePagesChangeNothing(int index) throws IOException {
        String text = files().toList().get(index);
        JsonNode expected = run(text, StandardCharsets.UTF_8).json();
        assertTrue(Site.names(expected).contains("S\u00fcd"));
        boolean xml = text.startsWith("<");
        List<Suite.Run> runs = new ArrayList<>();
        for (String end : xml ? List.of("\r\n", "\r") : List.of("\r\n", "\r", "\r\r\n")) {
            runs.add(run(text.replace("\n", end), StandardCharsets.UTF_8));
        }
        runs.add(run("\ufeff" + text, StandardCharsets.UTF_8));
        runs.add(run(text, StandardCharsets.UTF_16));
        runs.add(run(text, Charset.forName("windows-1252")));
        runs.add(run(text, Charset.forName("IBM437"), "--encoding", "IBM437"));
        runs.add(run(text.stripTrailing(), StandardCharsets.UTF_8));
        if (!xml && !text.startsWith(".UNITS")) {
            runs.add(run("\u0002" + text + "\u0003\r\n\u001a", StandardCharsets.UTF_8));
        }
        for (Suite.Run run : runs) {
            assertEquals(expected.get("points"), run.json().get("points"), run.errors());
            assertEquals(expected.get("observations"), run.json().get("observations"));
        }
    }

    /** The last number is still a number, but not the right one. */
    @ParameterizedTest
    @EnumSource(FieldText.class)
    void aCutOffFileNeverPassesInSilence(FieldText format) {
        String text = format.of(Site.marks(2).setUp("A", 0, "B", "C", "D"));
        int last = text.lastIndexOf(format == FieldText.GSI8 || format == FieldText.GSI16 ? "31..0" : ".");
        Suite.Run run = run(
                text.substring(0, last + (format == FieldText.GSI8 || format == FieldText.GSI16 ? 12 : 2)),
                StandardCharsets.UTF_8);
        assertTrue(
                run.errors()
                        .matches(
                                "(?s).*stdin:\\d+: (warning|error): [^\n]*(cut off|middle of this line|download the job).*"),
                run.errors());
    }
}
