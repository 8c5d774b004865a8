package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Runs typed files through the command line, and reads the JSON. */
final class Jobs {
    private Jobs() {}

    /** Takes a text for the first file, and further arguments. */
    static Suite.Run run(String text, Object... more) {
        return Suite.run(
                text.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("adjust", "-", "--json", "-"), Stream.of(more))
                        .toArray());
    }

    static JsonNode adjust(String text, Object... more) throws IOException {
        return run(text, more).json();
    }

    static JsonNode row(JsonNode table, String key, String value) {
        for (JsonNode row : table) {
            if (row.get(key).asText().equals(value)) {
                return row;
            }
        }
        throw new AssertionError("no row has the " + key + " " + value);
    }

    static JsonNode point(JsonNode result, String id) {
        return row(result.get("points"), "id", id);
    }

    static double figure(JsonNode result, String id, String name) {
        assertTrue(point(result, id).get(name).isNumber(), id + " has no " + name);
        return point(result, id).get(name).asDouble();
    }

    static double[] geocentric(JsonNode result, String id) {
        return Cases.vector(point(result, id).get("geocentric"));
    }

    static List<String> codes(JsonNode result) {
        return result.get("diagnostics").findValuesAsText("code");
    }

    static void assertRefused(Suite.Run run, int status, String words) {
        assertEquals(status, run.status(), run.errors());
        assertTrue(run.errors().contains(words), run.errors());
    }
}
