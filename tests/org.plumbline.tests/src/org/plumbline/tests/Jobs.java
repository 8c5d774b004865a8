package org.plumbline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Runs typed files through the command line, and reads the JSON. */
public final class Jobs {
    private Jobs() {}

    /** Takes a text for the first file, and further arguments. */
    public static Suite.Run run(String text, Object... more) {
        return Suite.run(
                text.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("adjust", "-", "--json", "-"), Stream.of(more))
                        .toArray());
    }

    public static JsonNode adjust(String text, Object... more) throws IOException {
        return run(text, more).json();
    }

    public static JsonNode row(JsonNode table, String key, String value) {
        for (JsonNode row : table) {
            if (row.get(key).asText().equals(value)) {
                return row;
            }
        }
        throw new AssertionError("no row has the " + key + " " + value);
    }

    public static JsonNode point(JsonNode result, String id) {
        return row(result.get("points"), "id", id);
    }

    public static double figure(JsonNode result, String id, String name) {
        assertTrue(point(result, id).get(name).isNumber(), id + " has no " + name);
        return point(result, id).get(name).asDouble();
    }

    public static double[] geocentric(JsonNode result, String id) {
        return Cases.vector(point(result, id).get("geocentric"));
    }

    public static List<String> codes(JsonNode result) {
        return result.get("diagnostics").findValuesAsText("code");
    }

    public static void assertRefused(Suite.Run run, int status, String words) {
        assertEquals(status, run.status(), run.errors());
        assertTrue(run.errors().contains(words), run.errors());
    }

    public static String verdict(JsonNode result) {
        return String.join(" ", result.get("verdict").findValuesAsText("text"));
    }

    /** The first with a code. */
    public static String message(JsonNode result, String code) {
        return row(result.get("diagnostics"), "code", code).get("message").asText();
    }
}
