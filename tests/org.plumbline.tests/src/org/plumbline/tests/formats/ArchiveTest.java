package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.testkit.internal.ArchiveText;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** The files of the GNSS archives. */
class ArchiveTest {
    /** The length of WGS 84's meridian from the equator to 45°, and of a degree along that parallel, from the ellipsoid's tables. */
    private static final double NORTHING = 4_984_944.378;

    private static final double DEGREE_EAST = 78_846.835;

    private static final String TENV3_HEADER =
            "site YYMMMDD yyyy.yyyy __MJD week d reflon _e0(m) __east(m) ____n0(m) _north(m) u0(m) ____up(m) _ant(m) sig_e(m) sig_n(m) sig_u(m) __corr_en __corr_eu __corr_nu\n";
    private static final String TENV3 =
            "PEAK 20MAR01 2020.1643 58909 2095 0 -120.0    -12 -0.250000   4984944  0.500000   700  0.125000  0.1800 0.002000 0.001000 0.004000  0.100000  0.300000 -0.200000";
    private static final String POS_HEADER =
            """
            PBO Station Position Time Series. Reference Frame : IGS14
            Format Version: 1.1.1
            4-character ID: PEAK
            Station name  : Peak_2020
            First Epoch   : 20200301 120000
            XYZ Reference position :  -2259042.00000 -3912776.00000  4487843.00000 (IGS14)
            NEU Reference position :    45.0000000000  240.0000000000  700.00000 (IGS14/WGS84)
            """;
    private static final String POS_FIELDS =
            "Start Field Description\nYYYYMMDD      The date\nEnd Field Description\n*YYYYMMDD HHMMSS JJJJJ.JJJJ  X  Y  Z\n";
    private static final String POS_REST =
            " -2259042.0 -3912776.0 4487843.0 0.003 0.003 0.003 0.8 -0.7 -0.7 45.0 240.0 700.1     0.12200 -12.25000   0.12500    0.00100  0.00200  0.00400  0.100 -0.200  0.300 final\n";
    private static final String POS = " 20200301 120000 58909.5000" + POS_REST;

    @TempDir
    Path folder;

    static Stream<String> onePosition() {
        return Stream.of(
                TENV3_HEADER + TENV3 + "\n",
                TENV3,
                "\uFEFF" + (TENV3_HEADER + TENV3 + "  45.0000010 -480.0001553   700.12500\n\n").replace("\n", "\r\n"),
                POS_HEADER + POS_FIELDS + POS,
                POS_HEADER + POS.replace("0.100 -0.200", "0.100-0.200"),
                POS_HEADER
                        + POS_FIELDS.replace("*YYYYMMDD HHMMSS JJJJJ.JJJJ", "*YYYY-MM-DDTHH:MM:SS.SSS YYYY.YYYYYYYYY")
                        + " 2020-03-01T12:00:00.000 2020.165300546" + POS_REST);
    }

    @ParameterizedTest
    @MethodSource("onePosition")
    void xIsNorthYEastAndZUp(String text) throws IOException {
        JsonNode result = Jobs.adjust(text);
        JsonNode point = Jobs.point(result, "PEAK");
        assertEquals(NORTHING + 0.122, point.get("x").asDouble(), 5e-4);
        assertEquals(-12.25, point.get("y").asDouble(), 1e-9);
        assertEquals(700.125, point.get("z").asDouble(), 1e-9);
        assertEquals(0.001, point.get("sx").asDouble(), 1e-12);
        assertEquals(0.002, point.get("sy").asDouble(), 1e-12);
        assertEquals(0.004, point.get("sz").asDouble(), 1e-12);
        assertFalse(Jobs.codes(result).stream().anyMatch(code -> code.startsWith("position")));
    }

    /** Two days that differ by d have the sum of squares d' C⁻¹ d / 2. The correlations' determinant is 0.848. */
    @ParameterizedTest
    @CsvSource({"tenv3", "pos"})
    void theCorrelationsKeepTheirPlaces(String format) throws IOException {
        String text = "pos".equals(format)
                ? POS_HEADER
                        + POS
                        + POS.replace("0301", "0302")
                                .replace("0.12200", "0.12300")
                                .replace("0.12500", "0.13300")
                : TENV3 + "\n"
                        + TENV3.replace("58909", "58910")
                                .replace("0.500000", "0.501000")
                                .replace("0.125000", "0.133000");
        // The differences are 1, 0 and 2 deviations, and the cofactors of north, of up and of both are 0.91, 0.99 and
        // 0.23.
        assertEquals(
                (0.91 + 4 * 0.99 + 4 * 0.23) / 0.848 / 2,
                Jobs.adjust(text).at("/summary/sumOfSquares").asDouble(),
                1e-4);
    }

    @Test
    void stationsMakeAMapAndAChangeOfMeridianIsNoStep() throws IOException {
        String other = TENV3.replace("PEAK", "EAST").replace("-120.0", "-119.0");
        String next = TENV3.replace("58909", "58910").replace("-120.0    -12 -0.250000", "-120.1   7872  0.432884");
        JsonNode result = Jobs.adjust(String.join("\n", TENV3, TENV3.replace("58909", "58908"), next, other));
        double east = Jobs.point(result, "PEAK").get("y").asDouble();
        assertEquals(DEGREE_EAST, Jobs.point(result, "EAST").get("y").asDouble() - east, 0.005);
        assertTrue(result.at("/summary/sumOfSquares").asDouble() < 1);
    }

    @ParameterizedTest
    @CsvSource({
        "0.500000, *******, north is '*******' and not a number",
        "0.004000, 0.000000, the deviation of up is '0.000000' and not above zero",
        "58911, 85911, is '85911' and not that of the decimal year",
        "' 0.300000 -0.200000', '', there are 18 columns"
    })
    void aDamagedLineIsNamedAndTheRestIsUsed(String sound, String damaged, String words) throws IOException {
        String text =
                TENV3_HEADER + TENV3 + "\n" + TENV3.replace("58909", "58911").replace(sound, damaged) + "\n"
                        + TENV3.replace("58909", "58910") + "\n";
        JsonNode result = Jobs.adjust(text);
        assertEquals(6, result.at("/summary/observations").asInt());
        assertTrue(Jobs.message(result, "position-damaged").contains(words), Jobs.message(result, "position-damaged"));
        assertTrue(Jobs.run(text).errors().contains(":3: warning: "));
    }

    @Test
    void aDayInTwoFilesCountsOnce() throws IOException {
        Path first = Files.writeString(folder.resolve("a.tenv3"), TENV3);
        Path second = Files.writeString(
                folder.resolve("b.pos"), POS_HEADER + POS.replace("120000", "115900") + POS.replace("0301", "0302"));
        JsonNode result = new ObjectMapper()
                .readTree(Suite.command("adjust", first, second, "--json", "-").out());
        assertEquals(6, result.at("/summary/observations").asInt());
        assertTrue(Jobs.codes(result).containsAll(List.of("position-twice", "archive-frames-differ")));
        assertTrue(result.at("/summary/sumOfSquares").asDouble() < 0.1);
    }

    @Test
    void rawFilesGiveAVelocityFieldAndItsCharts() throws IOException {
        Stations stations = new Stations(2, 900, 1)
                .creep(0, 0.015, 0.020, -0.002)
                .creep(1, 0.012, 0.024)
                .step(1, 400, 0.030, -0.050)
                .away(0, 250, 5, 0, 0, 0.1);
        stations.flicker = 0.003;
        for (int k = 0; k < 2; k++) {
            Files.writeString(
                    folder.resolve(k + ".tenv3"),
                    ArchiveText.tenv3("<S" + k, stations.series(k), 5_200_000, 900 * k, 600));
        }
        Suite.Run run = Suite.command(
                "adjust",
                folder.resolve("0.tenv3"),
                folder.resolve("1.tenv3"),
                "--with",
                "kinematic,robust",
                "--json",
                "-",
                "--html",
                folder.resolve("out.html"));
        JsonNode result = new ObjectMapper().readTree(run.out());
        assertEquals(
                List.of("bad-days", "rejected"),
                Jobs.codes(result).stream().distinct().sorted().toList());
        JsonNode points = result.at("/findings/kinematic/points");
        assertEquals(0.015, Jobs.row(points, "id", "<S0").get("vx").asDouble(), 0.002);
        assertEquals(0.024, Jobs.row(points, "id", "<S1").get("vy").asDouble(), 0.002);
        JsonNode step = result.at("/findings/kinematic/terms/0");
        assertEquals(Stations.time(400), step.get("time").asDouble(), 2.1 * Stations.DAY);
        String report = Files.readString(folder.resolve("out.html"));
        assertTrue(report.contains("Residuals of &lt;S1")
                && report.contains("Scatter of &lt;S0 against the averaging time"));
        assertFalse(report.contains("<S0")
                || report.substring(0, report.indexOf("<script>")).contains("NaN"));
    }
}
