package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
                "point,north (m),east (m),role / C,125,375,fixed",
                "point,role,north (m),east (m) / C,fixed,125,375",
                "from,to,dh (mm),length (m),stdev per km (mm) / A,B,1250,850,1",
                "from,to,dh (mm),length (m),stdev per km (mm),date / A,B,12,850,1,2024-05-14",
                "from,to,dh (mm),stdev (mm),group / A,B,1250,1,2",
                "from,to,direction (gon),stdev (mgon),set / A,B,0,1,1"
            })
    void ordinaryWholeNumbersRaiseNoDoubt(String table) {
        Suite.Run run = read(table);
        assertEquals(0, run.status(), run.errors());
        assertFalse(run.errors().contains("one number"), run.errors());
    }

    /** In any order of the columns, with a last one left empty, so that the row has room for the extra cell. */
    @Test
    void aSplitReadingIsNeverUsedInSilence() {
        List<String> readings =
                List.of("dh (mm)|1,204", "dh (mm)|-12,004.5", "dh (m)|1,204", "dh (m)|0,25", "dh (m)|3,5");
        List<String> others = List.of("length (km)|2", "group|3", "set|1", "label|r7", "date|2024-05-14", "note|windy");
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
            assertTrue(errors.matches("(?s).*stdin:5: (error|warning: the cells).*"), table + errors);
        }
    }

    private static String joined(List<String> columns, int part) {
        return String.join(
                ",", columns.stream().map(column -> column.split("\\|")[part]).toList());
    }
}
