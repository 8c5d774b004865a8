package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** What DynAdjust's public samples leave untried. Those are checked in CI, from outside the project. */
class DynAdjustTest {
    @TempDir
    Path folder;

    private static String station(
            String name, String constraints, String type, Object first, Object second, Object third, String zone) {
        return "<DnaStation><Name>%s</Name><Constraints>%s</Constraints><Type>%s</Type><StationCoord><XAxis>%s</XAxis><YAxis>%s</YAxis><Height>%s</Height><HemisphereZone>%s</HemisphereZone></StationCoord></DnaStation>\n"
                .formatted(name, constraints, type, first, second, third, zone);
    }

    private static String single(char letter, String first, String second, Object value, double deviation) {
        return "<DnaMeasurement><Type>%s</Type><First>%s</First><Second>%s</Second><Value>%s</Value><StdDev>%s</StdDev></DnaMeasurement>\n"
                .formatted(letter, first, second, value, deviation);
    }

    private static String baseline(String first, String second, double[] parts, String more) {
        return ("<DnaMeasurement><Type>G</Type>%s<First>%s</First><Second>%s</Second><GPSBaseline><X>%s</X><Y>%s</Y><Z>%s</Z><SigmaXX>1e-4</SigmaXX><SigmaXY>0</SigmaXY>"
                        + "<SigmaXZ>0</SigmaXZ><SigmaYY>1e-4</SigmaYY><SigmaYZ>0</SigmaYZ><SigmaZZ>1e-4</SigmaZZ></GPSBaseline></DnaMeasurement>\n")
                .formatted(more, first, second, parts[0], parts[1], parts[2]);
    }

    private static String file(String... records) {
        return "<DnaXmlFormat type=\"Combined File\" referenceframe=\"GDA94\">\n" + String.join("", records)
                + "</DnaXmlFormat>";
    }

    private static double adjusted(JsonNode result, int index) {
        return result.at("/observations/" + index + "/adjusted").asDouble();
    }

    /** Flinders Peak to Buninyong, the test line of the GDA94 technical manual: 54,972.271 m at 306-52-05.37. */
    @Test
    void reducedLengthsAndAnglesMatchTheGeodesic() throws IOException {
        Path geoid = Files.writeString(
                folder.resolve("n.geo"),
                "%-40s%10s%19s%10s\n".repeat(2).formatted("F", "63.71", "6", "-8", "B", "63.71", "0", "0"));
        JsonNode result = Jobs.adjust(
                file(
                        station("F", "CCC", "LLh", "-37.570372030", "144.252952440", 0, ""),
                        station("B", "CCC", "UTM", 228854.052, 5828259.038, -63.71, "55"),
                        single('E', "F", "B", 54972, 1),
                        single('C', "F", "B", 54972, 1),
                        single('M', "F", "B", 54972, 1),
                        single('B', "F", "B", "306.5205", 1),
                        single('K', "F", "B", "306.5205", 9),
                        single('I', "F", "", "-37.57", 9),
                        single('J', "F", "", "144.2529", 9),
                        single('P', "F", "", "-37.57", 9),
                        single('Q', "F", "", "144.2529", 9),
                        single('R', "B", "", 0, 1),
                        single('Z', "F", "B", "-0.1449", 9),
                        single('V', "F", "B", "90.1449", 9)),
                "--geoid",
                geoid);
        double second = Math.PI / 648e3;
        double latitude = -(37 * 3600 + 57 * 60 + 3.7203) * second;
        assertEquals(54972.271, adjusted(result, 0), 1.5e-3);
        assertEquals(
                Math.pow(54972.271, 3) / (24 * 6.377e6 * 6.377e6), adjusted(result, 0) - adjusted(result, 1), 2e-4);
        assertEquals(54972.271 * 63.71 / 6.377e6, adjusted(result, 2) - adjusted(result, 0), 5e-4);
        assertEquals(306 * 3600 + 52 * 60 + 5.37, adjusted(result, 3) / second, 0.02);
        // Laplace's equation, whose second term is below 0.05 seconds on this level line.
        assertEquals(-8 * Math.tan(latitude), (adjusted(result, 4) - adjusted(result, 3)) / second, 0.05);
        assertEquals(latitude, adjusted(result, 7), 1e-13);
        assertEquals(6, (adjusted(result, 5) - adjusted(result, 7)) / second, 1e-3);
        assertEquals(-8 / Math.cos(latitude), (adjusted(result, 6) - adjusted(result, 8)) / second, 1e-3);
        assertEquals(0, adjusted(result, 9), 1e-9);
        assertEquals(Math.PI / 2, adjusted(result, 10) + adjusted(result, 11), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"LLH,CFF,sy,sx", "LLH,FCF,sx,sy", "UTM,CFF,sx,sy", "UTM,FCF,sy,sx"})
    void oneAxisCanBeHeld(String type, String letters, String free, String held) throws IOException {
        boolean grid = "UTM".equals(type);
        JsonNode result = Jobs.adjust(file(
                station("A", "CCC", "XYZ", 6378137, 0, 0, ""),
                station("B", letters, type, grid ? 166121.54 : "0.0003", grid ? 92.22 : "0.0003", 0, "N31"),
                baseline("A", "B", new double[] {0, 95, 95}, "")));
        assertEquals(0.01, Jobs.figure(result, "B", free), 1e-7);
        assertTrue(Jobs.point(result, "B").get(held).isNull());
        assertEquals(95, Jobs.geocentric(result, "B")["sy".equals(free) ? 1 : 2], 1e-4);
        assertEquals(1, result.at("/summary/degreesOfFreedom").asInt());
    }

    @Test
    void scalarsActOnVariancesAlongNorthEastAndUp() throws IOException {
        JsonNode result = Jobs.adjust(file(
                baseline(
                        "A",
                        "B",
                        new double[] {1, 2, 3},
                        "<Vscale>4</Vscale><Pscale>9</Pscale><Lscale>0</Lscale><Hscale>25</Hscale>"),
                station("A", "CCC", "LLH", "-37.30", "145", 0, ""),
                station("B", "FFF", "LLH", "-37.30", "145.00001", 0, "")));
        assertArrayEquals(
                new double[] {0.06, 0.02, 0.1},
                Cases.each(3, axis -> Jobs.figure(result, "B", "s" + "xyz".charAt(axis))),
                1e-7);
    }

    /** One job in the columns of each version, with numbers that touch, the sign on zero degrees, and a name with a blank. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3.01|%-20s%s %s%20s%20s%20s|%s%-20s%-20s%20s|%14s%4s%2s%8s%9s%7s%7s|%62s%20s%20s%20s%20s",
                "3.00|%-20s%s %s%14s%14s%14s|%s%-20s%-20s%20s|%14s%4s%2s%8s%9s%7s%7s|%62s%14s%14s%14s%14s",
                "1.00|%-10s%s %s%14s%14s%14s|%s%-10s%-10s%10s|%14s%4s%4s%6s%9s%7s%7s|%32s%14s%11s%11s%11s"
            })
    void everyVersionReadsAsDynaMlDoes(String version, String station, String head, String value, String part)
            throws IOException {
        UnaryOperator<String> header =
                type -> "1.00".equals(version) ? "" : "!#=DNA %-5s%s%14s%14s\r\n".formatted(version, type, "", "GDA94");
        Path stations = Files.writeString(
                folder.resolve("a.stn"),
                header.apply("STN")
                        + station.formatted("Old A", "CCC", "LLH", "-0.3000", "145.0000", "10") + "\r\n* remark\r\n\r\n"
                        + station.formatted("B", "   ", "LLH", "-0.3000", "145.0003", "9"));
        Path measurements = Files.writeString(
                folder.resolve("a.msr"),
                header.apply("MSR")
                        + String.join(
                                "\n",
                                head.formatted("z ", "Old A", "B", "")
                                        + value.formatted("", "-0", "33", "25.5", "5", "1.500", "1.600"),
                                head.formatted("S*", "Old A", "Gone", "")
                                        + value.formatted("1", "", "", "", "0", "", ""),
                                head.formatted("G ", "Old A", "B", ""),
                                part.formatted("", "-52.39", "1.00000e-04", "", ""),
                                part.formatted("", "-76.56", "-0.0000e+00", "1.00000e-04", ""),
                                part.formatted("", "0.01", "0", "-0.0000e+00", "1.00000e-04")));
        JsonNode columns = Suite.command("adjust", measurements, stations, "--json", "-", "--crs", "GDA94")
                .json();
        JsonNode elements = Jobs.adjust(file(
                station("Old A", "CCC", "LLH", "-0.3", "145", 10, ""),
                station("B", "FFF", "LLH", "-.30", "145.0003", 9, ""),
                single('Z', "Old A", "B", "-0.33255", 5)
                        .replace("<Value>", "<InstHeight>1.5</InstHeight><TargHeight>1.6</TargHeight><Value>"),
                baseline("Old A", "B", new double[] {-52.39, -76.56, 0.01}, "")));
        assertArrayEquals(Jobs.geocentric(elements, "B"), Jobs.geocentric(columns, "B"), 1e-8);
        assertEquals(
                -Math.toRadians(33 / 60.0 + 25.5 / 3600),
                columns.at("/observations/0/observed").asDouble(),
                1e-15);
        assertEquals("switched-off", columns.at("/observations/1/excluded").asText());
        assertEquals(-0.5, Math.toDegrees(Jobs.figure(columns, "Old A", "latitude")), 1e-12);
    }
}
