package org.plumbline.tests.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.Jobs;

/** Habits of the recorders that put a shot on the wrong station, circle or unit if they are missed. */
class RecordsTest {
    private static final String M5 = "For M5|Adr 00001|%-31s|%-22s|%-22s|%-22s| \n";
    private static final String RW5 =
            "JB,NMJOB\nMO,AD0,UN1,AU0\nOC,OP1,N 1000,E 1000,EL100\nLS,HI1.5,HR1.5\nBK,OP1,BP2,BS0.0000,BC0.0000\nBD,OP1,FP2,AR0.0000,ZE90.0000,SD100\n";

    private static String gsiShot(String name, int gon, int metres, String more) {
        return "110001+0000000%s 21...2+%03d00000 22...2+10000000 31...0+%05d000 87...0+00001500%s\n"
                .formatted(name, gon, metres, more);
    }

    private static String gsiStation(String name, int east) {
        return "110001+0000000%s 25...2+00000000 84...0+%05d000 85...0+00000000 86...0+00000000 88...0+00001500\n"
                .formatted(name, east);
    }

    @Test
    void onlyTheShotsOfAResectionMoveToTheNextStation() {
        String first = gsiStation("A", 0) + gsiShot("P", 0, 60, " 81...0+00000000 82...0+00060000");
        String next = gsiStation("B", 60) + gsiShot("C", 0, 10, " 81...0+00060000 82...0+00010000");
        assertTrue(Site.reduced(first + gsiShot("Q", 50, 50, "") + next).containsKey("direction A Q"));
        assertTrue(Site.reduced(first + gsiShot("P", 0, 60, "") + gsiShot("Q", 50, 50, "") + next)
                .containsKey("direction A Q"));
        assertTrue(Site.reduced(first + gsiShot("R", 350, 85, "") + gsiShot("Q", 50, 50, "") + next)
                .containsKey("direction B Q"));
    }

    @Test
    void aFeatureCodeIsNoStation() {
        assertTrue(Site.reduced(gsiShot("P", 0, 60, "") + "410002+00000021 42....+00000000 43....+00000000\n"
                        + gsiShot("Q", 50, 50, ""))
                .containsKey("direction Station Q"));
    }

    @Test
    void nikonTurnsNothingButTheBacksight() {
        String file =
                Site.NIKON + "ST,S,,B,,1.5,0,0\n%sF1,P,1.5,50,100,100\nF2,P,1.5,50,300,300\nSS,Q,1.5,20,200,100\n";
        for (String backsight : List.of("", "F1,B,1.5,80,37,100\n")) {
            assertEquals(
                    100 * Site.GON,
                    Site.reduced(file.formatted(backsight)).get("direction S P").value(),
                    1e-10);
        }
    }

    @Test
    void aCompassScaleHasTwoFacesToo() {
        Map<String, Site.Mean> means = Site.reduced(Site.NIKON
                + "CO,Zero VA: Compass\nST,S,,P,,1.5,0,0\nF1,P,1.5,50,0,1\nF2,P,1.5,50,200,1\nSS,Q,1.5,20,100,0\n");
        assertEquals(99 * Site.GON, means.get("zenith angle S P").value(), 1e-10);
        assertEquals(6, means.size());
    }

    @Test
    void anAppendedJobHasItsOwnUnitsAndADeletedPointIsGone() {
        Map<String, Site.Mean> means = Site.reduced(
                RW5
                        + """
                SS,OP1,FP5,AR90.0000,ZE90.0000,SD50.03
                SS,OP1,FP6,AR80.0000,ZE90.0000,SD20
                --Deleted Point ID(s): 5,6 from the coordinate file
                --JB,NMNEXT
                --MO,AD0,UN0,AU0
                SS,OP1,FP5,AR90.0000,ZE90.0000,SD100
                """);
        assertEquals(30.48, means.get("slope distance 1 5").value(), 1e-9);
        assertEquals(6, means.size());
    }

    @Test
    void anAzimuthAfterATraverseShotIsNoAngle() throws IOException {
        JsonNode result =
                Jobs.adjust(RW5 + "TR,OP1,FP3,AZ90.0000,ZE90.0000,SD100\nSS,OP3,FP4,AZ0.0000,ZE90.0000,SD50\n");
        assertArrayEquals(new double[] {1050, 1100, 100}, Site.place(result, "4"), 0.002);
    }

    @Test
    void m5WithAnotherKeyAndNamesFromTheLeft() {
        assertEquals(
                89.8,
                Site.reduced(M5.formatted("PI1 2154H", "Hz 34.9 gon", "V1 100.0 gon", "D  89.8 m"))
                        .get("slope distance Station 2154H")
                        .value(),
                1e-9);
    }

    @Test
    void intermediateSightsFollowTheirOwnReference() {
        Map<String, Site.Mean> means = Site.reduced(M5.formatted("KD1      BM1", "Rb 1.5 m", "HD 20 m", "")
                + M5.formatted("KD1      BM2", "Rf 0.5 m", "HD 20 m", "")
                + M5.formatted("TO  End-Line", "", "", "")
                + M5.formatted("KD1      BM1", "R  1.8 m", "HD 20 m", "Z  100 m")
                + M5.formatted("KD1       P1", "Rz 0.3 m", "HD 20 m", "Z  101.5 m"));
        assertEquals(1.5, means.get("dh BM1 P1").value(), 1e-9);
    }

    @Test
    void aBackReadingFromBeforeTheLevelWasMovedIsNotAveragedIn() {
        Map<String, Site.Mean> means = Site.reduced(M5.formatted("KD1      BM1", "Rb 1.5 m", "HD 20 m", "")
                + M5.formatted("KD1      BM1", "Rb 1.7 m", "HD 20 m", "")
                + M5.formatted("KD1      BM2", "Rf 0.7 m", "HD 20 m", ""));
        assertEquals(1, means.get("dh BM1 BM2").value(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s</InstrumentSetup><ObservationGroup setupID='s'>%s</ObservationGroup>",
                "<ObservationGroup>%s%s</ObservationGroup></InstrumentSetup>"
            })
    void landXmlKeepsItsBacksightAndItsTargetWhereverTheyStand(String layout) throws IOException {
        JsonNode result = Jobs.adjust(
                """
                <LandXML><Units><Metric linearUnit="meter" angularUnit="decimal degrees"/></Units>
                <CgPoints><CgPoint name="A" pntSurv="control">1000 1000 100</CgPoint><CgPoint name="B" pntSurv="control">1000 1100 100.5</CgPoint></CgPoints>
                <Survey><TargetSetup id="t" targetHeight="2"/><InstrumentSetup id="s" stationName="A" instrumentHeight="1.5">
                """
                        + layout.formatted(
                                "<Backsight circle='0' azimuth='90'><BacksightPoint pntRef='B'/></Backsight>",
                                "<RawObservation horizAngle='90' zenithAngle='90' slopeDistance='50' targetSetupID='t'><TargetPoint name='P'/></RawObservation>")
                        + "</Survey></LandXML>",
                "--stored-points",
                "hold");
        assertArrayEquals(new double[] {950, 1000, 99.5}, Site.place(result, "P"), 0.001);
    }
}
