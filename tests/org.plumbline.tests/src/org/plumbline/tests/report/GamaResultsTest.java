package org.plumbline.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** The results XML against what GNU Gama printed; {@code data/gama} says how. */
class GamaResultsTest {
    private static final Path DATA = Cases.DATA.resolve("gama");
    private static final List<String> AXES = List.of("ne", "es", "sw", "wn", "nw", "en", "se", "ws");
    private static final Pattern TAG = Pattern.compile("<(/?)([\\w-]+)([^>]*?)(/?)>([^<]*)");
    private static final Pattern ATTRIBUTE = Pattern.compile(" ((?!gama-local|xmlns)[\\w-]+)=\"(.*?)\"");
    private static final Pattern READING = Pattern.compile("(<(direction|angle|azimuth) [^>]*val=\")([\\d.]+)");
    /** Gama takes these from the decorrelated equations, which is right only for those that depend on no earlier one. */
    private static final Pattern DECORRELATED =
            Pattern.compile("(direction\\[[67]]|coordinate-z)/(stdev|qrr|f|std-residual)");

    static Stream<Arguments> settings() {
        return Stream.of("fixed", "free", "vectors").flatMap(name -> AXES.stream()
                .flatMap(axes -> Stream.of(Arguments.of(name, axes, true), Arguments.of(name, axes, false))));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void everyFieldIsGamas(String name, String axes, boolean clockwise) throws IOException {
        Map<String, String> expected = printed(name, axes, clockwise);
        Map<String, String> actual = written(restated(name, axes, clockwise));
        assertEquals(List.copyOf(expected.keySet()), List.copyOf(actual.keySet()));
        expected.forEach((field, printed) -> {
            // Gama's last linearisation is at the start values here. Ours is at the solution, unless the model is
            // linear.
            String value = "vectors".equals(name)
                    ? printed
                    : expected.getOrDefault(
                            field.replace("approximate/", "adjusted/").replace("/approx", "/adj"), printed);
            if (!value.matches("-?\\d+\\.\\d+")) {
                assertEquals(value, actual.get(field), field);
            } else if (!"fixed".equals(name) || !DECORRELATED.matcher(field).matches()) {
                assertEquals(Double.parseDouble(value), number(actual, field), tolerance(field, value), field);
            }
        });
    }

    /** Gama linearises once, at start values that are some millimetres off, and rounds. */
    private static double tolerance(String field, String printed) {
        if (field.matches(".*/([xyzXYZ]|obs|adj|approx)")) {
            return 1e-6;
        }
        double lastDigit = Math.pow(10, printed.indexOf('.') + 1 - printed.length());
        return Math.max(lastDigit, 2e-4 * Math.max(1, Math.abs(Double.parseDouble(printed))));
    }

    @Test
    void aCorrelatedObservationAgreesWithGamasCovarianceMatrix() throws IOException {
        Map<String, String> gama = printed("fixed", "ne", true);
        Map<String, String> actual = written(restated("fixed", "ne", true));
        // The height of 7 is the third of 11 unknowns, and was observed with a variance of 25 mm2.
        double adjusted = number(gama, "cov-mat/flt[22]");
        double factor = Math.pow(number(gama, "standard-deviation/aposteriori") / 2, 2);
        double residualVariance = 25 - adjusted / factor;
        double residual = 1000 * (number(gama, "coordinate-z/adj") - number(gama, "coordinate-z/obs"));
        assertEquals(Math.sqrt(adjusted), number(actual, "coordinate-z/stdev"), 1e-3);
        assertEquals(residualVariance / 4, number(actual, "coordinate-z/qrr"), 1e-3);
        assertEquals(100 * (1 - Math.sqrt(adjusted / factor / 25)), number(actual, "coordinate-z/f"), 1e-3);
        assertEquals(
                residual / Math.sqrt(factor * residualVariance), number(actual, "coordinate-z/std-residual"), 1e-3);
    }

    /** A height difference at 1 mm is checked by a rougher one, which makes f 29, 1.9 or 0.06. */
    @ParameterizedTest
    @CsvSource({"1, 0.002, true, true", "5, 0.002, true, false", "5, 0.020, true, true", "30, 0.2, false, false"})
    void weakControlLeavesOutWhatGamaDoes(int rough, double difference, boolean tested, boolean estimated) {
        Map<String, String> actual = written(levelled("sigma-act='apriori'", difference, rough));
        assertEquals(tested, actual.containsKey("height-diff/std-residual"));
        assertEquals(estimated, actual.containsKey("height-diff/err-obs"));
        assertEquals(estimated, actual.containsKey("height-diff/err-adj"));
    }

    @Test
    void theLatitudeIsInGon() {
        assertEquals(
                50.5,
                number(written(levelled("latitude='45-27-00'", 0.002, 1)), "network-general-parameters@latitude"),
                1e-9);
    }

    @Test
    void roundingIsNoResidual() {
        assertEquals(0, number(written(levelled("", 1e-15, 1)), "height-diff/std-residual"));
    }

    private static String levelled(String parameters, double second, int deviation) {
        return "<gama-local><network><parameters " + parameters + "/><points-observations>"
                + "<point id='A' z='0' fix='z'/><point id='B' z='0' adj='z'/><height-differences>"
                + "<dh from='A' to='B' val='0' stdev='1'/><dh from='A' to='B' val='" + second + "' stdev='" + deviation
                + "'/></height-differences></points-observations></network></gama-local>";
    }

    private static double number(Map<String, String> fields, String name) {
        return Double.parseDouble(Objects.requireNonNull(fields.get(name), name));
    }

    private static boolean isMirrored(String axes, boolean clockwise) {
        return AXES.indexOf(axes) < 4 != clockwise;
    }

    private static String restated(String name, String axes, boolean clockwise) throws IOException {
        int sense = isMirrored(axes, clockwise) ? -1 : 1;
        int northToX = (clockwise ? 100 : -100) * "nesw".indexOf(axes.charAt(0));
        return READING.matcher(Files.readString(DATA.resolve(name + ".gkf")))
                .replaceAll(found -> found.group(1)
                        + (800
                                        + sense * Double.parseDouble(found.group(3))
                                        + ("azimuth".equals(found.group(2)) ? northToX : 0))
                                % 400)
                .replace("\"ne\"", '"' + axes + '"')
                .replace("left-handed", clockwise ? "left-handed" : "right-handed");
    }

    private static Map<String, String> printed(String name, String axes, boolean clockwise) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String line : Files.readAllLines(DATA.resolve(name + ".txt"))) {
            String[] parts = line.split(" ", 2);
            String[] values = (parts.length > 1 ? parts[1] : "").split(" \\| ", -1);
            int column =
                    switch (values.length) {
                        case 1 -> 0;
                        case 2 -> isMirrored(axes, clockwise) ? 1 : 0;
                        default -> 2 * AXES.indexOf(axes) + (clockwise ? 0 : 1);
                    };
            fields.put(parts[0], values[column]);
        }
        return fields;
    }

    /** Every attribute and innermost element, by its path below the three main parts. */
    private static Map<String, String> written(String input) {
        Suite.Run run = Suite.run(input.getBytes(StandardCharsets.UTF_8), "adjust", "-", "--xml", "-");
        assertEquals(0, run.status(), run.errors());
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(List.of(""));
        List<MatchResult> tags = TAG.matcher(run.out()).results().toList();
        for (int i = 0; i < tags.size(); i++) {
            MatchResult tag = tags.get(i);
            if (!tag.group(1).isEmpty()) {
                open.pop();
                continue;
            }
            int count = seen.merge(open.element() + tag.group(2), 1, Integer::sum);
            String path = open.element() + tag.group(2) + (count > 1 ? "[" + count + "]" : "");
            ATTRIBUTE
                    .matcher(tag.group(3))
                    .results()
                    .sorted(Comparator.comparing(attribute -> attribute.group(1)))
                    .forEach(attribute -> fields.put(path + "@" + attribute.group(1), attribute.group(2)));
            boolean empty = !tag.group(4).isEmpty();
            if (empty || !tags.get(i + 1).group(1).isEmpty()) {
                fields.put(path, tag.group(5).strip());
            }
            if (!empty) {
                open.push(
                        path.matches("gama-local-adjustment|network-processing-summary|coordinates|observations")
                                ? ""
                                : path + "/");
            }
        }
        return fields;
    }
}
