package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.tests.Jobs;

/** Every format gives the truth back, and the traps of each are met. */
class FormatsTest {
    private static final double DEGREE = Math.PI / 180;

    @ParameterizedTest
    @EnumSource(FieldText.class)
    void anExactJobGivesItsTruth(FieldText format) throws IOException {
        FieldJob job = Site.measured(Site.marks(1).point("Far", 1700, 2500, 140).keyIn("A", "B"), 2)
                .setUp("B", 1, "A", "Far");
        String text = format.of(job);
        JsonNode result = Jobs.adjust(text, "--projection-height", "100", "--refraction", "0.13");
        Site.assertTruth(job, result, 8e-4);
        assertEquals("fixed", Jobs.point(result, "B").get("position").asText());
        assertEquals(0, result.at("/rows/0/ignored").asInt());
        for (JsonNode point : result.get("points")) {
            String id = point.get("id").asText();
            boolean alone = id.matches("7|8") || ("Far".equals(id) && format != FieldText.STARNET);
            assertEquals(alone, point.get("unchecked").asBoolean(), id);
        }
        List<String> lines = text.lines().toList();
        int line = Jobs.row(result.get("observations"), "to", "Far").get("line").asInt();
        assertTrue(lines.get(line - (format == FieldText.GTS7 ? 2 : 1)).contains("Far"), lines.get(line - 1));
    }

    private static void assertShot(
            Map<String, Site.Mean> means, String ends, double circle, double zenith, double slope) {
        assertEquals(circle, means.get("direction " + ends).value(), 1e-9);
        assertEquals(zenith, means.get("zenith angle " + ends).value(), 1e-9);
        assertEquals(slope, means.get("slope distance " + ends).value(), 1e-6);
    }

    @Test
    void gsiHasAUnitInEveryWord() {
        String file =
                """
                110001+000000S1 84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001500
                110002+0000P  1 21.323+04512345 22.325+15000000 31..01+00100000 87..10+00001300
                110003+00000002 21.324+09054100 22.324+27100000 31..08+01234567 32..10+00099999
                """;
        assertShot(Site.reduced(file), "S1 P 1", 45.12345 * DEGREE, 1500.0 / 3200 * Math.PI, 30.48);
        assertShot(Site.reduced(file), "S1 2", (270 + 54 / 60.0 + 10 / 3600.0) * DEGREE, 89 * DEGREE, 12.34567);
        assertEquals(
                120_000.0 / 3937,
                Site.reduced(file, "--foot", "us").get("slope distance S1 P 1").value(),
                1e-6);
    }

    @Test
    void packedAnglesAreDigitsAndTheSignCoversTheWhole() {
        Map<String, Site.Mean> means = Site.reduced(
                """
                <l:LandXML xmlns:l="urn:any"><l:Survey><l:InstrumentSetup id="a" stationName="S" instrumentHeight="5">
                <l:RawObservation horizAngle="-169.2421" zenithAngle="90.541" slopeDistance="3937" targetHeight="5"><l:TargetPoint desc="P"/></l:RawObservation>
                <l:RawObservation horizAngle="12.3" zenithAngle="89.29" slopeDistance="39.37" targetHeight="5"><l:TargetPoint pntRef="Q"/></l:RawObservation>
                <l:RawObservation status="deleted" horizAngle="1" zenithAngle="90" slopeDistance="9"><l:TargetPoint name="R"/></l:RawObservation>
                </l:InstrumentSetup></l:Survey><l:Units><l:Imperial linearUnit="USSurveyFoot" angularUnit="decimal dd.mm.ss"/></l:Units></l:LandXML>
                """);
        assertShot(
                means, "S P", (190 + 35 / 60.0 + 39 / 3600.0) * DEGREE, (90 + 54 / 60.0 + 10 / 3600.0) * DEGREE, 1200);
        assertShot(means, "S Q", 12.5 * DEGREE, (89 + 29 / 60.0) * DEGREE, 12);
        assertEquals(6, means.size());
    }

    @Test
    void jobXmlFollowsItsIdsAndCountsNoShotTwice() {
        String shot =
                "<PointRecord><Name>%s</Name>%s<Circle><HorizontalCircle>10</HorizontalCircle><VerticalCircle>90</VerticalCircle>"
                        + "<EDMDistance>%s</EDMDistance></Circle><StationID>s</StationID><TargetID>first</TargetID></PointRecord>\n";
        String file =
                """
                <JOBFile><FieldBook><AtmosphereRecord ID="a"><PPM>20</PPM></AtmosphereRecord>
                <InstrumentRecord ID="i"><Model>S7</Model><EDMPrecision>0.004</EDMPrecision><EDMppm>1</EDMppm></InstrumentRecord>
                <StationRecord ID="s"><StationName>S</StationName><TheodoliteHeight>1</TheodoliteHeight><AtmosphereID>a</AtmosphereID><InstrumentID>i</InstrumentID></StationRecord>
                <TargetRecord ID="first"><PrismConstant>-0.03</PrismConstant><TargetHeight>1</TargetHeight></TargetRecord>
                <TargetRecord ID="second"><PrismConstant>0.5</PrismConstant><TargetHeight>1</TargetHeight></TargetRecord>
                """
                        + shot.formatted("P", "", 1000) + shot.formatted("P", "<Deleted>true</Deleted>", 1000.004)
                        + shot.formatted("P", "<MTA><HorizontalAngle>0</HorizontalAngle></MTA>", 1000.002)
                        + "</FieldBook></JOBFile>";
        Map<String, Site.Mean> means = Site.reduced(file, "--stdev-centring", "0");
        assertShot(means, "S P", 10 * DEGREE, 90 * DEGREE, 999.99);
        assertEquals(0.005, means.get("slope distance S P").deviation(), 1e-7);
        assertEquals(
                0.002,
                Site.reduced(file, "--stdev-centring", "0", "--stdev-distance", "S7=2mm")
                        .get("slope distance S P")
                        .deviation(),
                1e-9);
        assertEquals(
                999.97,
                Site.reduced(file.replace("</PPM>", "</PPM><ApplyPPMToRawDistances>false</ApplyPPMToRawDistances>"))
                        .get("slope distance S P")
                        .value(),
                1e-6);
    }

    @Test
    void sdrFieldsTouchAndItsFlagsGiveTheUnits() {
        Map<String, Site.Mean> means = Site.reduced(
                """
                00NMSDR20 V03-05    000001-Jan-02 00:00 221111
                02TP000110.0      20.0      5.0       1.5
                03NM1.5
                09F100010012100.00000099.5      350.25
                """);
        assertShot(means, "0001 0012", 350.25 * Site.GON, 99.5 * Site.GON, 30.48);
    }

    @Test
    void rw5ReadsTheCircleAndKeepsItsBacksight() {
        Map<String, Site.Mean> means = Site.reduced(
                """
                --MO,AD0,UN0,SF1.0,EC0,EO0.0,AU0
                OC,OP1,N 0,E 0,EL0,--
                LS,HI5,HR5
                BK,OP1,BP2,BS10.0000,BC30.0000
                BD,OP1,FP2,AR30.0000,ZE90.0000,SD0.000,--
                SS,OP1,FP2,AR30.0000,ZE89.0000,SD200,--
                SS,OP1,FP3,AR45.3000,ZE91.0000,SD100,--kerb, north
                --SS,OP1,FP3,AR15.3000,ZE91.0000,SD100
                """);
        assertShot(means, "1 2", 30 * DEGREE, 89 * DEGREE, 60.96);
        assertShot(means, "1 3", 45.5 * DEGREE, 91 * DEGREE, 30.48);
        assertEquals(6, means.size());
    }

    @Test
    void nikonTurnsTheBacksightThatWasReadBeforeTheCircleWasSet() {
        Map<String, Site.Mean> means = Site.reduced(
                Site.NIKON
                        + """
                ST,S,,B,,1.5,50.0000,50.0000
                F1,B,1.5,80,321.0000,99.0000,08:00:00
                SS,P,1.5,20,70.0000,100.5000,08:00:10,
                *SS,Q,1.5,20,80.0000,100.5000,08:00:20,
                """);
        assertShot(means, "S B", 50 * Site.GON, 99 * Site.GON, 80);
        assertShot(means, "S P", 70 * Site.GON, 100.5 * Site.GON, 20);
        assertEquals(6, means.size());
    }

    @Test
    void m5AppliesAnOffsetToItsShot() {
        String line = "For M5|Adr 00001|%-31s|%-22s|%-22s|%-22s| \n";
        String name = "PI1 %27s".formatted("P");
        Map<String, Site.Mean> means = Site.reduced(line.formatted("TI  INPUT", "th 1.5 m", "ih 1.5 m", "")
                + line.formatted(name, "Tr 3.000 m", "", "")
                + line.formatted(name, "SD 4.000 m", "Hz 0.0000 gon", "V1 100.0000 gon"));
        assertShot(means, "Station P", Math.atan2(3, 4), Math.PI / 2, 5);
    }

    @Test
    void whatIsNotUnderstoodIsCountedAndNamed() throws IOException {
        JsonNode result =
                Jobs.adjust(Site.NIKON + "ST,S,,,,1.5,0,0\nXX,1\nSS,P,1.5,20,70,100\nXX,2\nSS,Q,1.5,2O,80,100\n");
        assertTrue(Site.message(result, "record-unknown")
                .get("message")
                .asText()
                .startsWith("2 records of the kind 'XX'"));
        assertEquals(7, Site.message(result, "shot-damaged").get("line").asInt());
        assertEquals(3, result.at("/rows/0/ignored").asInt());
        assertEquals(List.of("P", "S"), Site.names(result));
    }

    @ParameterizedTest
    @EnumSource(FieldText.class)
    void coordinatesAloneAreRefused(FieldText format) {
        Jobs.assertRefused(
                Jobs.run(format.of(Site.marks(1).keyIn("A", "B", "C"))), 3, "only the coordinates of 3 points");
    }
}
