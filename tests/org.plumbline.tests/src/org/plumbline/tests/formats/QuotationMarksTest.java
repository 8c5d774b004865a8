package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Suite;

/** A quotation mark is a ditto mark or encloses a text, whichever character separates the cells. */
class QuotationMarksTest {
    private static final String POINTS = "point,height (m),role\nA,100.125,fixed\nB,,adjusted\n";

    private static JsonNode observations(String table, String separator) throws IOException {
        Suite.Run run = Suite.read((POINTS + table).replace(",", separator));
        assertEquals(0, run.status(), table + run.errors());
        return run.json().at("/observations");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ", ", ";", "\t", "|"})
    void dittoMarksGiveWhatTheFullRowsGive(String separator) throws IOException {
        Map<String, String> row = Map.of(
                "from", "A", "to", "B", "dh (m)", "1.204", "stdev (mm)", "1.5", "group", "east", "label", "first run");
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> names = new ArrayList<>(row.keySet().stream().sorted().toList());
            Collections.shuffle(names, random);
            String written = String.join(",", names.stream().map(row::get).toList()) + "\n";
            String head = String.join(",", names) + "\n" + written;
            StringBuilder shortened = new StringBuilder(head);
            for (int repeat = 0; repeat < 4; repeat++) {
                int kept = random.nextInt(names.size());
                List<String> cells = IntStream.range(0, names.size())
                        .mapToObj(i -> i == kept || random.nextBoolean() ? row.get(names.get(i)) : "\"")
                        .toList();
                shortened.append(String.join(",", cells)).append('\n');
            }
            JsonNode expected = observations(head + written.repeat(4), separator);
            assertEquals(5, expected.size());
            assertEquals(expected, observations(shortened.toString(), separator), shortened.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"note", "group", "label"})
    void aQuotedTextMayBeginWithALineBreak(String column) throws IOException {
        JsonNode observations =
                observations("from,to,dh (m)," + column + ",stdev (mm)\nA,B,1.204,\"\nlate\n\",1\nA,B,1.206,,1\n", ",");
        assertEquals(2, observations.size());
        assertEquals(1.204, observations.at("/0/observed").asDouble());
        assertEquals(1.206, observations.at("/1/observed").asDouble());
    }
}
