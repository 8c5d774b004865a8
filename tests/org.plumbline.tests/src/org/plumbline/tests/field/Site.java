package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** A small site with known truth, and short ways to run its files. */
final class Site {
    static final double SECOND = Math.toRadians(1 / 3600.0);
    static final double GON = Math.PI / 200;

    /** The opening of a file of Nikon's, which is the easiest to type: SS,target,height,distance,circle,zenith. */
    static final String NIKON = "CO,Dist Units: Metres\nCO,Angle Units: Gons\n";

    private Site() {}

    /** A reduced observation, in metres and radians. */
    record Mean(double value, double deviation) {}

    static FieldJob marks(long seed) {
        return new FieldJob(seed)
                .point("A", 1000, 2000, 100)
                .point("B", 1180.25, 2040.5, 108.125)
                .point("C", 1120.75, 2230.125, 96.5)
                .point("D", 960.5, 2170.25, 103.25)
                .point("7", 1020.5, 2030.25, 101.5)
                .point("8", 1130.25, 2200.5, 97.75);
    }

    /** Four stations that see each other, and the side shots 7 and 8. */
    static FieldJob measured(FieldJob job, int rounds) {
        return job.setUp("A", rounds, List.of("B", "C", "D"), List.of("7"))
                .setUp("B", rounds, "A", "C", "D")
                .setUp("C", rounds, List.of("A", "B", "D"), List.of("8"))
                .setUp("D", rounds, "A", "B", "C");
    }

    /** With the errors that the default data sheet states. */
    static FieldJob noisy(FieldJob job) {
        job.pointing = 3 * Math.sqrt(2) * SECOND;
        job.distance = 0.002;
        job.share = 2e-6;
        job.centring = 0.001;
        job.heights = 0.001;
        return job;
    }

    static String control(FieldJob job, String... names) {
        return "point,north (m),east (m),height (m),role\n"
                + Stream.of(names)
                        .map(name -> String.format(
                                Locale.ROOT,
                                "%s,%.5f,%.5f,%.5f,fixed\n",
                                name,
                                job.place(name)[0],
                                job.place(name)[1],
                                job.place(name)[2]))
                        .collect(Collectors.joining());
    }

    static Path file(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    static void assertTruth(FieldJob job, JsonNode result, double metres) {
        job.truth.forEach((name, place) -> assertArrayEquals(place, place(result, name), metres, name));
    }

    static double[] place(JsonNode result, String name) {
        return Cases.each(3, axis -> Jobs.figure(result, name, "xyz".substring(axis, axis + 1)));
    }

    static double distance(double[] from, double[] to) {
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
    }

    static List<String> names(JsonNode result) {
        return result.get("points").findValuesAsText("id").stream().sorted().toList();
    }

    static String verdict(JsonNode result) {
        return Jobs.verdict(result);
    }

    static JsonNode message(JsonNode result, String code) {
        return Jobs.row(result.get("diagnostics"), "code", code);
    }

    /** What 'convert' writes, by keys such as "direction A B". Further observations of one key get a prime each. */
    static Map<String, Mean> reduced(String text, Object... more) {
        Suite.Run run = Suite.run(
                text.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("convert", "-", "--to", "-"), Stream.of(more))
                        .toArray());
        assertEquals(0, run.status(), run.errors());
        Map<String, Double> units =
                Map.of("m", 1.0, "mm", 1e-3, "gon", GON, "mgon", GON / 1000, "deg", 3600 * SECOND, "arcsec", SECOND);
        Map<String, Mean> means = new LinkedHashMap<>();
        run.out()
                .lines()
                .dropWhile(line -> !line.startsWith("from,to,"))
                .skip(1)
                .forEach(line -> {
                    String[] cells = line.split(",", -1);
                    StringBuilder key = new StringBuilder(cells[3] + " " + cells[0] + " " + cells[1]);
                    while (means.containsKey(key.toString())) {
                        key.append("'");
                    }
                    means.put(
                            key.toString(),
                            new Mean(
                                    Double.parseDouble(cells[4]) * units.get(cells[5]),
                                    Double.parseDouble(cells[6]) * units.get(cells[7])));
                });
        return means;
    }
}
