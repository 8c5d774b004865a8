package org.plumbline.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Angles that were read as d-m-s come back that way, with their errors in seconds. */
class SexagesimalTest {
    /** Two azimuths of 3" each, and a distance. */
    private static String output(String format, String first, String second) {
        String input = "<gama-local><network><parameters sigma-act='apriori'/><points-observations>"
                + "<point id='A' x='0' y='0' fix='xy'/><point id='B' adj='xy'/><obs from='A'>"
                + "<azimuth to='B' val='" + first + "' stdev='3'/><azimuth to='B' val='" + second + "' stdev='3'/>"
                + "<distance to='B' val='100' stdev='5'/></obs></points-observations></network></gama-local>";
        Suite.Run run = Suite.run(input.getBytes(StandardCharsets.UTF_8), "adjust", "-", format, "-");
        assertEquals(0, run.status(), run.errors());
        return run.out();
    }

    private static void assertShows(String words, String output) {
        assertTrue(output.replaceAll("(<[^>]*>|\\s)+", " ").contains(" " + words + " "), words + " in " + output);
    }

    @ParameterizedTest
    @CsvSource({
        "5-03-07.05, 5-03-09.05, 5-03-07.05 5-03-08.05 1.00 arcsec 3.00 arcsec",
        "271-45-00.5, 271-44-55.5, 271-45-00.50 271-44-58.00 -2.50 arcsec 3.00 arcsec",
        "59-59-59.996, 60-00-01.996, 60-00-00.00 60-00-01.00 1.00 arcsec 3.00 arcsec",
        "-0-10-00, -0-10-04, -0-10-00.00 -0-10-02.00 -2.00 arcsec 3.00 arcsec"
    })
    void reportsShowReadingAdjustedResidualAndDeviation(String first, String second, String row) {
        assertShows(row, output("--text", first, second));
        assertShows(row, output("--html", first, second));
    }

    @Test
    void anEllipsesDirectionIsInDegrees() {
        String text = output("--text", "54-00-00", "54-00-00");
        assertShows("Ellipse from x (deg)", text);
        // The distance is the rougher, so the ellipse lies along the sight: 3" / sqrt(2) at 100 m is 1.03 mm.
        assertShows("5.00 1.03 54.0", text);
    }

    @Test
    void anExportKeepsTheSpellingAndTheSeconds() {
        String exported = output("--export", "5-03-07.0123456", "5-03-09");
        assertTrue(exported.contains("val=\"5-03-07.0123456\" stdev=\"3\""), exported);
        assertTrue(exported.contains("val=\"5-03-09.0000000\" stdev=\"3\""), exported);
    }

    @Test
    void gamasResultsAreInGonAndCentesimalSeconds() {
        Matcher found = Pattern.compile("<obs>(.*?)</obs>\\s*<adj>(.*?)</adj>\\s*<stdev>(.*?)</stdev>")
                .matcher(output("--xml", "54-00-00", "54-00-06.48"));
        assertTrue(found.find());
        assertArrayEquals(
                new double[] {60, 60.001, 3 / 0.324 / Math.sqrt(2)},
                Cases.each(3, i -> Double.parseDouble(found.group(i + 1))),
                1e-6);
    }
}
