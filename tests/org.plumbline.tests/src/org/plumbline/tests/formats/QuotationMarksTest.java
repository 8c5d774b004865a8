package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Suite;

/** A quotation mark is a ditto mark or encloses a text, whichever character separates the cells. */
class QuotationMarksTest {
    private static final String POINTS = "point,height (m),role\nA,100.125,fixed\nB,,adjusted\n";
    private static final String STATIONS = "point,north (m),east (m),role\nA,0,0,fixed\nB,100,0,fixed\nC,0,100,fixed\n";

    private static JsonNode observations(String table, String separator) throws IOException {
        Suite.Run run = Suite.read(table.replace(",", separator));
        assertEquals(0, run.status(), table + run.errors());
        return run.json().at("/observations");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ", ", ";", "\t", "|"})
    void dittoMarksGiveWhatTheFullRowsGive(String separator) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> names = new ArrayList<>(List.of("group", "label", "set"));
            Collections.shuffle(names, random);
            names.subList(random.nextInt(4), names.size()).clear();
            names.addAll(List.of("from", "to", "direction (dms)", "stdev (arcsec)"));
            Collections.shuffle(names, random);
            StringBuilder full = new StringBuilder(STATIONS + String.join(",", names));
            StringBuilder shortened = new StringBuilder(full);
            for (int shot = 0; shot < 4; shot++) {
                Map<String, String> row = new HashMap<>(
                        Map.of("from", "A", "stdev (arcsec)", "3", "group", "east", "label", "nail 5\"", "set", "1"));
                row.put("to", shot % 2 == 0 ? "B" : "C");
                row.put("direction (dms)", (random.nextBoolean() ? " " : "") + shot % 2 * 90 + "°00'0" + shot + '"');
                full.append('\n')
                        .append(String.join(",", names.stream().map(row::get).toList()));
                for (String name : names) {
                    if (shot > 0 && !name.matches("to|direction.*") && random.nextBoolean()) {
                        row.put(name, "\"");
                    }
                }
                shortened
                        .append('\n')
                        .append(String.join(",", names.stream().map(row::get).toList()));
            }
            JsonNode expected = observations(full.toString(), separator);
            assertEquals(4, expected.size());
            assertEquals(expected, observations(shortened.toString(), separator), shortened.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,C,90°00'03\"", "A,C,90°0O'03\",3,\""})
    void aDittoMarkHidesNoFaultyRow(String row) {
        Suite.Run run = Suite.read(STATIONS
                + "from,to,direction (dms),stdev (arcsec),group\nA,B,0-00-01,3,east\nA,C,90-00-02,3,\"\n" + row);
        assertEquals(3, run.status(), run.errors());
        assertTrue(run.errors().contains("stdin:8: error"), run.errors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"windy,\"|true",
                "\"windy,\"east\"|true",
                "\"windy,\",east|false",
                "\"\",|false",
                "\"windy,nail 5\"|true",
                "\"windy,cold\",|false",
                "\"windy, cold\"|false"
            })
    void aQuoteThatAnotherCellMayHaveClosedIsNamed(String cells, boolean doubted) {
        Suite.Run run = Suite.read(POINTS + "from,to,dh (m),stdev (mm),note,group\nA,B,1.204,1," + cells);
        assertEquals(0, run.status(), run.errors());
        assertEquals(doubted, run.errors().matches("(?s).*stdin:5: warning: [^\n]*as one cell.*"), run.errors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"note", "group", "label", "set"})
    void aQuotedTextMayBeginWithALineBreak(String column) throws IOException {
        JsonNode observations = observations(
                POINTS + "from,to,dh (m)," + column + ",stdev (mm)\nA,B,1.204,\"\nlate\n\",1\nA,B,1.206,,1\n", ",");
        assertEquals(2, observations.size());
        assertEquals(1.204, observations.at("/0/observed").asDouble());
        assertEquals(1.206, observations.at("/1/observed").asDouble());
    }
}
