package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Suite;
import org.plumbline.tests.WorkbookFile;

class WorkbookTest {
    private static final String POINTS =
            "Weir\n\npoint,height (m),role\n1001,100.125,fixed\n1.1000000000000001,,adjusted";
    private static final String RUNS = "from,to,dh (mm),stdev (mm),date,time\n";

    private static Suite.Run read(byte[] bytes, String... more) {
        return Suite.run(
                bytes,
                Stream.concat(Stream.of("adjust", "-", "--json", "-"), Stream.of(more))
                        .toArray());
    }

    private static WorkbookFile levelling(String rows) {
        return new WorkbookFile().sheet("Points", POINTS).sheet("Runs", RUNS + rows);
    }

    @Test
    void everySheetIsReadWithItsStoredValues() throws IOException {
        Suite.Run run = read(levelling("1001,1.1,1.204,{s=\"5\"><v>1</v>}\n1001,1.1,{><f>C2+0.002</f><v>1.206</v>},1")
                .sheet("Notes", "windy\n12,14")
                .bytes());
        JsonNode result = run.json();
        assertEquals("1.1", result.at("/points/1/id").asText());
        assertEquals(100.126205, result.at("/points/1/z").asDouble(), 1e-12);
        assertEquals(
                "stdin[Runs] 3", result.at("/observations/1/file").asText() + " " + result.at("/observations/1/line"));
        assertTrue(run.errors().contains("stdin[Notes]:1: warning: lines 1-2 are ignored"), run.errors());
        assertEquals(
                "[4, 3, 2] [1, 0, 2]",
                result.get("rows").findValues("rows") + " " + result.get("rows").findValues("ignored"));
        assertFalse(run.errors().contains("UTF-8"), run.errors());
    }

    /** Spreadsheets store seventeen digits, of which fifteen were typed unless a formula gave them. */
    @ParameterizedTest
    @CsvSource({
        "1.1000000000000001,1.1",
        "170.27386899999999,170.273869",
        "1.2E3,1200",
        "1E-400,0",
        "0.30000000000000004,0.30000000000000004"
    })
    void aStoredNumberIsReadAsItWasTyped(String stored, String typed) throws IOException {
        String cell = "{><v>" + stored + "</v>}";
        byte[] book = new WorkbookFile()
                .sheet("Points", "point,z (m),role\nA,100,fixed\n" + cell + ",,new")
                .sheet("Runs", RUNS + "A," + cell + ",5,1")
                .bytes();
        assertEquals(typed, read(book).json().at("/points/1/id").asText());
    }

    /** Day 45,292 is 1 January 2024, and day 45,658 a year later; counted from 1904 they are 1,462 days later still. */
    @ParameterizedTest
    @CsvSource({"0, 2024", "1, 2028"})
    void datesAreTheStoredOnes(String from1904, int year) throws IOException {
        String row = "1001,1.1,%s,1,{s=\"2\"><v>%s</v>},{s=\"3\"><v>0.4%s</v>}\n";
        int day = "1".equals(from1904) ? 45_291 : 45_292;
        byte[] bytes = levelling(row.formatted(0, day, 1) + row.formatted(0, day, 2) + row.formatted(10, day + 366, 3))
                .bytes(text -> text.replace("date1904=\"0\"", "date1904=\"" + from1904 + "\""));
        JsonNode found = read(bytes, "--with", "kinematic").json().at("/findings/kinematic");
        assertEquals(2, found.at("/summary/epochs").asInt());
        assertEquals(year + 1 / 3.0, found.at("/summary/referenceTime").asDouble(), 1e-9);
    }

    @Test
    void aDateMayBeStoredAsText() throws IOException {
        String row = "1001,1.1,1,1,{t = \"d\"><v>%s-01-01T00:00:00</v>}\n";
        byte[] bytes = levelling(row.formatted(2020) + row.formatted(2021) + row.formatted(2025))
                .bytes();
        assertEquals(
                2022,
                read(bytes, "--with", "kinematic")
                        .json()
                        .at("/findings/kinematic/summary/referenceTime")
                        .asDouble(),
                1e-9);
    }

    @Test
    void anEpochHoldsForItsSheetOrForAllFromASheetWithoutObservations() throws IOException {
        byte[] bytes = new WorkbookFile()
                .sheet("Points", "epoch: 2020\n" + POINTS)
                .sheet("First", RUNS + "1001,1.1,0,1\n1001,1.1,0,1")
                .sheet("Second", "epoch:,2022\n" + RUNS + "1001,1.1,20,1\n1001,1.1,20,1")
                .bytes();
        assertEquals(
                0.01,
                read(bytes, "--with", "kinematic").json().at("/findings/kinematic/points").findValues("vz").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max()
                        .orElseThrow(),
                1e-9);
        assertTrue(read(bytes, "--epoch", "2021").errors().contains("different epochs"));
    }

    /** Day 15,317 is 7 December 1941, which a spreadsheet makes of the angle 12-07-41. */
    @ParameterizedTest
    @ValueSource(strings = {"{s=\"2\"><v>15317</v>}", "{t=\"d\"><v>1941-12-07</v>}"})
    void anAngleThatBecameADateIsRefused(String cell) {
        Suite.Run run = read(new WorkbookFile()
                .sheet("All", POINTS + "\nfrom,to,azimuth (dms),stdev (arcsec)\n1001,1.1," + cell + ",1")
                .bytes());
        assertTrue(run.status() == 3 && run.errors().matches("(?s).*All]:7: error: [^\n]*is a date.*"), run.errors());
    }

    @Test
    void anAngleMayBeStoredAsHoursOrPacked() throws IOException {
        for (String[] form :
                new String[][] {{"dms", "{s=\"4\"><v>1.2708333333333333</v>}"}, {"d.mmss", "30.299999999999997"}}) {
            byte[] bytes = new WorkbookFile()
                    .sheet(
                            "All",
                            "point,north (m),east (m),role\nA,0,0,fixed\nB,,,adjusted\nfrom,to,azimuth (" + form[0]
                                    + "),azimuth stdev (arcsec),distance (m),distance stdev (mm)\nA,B," + form[1]
                                    + ",1,100,1")
                    .bytes();
            assertEquals(
                    100 * Math.sin(Math.toRadians(30.5)),
                    read(bytes).json().at("/points/1/y").asDouble(),
                    1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1001,1.1,{t=\"e\"><v>#DIV/0!</v>},1",
                "{t=\"e\"><f>A2</f><v>#REF!</v>},1.1,1,1",
                "1001,1.1,1,1,{><f>IF(E2=\"\",\"\",E2)</f><v/>}",
                "1001,1.1,{><f>C2*2</f><v></v>},1",
                "1001,1.1,{s=\"2\"><v>45323</v>},1",
                "1001,1.1,{t=\"inlineStr\"><is><t>1,204</t></is>},1",
                "1001,1.1,1,1,14.05"
            })
    void aCellWithoutASoundValueIsRefusedWithItsSheetAndRow(String row) {
        Suite.Run run = read(levelling("1001,1.1,1,1\n" + row).bytes());
        assertEquals(3, run.status());
        assertTrue(run.errors().contains("stdin[Runs]:3: error"), run.errors());
    }

    @Test
    void aMergedCellHoldsForItsRowsAndNoFurther() throws IOException {
        byte[] bytes = new WorkbookFile()
                .sheet("Points", "epoch: 2030\n" + POINTS)
                .sheet(
                        "Runs",
                        RUNS
                                + "1001,1.1,0,1,2020\n,1.1,0,1\n,1.1,20,1,2022\n1001,1.1,20,1\n1001,1.1,100,1,{t=\"str\"><f>G1</f><v></v>}")
                .bytes(
                        part -> !part.contains("r=\"E2\"")
                                ? part
                                : part.replace(
                                        "</sheetData>",
                                        "</sheetData><mergeCells><mergeCell ref=\"A2:A4\"/><mergeCell ref=\"E2:E3\"/><mergeCell ref=\"E4:E5\"/></mergeCells>"));
        JsonNode found = read(bytes, "--with", "kinematic").json().at("/findings/kinematic");
        assertEquals(
                (2 * 2020 + 2 * 2022 + 2030) / 5.0,
                found.at("/summary/referenceTime").asDouble(),
                1e-9);
    }

    @Test
    void resultsThatMayBePlaceholdersGetAWarning() {
        WorkbookFile book = levelling("1001,1.1,{><f>1+1</f><v>0</v>},1");
        assertFalse(read(book.bytes()).errors().contains("calculated"));
        String errors = read(book.bytes(part -> part.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>")))
                .errors();
        assertTrue(errors.contains("asks to be calculated"), errors);
    }

    @Test
    void hiddenRowsAreReadAndNamed() throws IOException {
        Suite.Run run = read(levelling("1001,1.1,1,1\n1001,1.1,3,1")
                .bytes(text -> text.replace("<row r=\"2\"><c", "<row r=\"2\" hidden=\"1\"><c")));
        assertEquals(100.127, run.json().at("/points/1/z").asDouble(), 1e-12);
        assertTrue(run.errors().contains("stdin[Runs]:2: warning: what is hidden"), run.errors());
    }

    @Test
    void whatIsBeyondTheLimitsOrDamagedIsRefused() {
        WorkbookFile book = levelling("1001,1.1,1,1");
        Map<String, byte[]> files = Map.of(
                "1 GB", withDirectoryField(book.bytes(), 24, 2_000_000_000),
                "is damaged", withDirectoryField(book.bytes(), 24, 10),
                ".xml is damaged", withDirectoryField(book.bytes(), 16, 1),
                "no cell", book.bytes(text -> text.replace("r=\"D2\"", "r=\"ZZZZZZ2\"")),
                "Depth", book.bytes(text -> text.replace("<sst>", "<sst>" + "<a>".repeat(100) + "</a>".repeat(100))),
                "65536", book.bytes(text -> text.replace("Weir", "W".repeat(70_000))),
                "save it again", Arrays.copyOf(book.bytes(), 500),
                "password", HexFormat.of().parseHex("d0cf11e0a1b11ae10000"));
        files.forEach((cause, bytes) -> {
            Suite.Run run = read(bytes);
            assertEquals(3, run.status(), cause);
            assertTrue(run.errors().contains(cause), run.errors());
        });
    }

    /** Changes a field of the first entry in the archive's directory: its checksum at 16, its unpacked size at 24. */
    private static byte[] withDirectoryField(byte[] zip, int offset, int value) {
        int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + offset, value)
                .array();
    }
}
