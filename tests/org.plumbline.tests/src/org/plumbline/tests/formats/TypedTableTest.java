package org.plumbline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Suite;

/** Tables as people type them are read rightly or refused with their line. In the cases, a slash begins a new line. */
class TypedTableTest {
    private static final String POINTS = "point,height (m),role\nA,100.125,fixed\nB,,adjusted\n";
    private static final String STATIONS = "point,north (m),east (m),role\nS,0,0,fixed\nR,100,0,fixed\nT,,,adjusted\n";

    private static String lines(String text) {
        return text.replace(" / ", "\n") + "\n";
    }

    /** Each holds two runs, of 1.2040 and 1.2060 m with equal weights. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "from, to, dh (m), stdev (mm) / \"A\", \"B\" , \"1.2040\", 1 / \"A\", \"B\", 1.2060, 1",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\" / A,B,1.206,1,\"",
                "from,to,dh (m),stdev (mm) / A,B,1.204,1 / \",\",1.206,〃",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\"windy, / then \"\"calm\"\"\" / A,B,1.206,1,5\" nail",
                "from,to,dh (m),stdev (mm) / A,B,1.204,1 / # A,B,9,1 / #windy, cold / // A,B,9,1 / A,B,1.206,1",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\"windy, 12°, wet / redo\" / A,B,1.206,1,\", calm\" / # B, \"new bolt",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\"windy / readings 1, 2, 3, 4, 5 repeated\" / A,B,1.206,1",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\"read / 1.203, 1.205, 1.203, 1.205\" / A,B,1.206,1",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\"read 1,203 then 1,205 / and 1,204\" / A,B,1.206,1",
                "from,note,to,dh (m),stdev (mm) / A,\"read 1,203 then 1,205 / and 1,204\",B,1.204,1 / A,,B,1.206,1",
                "from,note,label,stdev (mm),to,dh (m) / A,\"read 1,203 then 1,205 / ok\",,1,B,1.204 / A,,,1,B,1.206",
                "from,to,dh (m),note,stdev (mm) / A,B,1.204,\" / windy\",1 / A,B,1.206,,1",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\" / \",B,1.206,1",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\" / A,B,1.206,1,nail 5\"",
                "from,to,dh (m),stdev (mm),note / A,B,1.204,1,\"via / 101,102,103,104\" / A,B,1.206,1",
                "from,to,dh (m),stdev (mm),\"note, if any\" / A,B,1.204,1,\"read / 1, 2, 3, 4, 5\" / A,B,1.206,1",
                "from,to,dh (m),stdev (mm) / A,B,1.204,1 / # B,\"new bolt / \",B,1.206,1",
                "from,to,dh (m),stdev (mm),unit / A,B,1.204,1,mm / A,B,1.206,1,mm",
                "from,to,dh,stdev (mm),unit / A,B,1.204,1,DNA03 / A,B,1.206,1,DNA03",
                "note,from,to,dh (m),stdev (mm) / \"staffs 1, 2, 3, 4 / windy\",A,B,1.204,1 / ,A,B,1.206,1",
                "from,to,dh (mm),length (m),stdev per km (mm),set / A,B,1204,850,1,1 / A,B,1206,850,1,2",
                "group,from,to,dh (m),stdev (mm),note / # 1,A,B,1.204,1,\"windy, cold, / readings 1, 2, 3 repeated\" / # 2,A,B,1.206,1",
                "Stn,Tgt,Datum,dh (m),stdev (mm) / A,B,2024-05-01,1.204,1 / A,B,2024-05-01,1.206,1",
                "At,From,To,dh (m),stdev (mm) / C,A,B,1.204,1 / C,A,B,1.206,1",
                "Setup,Stn,Tgt,∆H,Distance (m),stdev / ,,,ｍ,,millimetres / 1,A,B,1.204,80,1 / 2,A,B,1.206,80,1",
                ",Backsight,Foresight,dh (m),stdev (mm) / ,A,B,1.204,1 / ,Run 2 / ,A,B,1.206,1",
                "from,to,dh,stdev / ,,[mm],(mm) / A,B,1204,1 / ,,cm, / A,B,120.6,1",
                "from,to,dh,stdev / A,B,1204mm,±1 mm / A,B,1.206 m,0.1 cm",
                "from,to,dh (mm),stdev (mm) / A,B,\"1,204.0\",1 / A,B,1 206,1",
                "ｆｒｏｍ,to,dh 【m】,stdev （ｍｍ） / A,B,１．２０４,１ / A，B，1.206，1",
                "from,to,dh (m),stdev (mm),date,time / A,B,1.204,1,14.5.2024,9:10 / A,B,1.206,1,14.5.2024,9:20",
                "from,to,dh (m),stdev (mm),time / A,B,1.204,1,9:10 / A,B,1.206,1,9:20",
                "From Pt,To Pt,ΔH_m,SD in mm / A,B,1.204,1 / A,B,1.206,1",
                "from,to,dh (m),Dist (km),σ (mm/√km) / A,B,1.204,2,1 / A,B,1.206,2,1",
                "no,from,to,dh (m),sd (mm),v (mm),dist (m) / 1,A,B,1.204,1,1,80 / 2,A,B,1.206,1,-1,80",
                "from,to,dh (m),stdev (mm),, / A,B,1.204,1,,windy / A,B,1.206,1,,"
            })
    void aHabitChangesNothing(String table) throws IOException {
        JsonNode result = Suite.read(POINTS + lines(table)).json();
        assertEquals(2, result.at("/summary/observations").asInt());
        assertEquals(101.33, result.at("/points/1/z").asDouble(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / A,B,1.2,1,|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / A,B,1.2,1,cold\"|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / A,B,1.2,1,\"cold\"|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / A, B, 1.2, 1, \" / A,B,1.2,1|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / A, B, 1.2, 1, nail 5\"|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / C,D,1.2,1,nail 5\"|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / A,B,1.2o4,1,nail 5\"|5|quotation",
                "note,dh (m),stdev (mm) / A,B,\"windy,1.2,1 / A,B,nail 5\",1.2,1|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / point,role,note / C,new,nail 5\"|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / \",C,1.7,1 / B,C,0.5,1|5|quotation",
                "dh (m),stdev (mm),note / A,B,1.2,1,\"windy / \", C, 1.7, 1, ok|5|quotation",
                "dh (m),stdev (mm),note,label / A,B,1.2,1,\"windy / C,D,\",1|5|quotation",
                "direction (dms),stdev (arcsec),note / A,B,0°00'00\",3,\"hazy / C,D,270°00'01\",3,|5|quotation",
                "direction (gon),stdev (arcsec),note / A,B,0,3,\"hazy / C,D,270,3\"|5|quotation",
                "note,dh (m),stdev (mm) / A,B,\"windy, cold,1.2,1 / C,D,nail 5\",1.2,1|5|quotation",
                "dh (m),stdev (mm) / \",B,1.2,1|5|nothing above",
                "azimuth (dms),stdev (arcsec) / A,B,1941-12-07,1|5|is a date",
                "azimuth (deg),stdev (arcsec) / A,B,2024/5/12,1|5|is a date",
                "azimuth (deg),unit,stdev (arcsec) / A,B,45.3000,d.mmss,3|5|this row says",
                "azimuth (d.mmss),unit,stdev (arcsec) / A,B,45.3000,deg,3|5|this row says",
                "dx (m),dy (m),dz (m),unit,stdev (mm) / A,B,1.5,2.5,3.5,mm,1|5|this row says",
                "dh (mm),stdev (mm) / A,B,\"1,204\",1|5|ambiguous",
                "dh,stdev (mm) / A,B,\"1,204 mm\",1|5|ambiguous",
                "dh (m),stdev (mm),note / A,B,1,204,1|5|one number",
                "dh (mm),stdev (mm),note / A,B,1,204,1,windy|5|more cells",
                "dh (mm),stdev (mm),group / A,B,1,204,1|5|one number",
                "dh (mm),stdev (mm),length (km) / A,B,1,204,1|5|one number",
                "dh (mm),stdev (mm),note / A,B,1,204 mm,1|5|one number",
                "dh (mm),stdev (mm),note / A,B,−1,204,1|5|one number",
                "dh (mm),stdev (mm),note / A,B,１,２０４,1|5|one number",
                "dh (m),unit,stdev (mm) / A,B,1204.5,mm,1|5|this row says",
                "dh (mm),stdev (mm) / A,B,\"1,204\",\"0,5\" / A,B,998,1|5|ambiguous",
                "dh (m),stdev (mm) / tolerance: 5 mm|5|give metres",
                "dh (m),stdev (mm),,, / A,B,1,2,1,,|5|more cells",
                "dh,stdev (mm) / A,B,1204 mm,1 / A,B,1206,1|6|no unit",
                "dh (m),stdev (mm) / ,,mm,mm / A,B,1,1|5|in its header",
                "dh (ftUS),stdev (mm) / A,B,3.5 ft,1|5|own unit",
                "dh (m),SD (m) / A,B,1.2,26.857|5|slope distance",
                "dh (m),stdev (mm),date / A,B,1.2,1,14.05|5|part of a date",
                "dh (m),stdev (mm),date / A,B,1.2,1,3.5 / A,B,1.2,1,4.5|5|part of a date",
                "dh (m),stdev (mm),date / A,B,1.2,1,05.2024|5|part of a date",
                "dh (m),stdev (mm),date / A,B,1.2,1,2024-05-13 / A,B,1.2,1,14|6|other dates",
                "dh (m),stdev (mm) / date: 14.05|5|part of a date",
                "dh (m),stdev (mm) / angles: clokwise|5|use one of",
                "azimuth (d.mmss),stdev (arcsec) / A,B,63.6741,1|5|below 60",
                "azimuth (d.mmss),stdev (arcsec) / A,B,63.1281°,1|5|own unit"
            })
    void whatCouldBeMisreadIsRefusedWithItsLine(String table, int line, String cause) {
        Suite.Run run = Suite.read(POINTS + "from,to," + lines(table));
        assertEquals(3, run.status(), run.errors());
        assertTrue(run.errors().matches("(?s).*stdin:" + line + ": error: [^\n]*" + cause + ".*"), run.errors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ";|100,125|m|1,204|1|1.204",
                ";|100|mm|1,204|0,5|0.001204",
                ";|100|mm|1,204|1|",
                ";|100|mm|1.204|1|",
                ";|100,125|m|1.204|1|",
                ";|100.125|m|1,204|1|",
                ";|100.125|mm|1.204|1|0.001204",
                "tab|100|mm|1,204|1|",
                "tab|100|ft|1,204|1|",
                "tab|100,125|m|1,204|1|1.204",
                ",|100|mm|1.204|1|0.001204"
            })
    void threeDigitsAfterAMarkAreDecimalsOnlyOnEvidence(
            String separator, String height, String unit, String dh, String stdev, Double metres) throws IOException {
        Suite.Run run = Suite.read(
                "point|height (m)|role\n1.1|%s|fixed\n1.2||adjusted\nfrom|to|dh (%s)|stdev (mm)\n1.1|1.2|%s|%s"
                        .formatted(height, unit, dh, stdev)
                        .replace("|", separator.replace("tab", "\t")));
        if (metres == null) {
            assertTrue(run.status() == 3 && run.errors().contains("ambiguous"), run.errors());
        } else {
            assertEquals(metres, run.json().at("/observations/0/observed").asDouble(), 1e-15);
        }
    }

    @ParameterizedTest
    @CsvSource({"ft,1200.0024", "feet,1200.0024", "ftUS,1200.0048", "usft,1200.0048", "US survey feet,1200.0048"})
    void bothFeetAreKnown(String unit, double metres) throws IOException {
        // 3937 US survey feet are 1200 m, and the international foot is two millionths shorter.
        JsonNode result = Suite.read(POINTS + "from,to,dh (" + unit + "),stdev (ft)\nA,B,3937.015748,0.01")
                .json();
        assertEquals(metres, result.at("/observations/0/observed").asDouble(), 1e-7);
        assertEquals(0.003048, result.at("/observations/0/stdev").asDouble(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "(d.mmss)|10.3|10.5",
                "(DDD.MMSS)|10.300036|10.5001",
                "d.mmss|-0.3|-0.5",
                "(°)|10.5°|10.5",
                "(gon)|10°30'|10.5",
                "``|10°30'00.36\"|10.5001",
                "``|50 gon|45",
                "(dms)|10 30 00|10.5"
            })
    void anglesInAnySpelling(String unit, String angle, double degrees) throws IOException {
        JsonNode result = Suite.read(STATIONS + "Stn,Tgt,Hz " + unit + ",σHz (\"),HD (m),HD sd (mm)\nS,R,0 gon,1\nS,T,"
                        + angle + ",1,50,1")
                .json();
        assertEquals(
                50 * Math.sin(Math.toRadians(degrees)), result.at("/points/2/y").asDouble(), 1e-9);
    }

    @Test
    void theUsualNamesOfATotalStationsColumns() throws IOException {
        JsonNode result = Suite.read(
                        lines(
                                "Station,N (m),E (m),Ht (m),Type / S,0,0,100,fixed / R,100,0,100,fixed / T,,,,new"
                                        + " / Station,Target,HA,HA stdev,VA,VA stdev,SD,SD stdev,HI,HT,Date,Time / ,,deg,\",deg,\",m,mm,m,m,y-m-d,h:m"
                                        + " / S,R,0,1,,,,,1.5,1.8,2024-05-14,10:10 / S,T,90,1,60,1,20,2,1.5,1.8,2024-05-14,10:15"))
                .json();
        assertEquals(4, result.at("/summary/observations").asInt());
        assertEquals(10 * Math.sqrt(3), result.at("/points/2/y").asDouble(), 1e-9);
        assertEquals(109.7, result.at("/points/2/z").asDouble(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No,Station,height (m),role / 2,A,100.125,fixed / 1,B,,adjusted",
                "point,height (m),N (m),std error (mm),level,role / A,100.125,47.1,1,roof,fixed / B,101,47.2,1,,adjusted",
                "point,height (m),role,note / A,100.125,fixed / B,,adjusted / H,,new,benchmark",
                "point,note,height (m),role / A,\"read 1,204 then 1,206 / and 1,205\",100.125,fixed / B,,,adjusted",
                "point,height (m),type,stdev (mm) / A,100.125,bolt,1 / point,height (m),role / B,,adjusted"
            })
    void aColumnThatOnlyLooksLikeDataIsNotTakenForIt(String points) throws IOException {
        JsonNode result = Suite.read(lines(points + " / from,to,dh (m),stdev (mm) / A,B,1.205,1"))
                .json();
        assertEquals(101.33, result.at("/points/1/z").asDouble(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"Dir,direction", "Horizontal direction,direction", "HA,angle"})
    void onlyAnAngleIsTurnedFromItsBacksight(String heading, String kind) throws IOException {
        JsonNode result = Suite.read(
                        STATIONS
                                + lines(
                                        "Station,Backsight,Target," + heading
                                                + " (deg),stdev (sec) / S,T,R,330,1 / S,R,T,30,1 / from,to,distance (m),stdev (mm) / S,T,50,1 / R,T,62,900"))
                .json();
        assertEquals(kind, result.at("/observations/0/kind").asText());
    }

    @Test
    void aDoubtThatNothingSettlesIsAWarning() throws IOException {
        Map.of(
                        "point;height (m);role / A;100,125;fixed / B;;adjusted / from;to;dh (mm);stdev (mm) / A;B;1,204;1",
                        "three decimals",
                        POINTS + "from,to,dh (m),stdev (mm),set / A,B,1,100,1",
                        "read as two",
                        POINTS + "from,to,dh (m),stdev (mm),note / A,B,1.2,1,\"windy / C, D, 1.2, 1, nail 5\"",
                        "lines 5 to 6 are read as one row",
                        POINTS + "from,to,dh,stdev (mm),unit / A,B,1.5,1,mm",
                        "taken to hold the unit of 'dh'",
                        POINTS + "from,to,dh (m),stdev (mm),unit / A,B,1.5,1,mm",
                        "taken as the deviation's",
                        POINTS + "from,to,dh (m),unit,stdev (mm) / A,B,1.204,in,1",
                        "no known unit",
                        POINTS + "# 1,5,fixed / from,to,dh (m),stdev (mm) / A,B,1,1 / # 1,B,2,1",
                        "taken as comments")
                .forEach((text, doubt) -> {
                    Suite.Run run = Suite.read(lines(text));
                    assertTrue(
                            run.status() == 0 && run.errors().matches("(?s).*warning: [^\n]*" + doubt + ".*"),
                            run.errors());
                });
    }

    @Test
    void aColumnOfUnitsServesVectorsToo() throws IOException {
        JsonNode result = Suite.read(lines("point,x (m),y (m),z (m),role / A,0,0,0,fixed / B,,,,new"
                        + " / from,to,dx,dy,dz,unit,sx (mm),sy (mm),sz (mm) / A,B,1.5,2.5,3.5,km,1,1,1"))
                .json();
        assertEquals(2500, result.at("/points/1/y").asDouble(), 1e-9);
    }

    @Test
    void anAngleMayBeWrittenAtFromTo() throws IOException {
        JsonNode result = Suite.read(STATIONS
                        + lines("At,From,To,Angle (deg),stdev (sec) / S,R,T,30,1"
                                + " / from,to,distance (m),stdev (mm) / S,T,50,1"))
                .json();
        assertEquals(25, result.at("/points/2/y").asDouble(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#1", "# 1", "#A"})
    void aNameMayBeginLikeAComment(String name) throws IOException {
        JsonNode result = Suite.read(
                        (POINTS + "from,to,dh (m),stdev (mm)\nA,B,1.204,1\nB,A,-1.206,1").replace("A", name))
                .json();
        assertEquals(101.33, result.at("/points/1/z").asDouble(), 1e-12);
        assertEquals(0, result.at("/rows/0/ignored").asInt());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Angles and distances, May",
                "Date of survey 14 May",
                "Tolerance check",
                "Angles measured clockwise",
                "Angles: gon",
                "Tolerance 2mm/km",
                "Angles: read by the new crew",
                "axis: en",
                "units: ft"
            })
    void aTitleIsNoSettingAndIsNamed(String title) throws IOException {
        Suite.Run run = Suite.read(title + "\n" + POINTS + "from,to,dh (m),stdev (mm)\nA,B,1,1");
        assertEquals("1", run.json().at("/rows/0/ignoredLines").asText());
        assertTrue(run.errors().startsWith("stdin:1: " + (title.contains(":") ? "warning" : "note")), run.errors());
    }

    @Test
    void timesOnAScaleOfOnesOwnStillWorkWithAWarning() throws IOException {
        Suite.Run run = Suite.run(
                (POINTS + lines("from,to,dh (m),stdev (mm),epoch / A,B,1,1,3.5 / A,B,1.15,1,1.5 / A,B,1.25,1,2.5"))
                        .getBytes(StandardCharsets.UTF_8),
                "adjust",
                "-",
                "--with",
                "kinematic",
                "--json",
                "-");
        assertEquals(
                2.5, run.json().at("/findings/kinematic/summary/referenceTime").asDouble(), 1e-12);
        assertTrue(run.errors().contains("scale of your own"), run.errors());
        assertEquals(
                2,
                Suite.command("adjust", Suite.example("bridge.gkf"), "--epoch", "14.05")
                        .status());
    }

    @Test
    void aColumnThatIsNotUsedIsNamed() {
        String errors = Suite.read(POINTS + "from,to,dh (m),stdev (mm),height (m),distance stdev (mm)\nA,B,1,1,7,7")
                .errors();
        assertTrue(
                errors.contains("'height (m)' is ignored") && errors.contains("'distance stdev (mm)' is ignored"),
                errors);
    }

    @Test
    void theEncodingCanBeNamed() throws IOException {
        String text = (POINTS + "from,to,dh (m),stdev (mm)\nA,B,1,1").replace("B", "水准点");
        for (String charset : List.of("GBK", "UTF-8", "UTF-16")) {
            JsonNode result = Suite.run(text.getBytes(charset), "adjust", "-", "--encoding", "GBK", "--json", "-")
                    .json();
            assertEquals("水准点", result.at("/points/1/id").asText(), charset);
        }
        assertTrue(Suite.run(text.replace("水准点", "①").getBytes("windows-31j"), "adjust", "-", "--encoding", "cp932")
                .out()
                .contains("①"));
        Suite.Run wrong = Suite.run(text.getBytes("GBK"), "adjust", "-", "--encoding", "UTF-8");
        assertTrue(wrong.status() == 3 && wrong.errors().startsWith("stdin:3: error"), wrong.errors());
        assertEquals(
                2,
                Suite.run(text.getBytes("GBK"), "adjust", "-", "--encoding", "GKB")
                        .status());
    }

    /** Whatever is typed into the remarks and between the rows, each line is an observation or is named. */
    @Test
    void noRowVanishes() {
        List<String> remarks =
                List.of("", "", "", "\"", "\"windy", "cold\"", "\"a, b\"", " \"x\"", "5\" nail", "\"\"", "#");
        List<String> between = List.of("# A,B,9,1", "second day", "", ",,,", "#", "// ok");
        long adjusted = IntStream.range(0, 400)
                .filter(seed -> {
                    Random random = new Random(seed * 7919L);
                    List<String> rows =
                            new ArrayList<>(List.of((POINTS + "from,to,dh (m),stdev (mm),note").split("\n")));
                    for (int i = 0; i < 5; i++) {
                        rows.add("A,B,1.20" + i + "1,1," + remarks.get(random.nextInt(remarks.size())));
                        rows.add(between.get(random.nextInt(between.size())));
                    }
                    return assertAccounted(rows, Suite.read(String.join("\n", rows)));
                })
                .count();
        assertTrue(adjusted > 150, adjusted + " were adjusted");
    }

    private static boolean assertAccounted(List<String> rows, Suite.Run run) {
        if (run.status() != 0) {
            assertTrue(run.status() == 3 && run.errors().contains("quotation mark"), rows + run.errors());
            return false;
        }
        JsonNode result = assertDoesNotThrow(run::json);
        long filled = rows.stream().filter(row -> !row.matches(",*")).count();
        assertEquals(5, result.at("/summary/observations").asInt(), rows.toString());
        assertEquals(9, result.at("/rows/0/used").asInt());
        assertEquals(filled - 9, result.at("/rows/0/ignored").asInt(), rows.toString());
        for (int line = 5; line <= rows.size(); line++) {
            boolean ignored = !rows.get(line - 1).matches(",*|A,B.*");
            assertEquals(
                    ignored, run.errors().matches("(?s).*lines? ([\\d, ]+, )?" + line + "[, ].*"), line + run.errors());
        }
        return true;
    }
}
