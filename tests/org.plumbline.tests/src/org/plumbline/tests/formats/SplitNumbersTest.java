package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Suite;

/** A comma inside a number, in a file that commas separate. In the cases, a slash begins a new line. */
class SplitNumbersTest {
    private static final String POINTS = "point,height (m),role\nA,100.125,fixed\nB,,adjusted\n";
    private static final String RUN = "\nfrom,to,dh (m),stdev (mm)\nA,B,1.25,1\n";

    private static Suite.Run read(String table) {
        return Suite.read(POINTS + table.replace(" / ", "\n") + RUN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,to,dh (m),length (km),stdev per km (mm),label / A,B,1,206,0.5,1|warning|dh",
                "from,to,dh (mm),length (km),stdev per km (mm),group / A,B,1,204,0.5,1|warning|dh",
                "from,to,dh (mm),length (m),stdev per km (mm),group / A,B,1,204,850,1|warning|dh",
                "from,to,stdev (mm),dh (mm),length (km) / A,B,1,1,204|warning|dh",
                "from,to,dh (m),stdev (mm),note / A,B,1,25,1|warning|dh",
                "from,to,distance (m),distance stdev (mm),group / A,B,1,204.567,2|error|distance",
                "from,to,stdev (mm),dh (mm),label / A,B,1,1,204|warning|dh",
                "from,to,dh (mm),length (km),stdev per km (mm),stdev (mm) / A,B,1,204,0.5,1|warning|dh",
                "from,to,dh (mm),stdev (mm),group / A,B,1,204,1 / A,B,998,1|error|dh",
                "from,to,dh (mm),stdev (mm),group / A,B,1,204,1 / A,B,998.5,215,1|warning|dh",
                "from,to,dh (mm),stdev (mm),group / A,B,12,999,1|warning|dh",
                "from,to,dh (m),stdev (mm),length (km) / A,B,1,25,0.8|warning|dh",
                "from,to,dh (m),length (km),stdev per km (mm),note / A,B,1,25,0.8,1|warning|dh",
                "from,to,dh (mm),length (m),stdev per km (mm),group / A,B,12,850,1,1, / A,B,5,900,1,2|warning|dh",
                "from,to,stdev (mm),dh (mm),label / A,B,1.5,12,101, / A,B,1.5,13,102,|warning|dh",
                "from,to,dh (mm),stdev (mm),group / A,B,12,5,1,|warning|dh",
                "from,to,stdev (mm),dh (mm),label / A,B,1.5,12,101, / A,B,1.5,12.5,102,|warning|dh",
                "point,role,height (m),note / C,fixed,1,100.125|warning|height",
                "point,role,north (m),east (m),height (m) / C,fixed,1,000.50,200.00|warning|north",
                "point,role,height (m),note / C,fixed,100,25|warning|height"
            })
    void theLineAndTheColumnAreNamed(String table, String severity, String column) {
        String errors = read(table).errors();
        assertTrue(errors.contains("stdin:5: " + severity + ": the cells of column '" + column + " ("), errors);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point,role,north (m),east (m),height (m) / C,fixed,1000,1000,100 / D,fixed,0,0,0",
                "point,role,north (m),east (m),height (m) / C,fixed,0,100.000,100.2",
                "point,north (m),east (m),role / C,125,375,fixed",
                "point,role,north (m),east (m) / C,fixed,125,375",
                "from,to,dh (mm),length (m),stdev per km (mm) / A,B,1250,850,1",
                "from,to,dh (mm),length (m),stdev per km (mm),date / A,B,12,850,1,2024-05-14",
                "from,to,dh (mm),stdev (mm),group / A,B,1250,1,2",
                "from,to,dh (mm),stdev (mm),group / A,B,1250,1,2, / A,B,1250,1,east,",
                "from,to,dh (mm),group,stdev (mm) / A,B,12,101,1",
                "from,to,dh (m),label,stdev (mm) / A,B,2,101.1,1",
                "from,to,direction (gon),stdev (mgon),set / A,B,0,1,1"
            })
    void ordinaryWholeNumbersRaiseNoDoubt(String table) {
        Suite.Run run = read(table);
        assertEquals(0, run.status(), run.errors());
        assertFalse(run.errors().contains("one number"), run.errors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,to,dh (mm),group,stdev (mm) / A,B,12,101,1|0.012|0.001",
                "from,to,dh (mm),stdev (mm) / A,B,12,100|0.012|0.1",
                "from,to,dh (mm),stdev (mm) / A,B,12,135|0.012|0.135",
                "from,to,dh (m),label,stdev (mm) / A,B,2,101.1,1|2|0.001",
                "from,to,stdev (mm),dh (mm),label / A,B,1,12,101 / A,B,1,13,102|0.012|0.001",
                "point,role,height (m),label / C,fixed,100,101.1|1.25|0.001"
            })
    void aLongNumberMayFollowAWholeOne(String table, double observed, double deviation) throws IOException {
        JsonNode first = read(table).json().at("/observations/0");
        assertEquals(observed, first.at("/observed").asDouble(), 1e-15);
        assertEquals(deviation, first.at("/stdev").asDouble(), 1e-15);
    }

    @Test
    void theOtherDoubtfulRowsAreCounted() {
        String errors = read("from,to,stdev (mm),dh (mm),label / A,B,1,998 / A,B,1,1,204 / A,B,1,1,206 / A,B,1,1,208")
                .errors();
        assertTrue(errors.matches("(?s).*stdin:6: warning: [^\n]*here and in 2 other rows.*"), errors);
    }

    /** The columns come in any order, and rows may leave off the empty cells at their end, or all have one more. */
    @Test
    void aSoundTableIsNeverRefused() throws IOException {
        List<String> texts = List.of(
                "", "3", "101", "204", "007", "101.1", "2024", "r7", "\"windy\nreadings 1, 2, 3, 4, 5 repeated\"");
        List<String> deviations = List.of("1", "2", "0.5", "25", "100", "120", "999");
        List<String> readings = List.of("1", "2", "12", "-7", "250", "0.5", "12.25");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            boolean millimetres = random.nextBoolean();
            String dh = millimetres ? "dh (mm)" : "dh (m)";
            List<String> names = new ArrayList<>(List.of("group", "label", "note", "set"));
            Collections.shuffle(names, random);
            names.subList(random.nextInt(4), names.size()).clear();
            names.addAll(List.of("from", "to", dh, "stdev (mm)"));
            Collections.shuffle(names, random);
            StringBuilder table = new StringBuilder("tolerance: 1000 m\n" + String.join(",", names));
            String ending = random.nextInt(4) == 0 ? "," : "";
            List<Map<String, String>> rows = new ArrayList<>();
            for (int left = random.nextInt(3); left >= 0; left--) {
                Map<String, String> row = new HashMap<>(Map.of(
                        "from", "A", "to", "B", dh, any(readings, random), "stdev (mm)", any(deviations, random)));
                for (String name : names) {
                    row.putIfAbsent(
                            name, any("note".equals(name) ? texts : texts.subList(0, texts.size() - 1), random));
                }
                rows.add(row);
                String line = String.join(",", names.stream().map(row::get).toList());
                table.append('\n')
                        .append(ending.isEmpty() && random.nextBoolean() ? line.replaceAll(",+$", "") : line + ending);
            }
            Suite.Run run = read(table.toString());
            assertEquals(0, run.status(), table + run.errors());
            JsonNode observations = run.json().at("/observations");
            assertEquals(rows.size() + 1, observations.size(), table.toString());
            for (int i = 0; i < rows.size(); i++) {
                assertEquals(
                        Double.parseDouble(rows.get(i).get(dh)) / (millimetres ? 1000 : 1),
                        observations.get(i).at("/observed").asDouble(),
                        1e-12,
                        table.toString());
            }
        }
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** In any order of the columns, with a last one left empty, so that the row has room for the extra cell. */
    @Test
    void aSplitReadingIsNeverUsedInSilence() {
        List<String> readings =
                List.of("dh (mm)|1,204", "dh (mm)|-12,004.5", "dh (m)|1,204", "dh (m)|0,25", "dh (m)|3,5");
        List<String> others =
                List.of("length (km)|0.8", "group|3", "set|1", "label|r7", "date|2024-05-14", "note|windy");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> spare = new ArrayList<>(others);
            Collections.shuffle(spare, random);
            List<String> filled = new ArrayList<>(spare.subList(1, 1 + random.nextInt(3)));
            filled.addAll(List.of("stdev (mm)|1", readings.get(random.nextInt(readings.size()))));
            Collections.shuffle(filled, random);
            String table = "from,to," + joined(filled, 0) + "," + joined(spare.subList(0, 1), 0) + " / A,B,"
                    + joined(filled, 1);
            String errors = read(table).errors();
            // A cell that is pushed into a column where it cannot stand is refused there.
            assertTrue(
                    errors.matches(
                            "(?s).*stdin:5: ((error|warning): the cells of column 'dh|error: '[^\n]*(is not a number|date)).*"),
                    table + errors);
        }
    }

    private static String joined(List<String> columns, int part) {
        return String.join(
                ",",
                columns.stream().map(column -> column.split("\\|", -1)[part]).toList());
    }
}
