package org.plumbline.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.text.Years;
import org.plumbline.tests.Suite;

/** Monitoring as a script meets it: conditions and exit statuses, the file of regressors, and the report. */
class MonitoringCommandTest {
    @TempDir
    Path folder;

    /** Two readings a year of 1 mm each, which differ by some millimetres, at heights in millimetres. */
    private Path heights(double spread, double... heights) throws IOException {
        StringBuilder text =
                new StringBuilder("point,z (mm),role\nA,0,fixed\nB,0,adjusted\nfrom,to,dh (mm),stdev (mm),date\n");
        for (int year = 0; year < heights.length; year++) {
            for (int sign = -1; sign < 2; sign += 2) {
                text.append(String.format(
                        Locale.ROOT, "A,B,%.1f,1,%d-03-05%n", heights[year] + sign * spread / 2, 2020 + year));
            }
        }
        return Files.writeString(folder.resolve("net.csv"), text);
    }

    @ParameterizedTest
    @CsvSource({
        "alarm, 0 0 0 0 30, 5", "alarm, 0 10 20 30 40, 0",
        "moving, 0 10 20 30 40, 5", "moving, 0 0 0 0 0, 0",
        "limit, 0 10 20 30 40, 5", "limit, 0 5 10 15 20, 0",
        "misfit, 0 20 0 20 0, 5", "misfit, 0 10 20 30 40, 0",
        "warning, 0 20 0 20 0, 5", "warning, 0 10 20 30 40, 0",
        "'alarm,limit', 0 10 20 30 40, 5"
    })
    void aConditionThatHoldsEndsTheRunWithFiveAfterAllOutputs(String conditions, String series, int status)
            throws IOException {
        Path input = heights(
                1.4,
                Stream.of(series.split(" ")).mapToDouble(Double::parseDouble).toArray());
        Object[] command = {
            "adjust",
            input,
            "--with",
            "kinematic",
            "--set",
            "kinematic.limit=0.025",
            "--json",
            "-",
            "--html",
            folder.resolve("out.html")
        };
        Suite.Run run = Suite.command(Stream.concat(Stream.of(command), Stream.of("--fail-on", conditions))
                .toArray());
        assertEquals(status, run.status(), run.errors());
        assertTrue(Files.readString(folder.resolve("out.html")).endsWith("</html>\n"));
        Suite.Run plain = Suite.command(command);
        assertEquals(0, plain.status());
        assertEquals(plain.out(), run.out());
    }

    @Test
    void aConditionThatCannotBeTestedIsAWarning() throws IOException {
        Path twoEpochs = heights(1.4, 0, 30);
        Suite.Run run = Suite.command("adjust", twoEpochs, "--with", "kinematic", "--fail-on", "alarm");
        assertEquals(0, run.status());
        assertTrue(run.errors().contains("'alarm' could not be tested"), run.errors());
        assertEquals(
                5,
                Suite.command("adjust", twoEpochs, "--with", "kinematic", "--fail-on", "alarm,warning")
                        .status());
        assertEquals(
                0,
                Suite.command("adjust", twoEpochs, "--with", "kinematic", "--fail-on", "warning")
                        .status());
    }

    @Test
    void aMisfitNeedsNoEstimatorButAnAlarmDoes() throws IOException {
        assertEquals(
                5,
                Suite.command("adjust", heights(9, 0, 0), "--fail-on", "misfit").status());
        assertEquals(
                2,
                Suite.command("adjust", heights(1, 0, 0), "--fail-on", "alarm").status());
        assertEquals(
                2,
                Suite.command("adjust", heights(1, 0, 0), "--with", "kinematic", "--fail-on", "limit")
                        .status());
    }

    /** The level is 0.5, 5, 4, 1 and 3 at the epochs, and B follows it at 2 mm a unit. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,level\n2020-03-05,0.5\n2021-03-05,5\n2022-03-05,4\n2023-03-05,1\n2024-03-05,3\n",
                "\uFEFFThe lake\r\n\r\nlevel;Date\r\n3;05.03.2024\r\n1;05.03.2023\r\n# dry\r\n;01.01.2023\r\n4;05.03.2022\r\n5;05.03.2021\r\n0,5;05.03.2020",
                "\"time\"\t\"level\"\t\n3/5/2020\t0.5\n3/5/2021\t5\n3/5/2022\t4\n3/5/2023\t1\n3/5/2024\t3\n3/25/2024\t9\n"
            })
    void regressorsAreReadAsPeopleSaveThem(String text) throws IOException {
        Path lake = Files.writeString(folder.resolve("lake.csv"), text);
        JsonNode result = Suite.command(
                        "adjust",
                        heights(1, 1, 10, 8, 2, 6),
                        "--with",
                        "kinematic",
                        "--set",
                        "kinematic.regressors=" + lake,
                        "--json",
                        "-")
                .json();
        assertEquals("level", result.at("/findings/kinematic/terms/0/term").asText());
        assertEquals(0.002, result.at("/findings/kinematic/terms/0/z").asDouble(), 1e-9);
        assertEquals(lake.toString(), result.at("/inputs/1/name").asText());
    }

    @Test
    void theRegressorsAreAnInputThatMovesWithTheSetup() throws IOException {
        Path lake = Files.writeString(folder.resolve("lake.csv"), "date,level\n2020,0\n2022,9\n2025,1\n");
        Object[] command = {
            "adjust", heights(1, 1, 10, 8, 2, 6), "--with", "kinematic", "--set", "kinematic.regressors=" + lake
        };
        assertEquals(
                2,
                Suite.command(Stream.concat(Stream.of(command), Stream.of("--force", "--text", lake))
                                .toArray())
                        .status());
        Path setup = folder.resolve("job.plumbline");
        String summary = Suite.command(Stream.concat(Stream.of(command), Stream.of("--save-setup", setup))
                        .toArray())
                .out();
        assertTrue(Files.readString(setup).contains("kinematic.regressors = lake.csv\n"));
        Path moved = Files.createDirectory(folder.resolve("moved"));
        for (String name : List.of("job.plumbline", "lake.csv", "net.csv")) {
            Files.move(folder.resolve(name), moved.resolve(name));
        }
        assertEquals(
                summary, Suite.command("adjust", moved.resolve("job.plumbline")).out());
    }

    @Test
    void theReportLeadsWithTheAlarmAndPlotsEveryPointAgainstDates() {
        String report = Suite.command("adjust", Suite.example("dam/dam.plumbline"), "--html", "-")
                .out();
        assertTrue(
                report.substring(report.indexOf("<li")).startsWith("<li class=\"alarm\">Alarm: on 2025-11-04, Slope1"));
        assertEquals(18, report.split("aria-label=\"Displacements of ", -1).length - 1);
        assertTrue(report.indexOf("Displacements of Slope1") < report.indexOf("Displacements of C5"));
        assertTrue(report.indexOf("Displacements of C5") < report.indexOf("<details>"));
        String chart = report.substring(report.indexOf("Displacements of C6")).split("</svg>", 2)[0];
        for (String label :
                List.of("measured, 95% band", "course", "limit", "rejection", "lake level (m)", "dx (mm)", "2023")) {
            assertTrue(chart.contains(">" + label + "<"), label);
        }
        assertFalse(Pattern.compile("[> ]202[1-5]\\.\\d{3}[< ]").matcher(report).find());
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-29, 2024-03-01, 2024-02-29",
        "2013-06-04 08:35:13, 2013-06-04 08:40:02, 2013-06-04 08:35",
        "2013-06-04 23:59:13, 2013-06-04 23:59:44, 2013-06-04 23:59:13",
        "2024.00273, 2024.00546, 2024-01-02",
        "2, 3.5, 2.000"
    })
    void timesAreDatesWithTheHourWhereEpochsShareADay(String first, String second, String expected) {
        assertEquals(
                expected, Years.wording(Years.parse(first), Years.parse(second)).apply(Years.parse(first)));
    }
}
